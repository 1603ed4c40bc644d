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

import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Notices that appear in a corner for a while, and the sheet that lists the recent ones. */
public final class NewsView {
    private static final int MOST_SHOWN = 2;
    private static final int SECONDS_SHOWN = 8;
    private static final int ENTRY_WIDTH = 352;
    private static final int ENTRY_PADDING = 32;

    private final Services services;
    private final Sheets sheets;
    private final NewsViewModel model;
    private final VBox corner = named("notices", styled(column(1), "notices"));

    public NewsView(Services services, Scope scope, Sheets sheets) {
        this.services = services;
        this.sheets = sheets;
        this.model = new NewsViewModel(services.live(), scope);
        new NotificationDetector(services.live(), services.session().index(), services.hidden(), scope, this::receive)
                .start();
        corner.setPickOnBounds(false);
        scope.watch(() -> corner.getChildren().clear(), services.live().account());
    }

    public Node layer() {
        return corner;
    }

    public ObservableValue<Integer> unread() {
        return model.unread();
    }

    public void showRecent() {
        corner.getChildren().clear();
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
                            named(
                                    "news",
                                    listing(
                                            column(1),
                                            notices,
                                            notice -> entry(notice, Optional.of(model.age(notice)), sheets::close)))),
                    button("common.close", sheets::close));
        });
    }

    /** Its notice in the corner never takes the focus: the list is the way to it by keyboard. */
    private void receive(Notification notice) {
        model.add(notice);
        List<Node> shown = corner.getChildren();
        Button entry = styled(entry(notice, Optional.empty(), shown::clear), "popped");
        entry.setFocusTraversable(false);
        shown.add(entry);
        if (shown.size() > MOST_SHOWN) {
            shown.remove(0);
        }
        PauseTransition stay = new PauseTransition(javafx.util.Duration.seconds(SECONDS_SHOWN));
        stay.setOnFinished(event -> shown.remove(entry));
        stay.play();
    }

    private Button entry(Notification notice, Optional<String> age, Runnable dismiss) {
        HBox heading = row(1, filling(label(notice.title(), "strong")));
        age.ifPresent(ago -> heading.getChildren().add(whole(label(ago, "muted", "small"))));
        Label text = label(notice.text(), "small");
        text.setWrapText(true);
        HBox content =
                row(1.5, styled(new StackPane(icon(Feather.BELL)), "news-mark"), filling(column(0, heading, text)));
        Button entry = styled(wide(new Button("", content)), "news-entry");
        content.prefWidthProperty().bind(entry.widthProperty().subtract(ENTRY_PADDING));
        // Only then does a button tell its graphic how wide it is when it asks for the height.
        entry.setWrapText(true);
        entry.setMinWidth(0);
        entry.setPrefWidth(ENTRY_WIDTH);
        tint(entry, notice.tone());
        entry.setAccessibleText(notice.title() + ". " + notice.text());
        entry.setOnAction(event -> {
            dismiss.run();
            services.place().set(new Place.CampaignPage(notice.campaign()));
        });
        return entry;
    }
}
