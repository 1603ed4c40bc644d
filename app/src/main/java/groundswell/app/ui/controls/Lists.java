package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Timeline;
import groundswell.app.words.Words;
import java.util.List;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Lists that show their first rows, and say why when they have none. */
public final class Lists {
    private Lists() {}

    /** While the list is empty and {@code status} has nothing to say, it says what is under {@code <key>.none}. */
    public static <T> VBox of(String key, Paged<T> rows, ObservableValue<String> status, Function<T, Node> row) {
        return around(key, rows, status, listing(column(1.5), rows.shown(), row));
    }

    /** The same around a node that shows the rows in its own way. */
    public static <T> VBox around(String key, Paged<T> rows, ObservableValue<String> status, Node list) {
        ObservableValue<List<T>> shown = rows.shown();
        ObservableValue<String> remark = Bindings.createStringBinding(
                () -> status.getValue().isEmpty() && shown.getValue().isEmpty()
                        ? Words.text(key + ".none")
                        : status.getValue(),
                status,
                shown);
        return column(
                1.5,
                paragraph(remark, "muted"),
                shownWhile(shown.map(some -> !some.isEmpty()), list),
                shownWhile(rows.hasMore(), button("page.more", rows::showMore, Styles.FLAT, Styles.ACCENT, "link")));
    }

    /** In a panel with the title under {@code key}. */
    public static <T> VBox panel(String key, Paged<T> rows, ObservableValue<String> status, Function<T, Node> row) {
        return titledPanel(key, of(key, rows, status, row));
    }

    public static Node activity(Timeline timeline) {
        return activity(timeline, timeline.status());
    }

    public static Node activity(Timeline timeline, ObservableValue<String> status) {
        return named("activity", panel("page.activity", timeline.lines(), status, Lists::line));
    }

    private static Node line(Timeline.Line line) {
        VBox text = filling(column(0, paragraph(line.text())));
        if (!line.quote().isEmpty()) {
            text.getChildren().add(paragraph(line.quote(), "quote"));
        }
        text.getChildren().add(Parts.linked(row(0.5, label(line.when(), "muted", "small")), line.link()));
        Node picture = line.account()
                .<Node>map(account -> Parts.avatar(account, 12))
                .orElseGet(() -> styled(new StackPane(icon(Feather.FLAG)), "milestone"));
        HBox row = row(1.5, picture, text);
        row.setAlignment(Pos.TOP_LEFT);
        return row;
    }
}
