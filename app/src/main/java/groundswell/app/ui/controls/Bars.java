package groundswell.app.ui.controls;

import groundswell.app.words.Words;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** Horizontal bars for a chart. A kind is the style class that gives a segment its colour. */
public final class Bars {
    private Bars() {}

    /** Each kind with its share of the whole width. */
    public static HBox of(List<Map.Entry<String, Double>> segments) {
        HBox track = Nodes.filling(Nodes.styled(Nodes.row(0), "stacked-bar"));
        track.setMaxHeight(Region.USE_PREF_SIZE);
        for (Map.Entry<String, Double> part : segments) {
            Region segment = Nodes.styled(new Region(), "segment", part.getKey());
            segment.prefWidthProperty().bind(track.widthProperty().multiply(part.getValue()));
            track.getChildren().add(segment);
        }
        return track;
    }

    /** One entry of a legend. */
    public static Label key(String textKey, String kind) {
        Label key = Nodes.label(Words.text(textKey), "muted", "small");
        key.setGraphic(Nodes.styled(new Region(), "segment", "swatch", kind));
        return key;
    }
}
