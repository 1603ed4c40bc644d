package groundswell.app.ui.comments;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.panel;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Updates;
import groundswell.app.session.Session;
import groundswell.app.store.MutedFile;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The comments under a campaign's updates, and the sheet on which one is written. */
public final class CommentsPanel {
    private final CommentsViewModel model;
    private final Sheets sheets;

    private CommentsPanel(CommentsViewModel model, Sheets sheets) {
        this.model = model;
        this.sheets = sheets;
    }

    /**
     * Empty on a contract that has no comments.
     *
     * @param history changes as the index gets more of the campaign's history
     * @param status why that is not all there; empty once it is
     */
    public static Optional<Node> of(
            Services services,
            Scope scope,
            Sheets sheets,
            ObservableValue<Campaign> campaign,
            ObservableValue<?> history,
            ObservableValue<String> status) {
        if (!campaign.getValue().fund().has(Feature.COMMENTS)) {
            return Optional.empty();
        }
        Session session = services.session();
        CommentsViewModel model = new CommentsViewModel(
                services.live(),
                services.dialogs(),
                new Updates(session.chain()),
                session.index(),
                new MutedFile(session.folder()),
                scope,
                campaign,
                history);
        return Optional.of(new CommentsPanel(model, sheets).build(scope.firstOf(List.of(status, model.problem))));
    }

    private Node build(ObservableValue<String> status) {
        return named(
                "comments",
                panel(
                        row(
                                1,
                                filling(label(Words.text("comments.title"), "heading")),
                                shownWhile(
                                        model.mayWrite,
                                        button("comment.write", Feather.MESSAGE_CIRCLE, this::compose, Styles.SMALL)),
                                shownWhile(
                                        model.mayWrite.map(may -> !may),
                                        label(Words.text("comments.who"), "muted", "small"))),
                        Lists.of("comments", model.comments, status, this::comment),
                        shownWhile(
                                model.muted.map(some -> !some.isEmpty()),
                                listing(column(0.5), model.muted, this::muted))));
    }

    private Node comment(CommentsViewModel.Comment comment) {
        HBox caption = row(1, label(comment.name(), "strong"));
        if (comment.byCreator()) {
            caption.getChildren().add(Parts.badge(Words.text("page.creator"), Tone.ACCENT));
        }
        caption.getChildren()
                .add(filling(label(
                        comment.stake().isEmpty()
                                ? comment.day()
                                : Words.text("comment.caption", comment.stake(), comment.day()),
                        "muted",
                        "small")));
        if (!comment.own()) {
            caption.getChildren().add(muting("comment.mute", comment.writer(), comment.name(), true));
        }
        HBox row = row(
                1.5,
                Parts.avatar(comment.writer(), 12),
                filling(column(0.25, caption, paragraph(comment.text(), "comment-text"))));
        row.setAlignment(Pos.TOP_LEFT);
        return row;
    }

    private Node muted(CommentsViewModel.Muted muted) {
        return row(
                1,
                icon(Feather.VOLUME_X),
                filling(label(Words.text("comments.muted", muted.name()), "muted", "small")),
                muting("comment.unmute", muted.writer(), muted.name(), false));
    }

    private Button muting(String key, Address writer, String name, boolean mutes) {
        Button button = button(key, () -> {}, Styles.FLAT, Styles.SMALL);
        button.setOnAction(event -> {
            // Its row is about to go, and the keyboard would land at the top of the page.
            button.getScene().lookup("#comments").requestFocus();
            model.mute(writer, mutes);
        });
        button.setId(button.getId() + "-" + writer.hex());
        button.setAccessibleText(button.getText() + ", " + name);
        return button;
    }

    private void compose() {
        sheets.show(scope -> {
            StringProperty text = new SimpleStringProperty(model.text.get());
            scope.watch(() -> model.text.set(text.get()), text);
            ObservableValue<Verdict<String>> verdict = scope.derive(model.verdict::getValue, model.verdict);
            return sheets.form(
                    "comment",
                    enabledWhile(verdict.map(Verdict::isFine), mainButton("common.review", model::post)),
                    paragraph(Words.text("comment.lead"), "muted"),
                    Fields.text("comment.text", Fields.area(), text, verdict));
        });
    }
}
