package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.tint;
import static groundswell.app.ui.controls.Nodes.whole;
import static groundswell.app.ui.controls.Nodes.wide;

import groundswell.app.ui.model.Standing;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A campaign at a glance. */
public final class Card extends VBox {
    /** The height of all but the cover. */
    public static final int TEXT_HEIGHT = 148;

    private final CoverView cover = new CoverView(true);
    private final Label status = label("", "badge", "on-cover");
    private final Label call = label("", "badge", "on-cover", "call");
    private final Label title = label("", "card-title");
    private final ProgressBar progress = wide(new ProgressBar(0));
    private final Label raised = label("", "strong");
    private final Label percent = label("", "strong", "percent");
    private final Label backers = label("", "muted", "small");
    private final Label time = label("", "muted", "small");

    public Card() {
        StackPane badges = styled(new StackPane(status, call), "card-badges");
        StackPane.setAlignment(status, Pos.TOP_LEFT);
        StackPane.setAlignment(call, Pos.BOTTOM_LEFT);
        title.setWrapText(true);
        VBox text = column(
                1, title, progress, row(1, filling(raised), whole(percent)), row(1, filling(backers), whole(time)));
        getChildren().addAll(new StackPane(cover, badges), styled(text, "card-text"));
        getStyleClass().add("campaign-card");
    }

    public void show(String name, Standing standing) {
        title.setText(name);
        status.setText(standing.status());
        call.setText(standing.call());
        call.setVisible(!standing.call().isEmpty());
        progress.setProgress(standing.progress());
        raised.setText(standing.raised());
        percent.setText(standing.percent());
        backers.setText(standing.backers());
        time.setText(standing.time());
        tint(status, standing.tone());
        tint(progress, standing.tone());
        setAccessibleText(String.join(", ", name, standing.status(), standing.raised(), standing.time()));
    }

    public void showCover(Optional<Image> image) {
        cover.show(image, title.getText());
    }
}
