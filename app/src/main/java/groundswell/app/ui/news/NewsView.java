package groundswell.app.ui.news;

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
import static groundswell.app.ui.controls.Nodes.tint;
import static groundswell.app.ui.controls.Nodes.whole;
import static groundswell.app.ui.controls.Nodes.wide;

import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The latest notice, which stands in the top bar for a while, and the sheet that lists the recent ones. */
public final class NewsView {
    private static final int SECONDS_SHOWN = 8;
    private static final int ENTRY_WIDTH = 352;
    private static final int ENTRY_PADDING = 32;

    private final Services services;
    private final Sheets sheets;
    private final NewsViewModel model;
    private final HBox latest = named("notices", filling(styled(new HBox(), "notices")));
    private final PauseTransition stay = new PauseTransition(javafx.util.Duration.seconds(SECONDS_SHOWN));
    private int inARow;

    public NewsView(Services services, Scope scope, Sheets sheets) {
        this.services = services;
        this.sheets = sheets;
        this.model = new NewsViewModel(services.live(), scope);
        new NotificationDetector(services.live(), services.session().index(), services.hidden(), scope, this::receive)
                .start();
        stay.setOnFinished(event -> dismiss());
        scope.watch(this::dismiss, services.live().account());
    }

    public Node layer() {
        return latest;
    }

    public ObservableValue<Integer> unread() {
        return model.unread();
    }

    public void showRecent() {
        dismiss();
        sheets.show(scope -> {
            model.markRead();
            scope.onClose(model::markRead);
            ObservableValue<List<Notification>> notices =
                    scope.derive(() -> model.notices().getValue(), model.notices());
            return Sheets.layout(
                    paragraph(Words.text("news.title")),
                    column(
                            1,
                            shownWhile(notices.map(List::isEmpty), paragraph(Words.text("news.none"), "muted")),
                            named("news", listing(column(1), notices, this::entry))),
                    button("common.close", sheets::close));
        });
    }

    /** It never takes the focus: the list is the way to it by keyboard. After several in a row it leads to that. */
    private void receive(Notification notice) {
        model.add(notice);
        int earlier = inARow++;
        HBox content = row(
                1, mark(), filling(column(0, label(notice.title(), "strong", "small"), label(notice.text(), "small"))));
        if (earlier > 0) {
            content.getChildren().add(Parts.badge(Words.text("news.more", earlier), Tone.NEUTRAL));
        }
        Button entry = styled(filling(buttonFor(notice, content)), "popped");
        entry.setFocusTraversable(false);
        entry.setTooltip(new Tooltip(notice.text()));
        entry.setOnAction(event -> {
            if (earlier > 0) {
                showRecent();
            } else {
                dismiss();
                open(notice);
            }
        });
        latest.getChildren().setAll(entry);
        stay.playFromStart();
    }

    private void dismiss() {
        latest.getChildren().clear();
        inARow = 0;
    }

    private Button entry(Notification notice) {
        HBox heading =
                row(1, filling(label(notice.title(), "strong")), whole(label(model.age(notice), "muted", "small")));
        Label text = label(notice.text(), "small");
        text.setWrapText(true);
        Button entry = buttonFor(notice, row(1.5, mark(), filling(column(0, heading, text))));
        // Only then does a button tell its graphic how wide it is when it asks for the height.
        entry.setWrapText(true);
        entry.setMinWidth(0);
        entry.setPrefWidth(ENTRY_WIDTH);
        entry.setOnAction(event -> {
            sheets.close();
            open(notice);
        });
        return entry;
    }

    private static Button buttonFor(Notification notice, HBox content) {
        Button entry = styled(wide(new Button("", content)), "news-entry");
        content.prefWidthProperty().bind(entry.widthProperty().subtract(ENTRY_PADDING));
        tint(entry, notice.tone());
        entry.setAccessibleText(notice.title() + ". " + notice.text());
        return entry;
    }

    private static Node mark() {
        return styled(new StackPane(icon(Feather.BELL)), "news-mark");
    }

    private void open(Notification notice) {
        services.place().set(new Place.CampaignPage(notice.campaign()));
    }
}
