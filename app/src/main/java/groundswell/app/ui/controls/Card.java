package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.tint;
import static groundswell.app.ui.controls.Nodes.whole;
import static groundswell.app.ui.controls.Nodes.wide;

import groundswell.app.ui.emoji.EmojiText;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;

/** A campaign at a glance. */
public final class Card extends VBox {
    /** The height of all but the cover, on a card that names its maker. */
    public static final int TEXT_HEIGHT = 172;

    private final CoverView cover = new CoverView(true);
    private final Label status = label("", "badge", "on-cover");
    private final Label call = label("", "badge", "on-cover", "call");
    private final Label unproven = label(Words.text("unproven.badge"), "badge", "on-cover", "unproven");
    private final Label title = label("", "card-title");
    private final Circle avatar = new Circle(7);
    private final Label maker = label("", "muted", "small");
    private final Label features = label("", "small", "card-features");
    private final StackPane badges = styled(new StackPane(status, unproven, call), "card-badges");
    private final ProgressBar progress = wide(new ProgressBar(0));
    private final Label raised = label("", "strong");
    private final Label percent = label("", "strong", "percent");
    private final Label backers = label("", "muted", "small");
    private final Label time = label("", "muted", "small");

    private String name = "";

    public Card() {
        maker.setGraphic(avatar);
        maker.setVisible(false);
        maker.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        StackPane.setAlignment(status, Pos.TOP_LEFT);
        StackPane.setAlignment(unproven, Pos.TOP_LEFT);
        tint(unproven, Tone.WARNING);
        unproven.setVisible(false);
        StackPane.setAlignment(call, Pos.BOTTOM_LEFT);
        title.setWrapText(true);
        HBox byline = row(1, filling(maker), whole(features));
        byline.managedProperty()
                .bind(maker.visibleProperty().or(features.textProperty().isNotEmpty()));
        VBox text = column(
                1,
                column(0.5, byline, title),
                progress,
                row(1, filling(raised), whole(percent)),
                row(1, filling(backers), whole(time)));
        getChildren().addAll(new StackPane(cover, badges), styled(text, "card-text"));
        getStyleClass().add("campaign-card");
        focusVisibleProperty().subscribe((before, byKeyboard) -> {
            if (byKeyboard) {
                Scrolling.revealInList(this);
            }
        });
    }

    public void show(String name, Standing standing) {
        this.name = name;
        EmojiText.set(title, name);
        status.setText(standing.status());
        call.setText(standing.call());
        call.setVisible(!standing.call().isEmpty());
        progress.setProgress(standing.progress());
        raised.setText(standing.raised());
        percent.setText(standing.percent());
        backers.setText(standing.backers());
        time.setText(standing.time());
        features.setText(standing.features());
        tint(status, standing.tone());
        tint(progress, standing.tone());
        setAccessibleText(Stream.of(name, standing.status(), standing.raised(), standing.time(), standing.features())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", ")));
    }

    void markUnproven(boolean marked) {
        unproven.setVisible(marked);
        setAccessibleHelp(marked ? unproven.getText() : null);
    }

    void showMaker(Address address, String name) {
        EmojiText.set(maker, name);
        avatar.setFill(Parts.avatar(address, avatar.getRadius()).getFill());
        maker.setVisible(true);
    }

    /** Puts a control on the cover's upper right corner. */
    void pin(Node control) {
        StackPane.setAlignment(control, Pos.TOP_RIGHT);
        badges.getChildren().add(control);
    }

    public void showCover(Optional<Image> image) {
        cover.show(image, name);
    }
}
