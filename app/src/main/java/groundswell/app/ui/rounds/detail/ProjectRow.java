package groundswell.app.ui.rounds.detail;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.spacer;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Project;
import groundswell.app.ui.emoji.EmojiText;
import groundswell.app.ui.rounds.detail.ProjectsViewModel.Choice;
import groundswell.app.ui.rounds.detail.ProjectsViewModel.Row;
import groundswell.app.words.Words;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;

/** One project. Its nodes stay while its figures change, so that a stranger's gift takes nobody's focus or click. */
final class ProjectRow {
    final ObjectProperty<Row> shown;
    final Node root;

    ProjectRow(Row first, Node cover, Consumer<Project> showStory, Consumer<Row> choose, Consumer<Row> reject) {
        shown = new SimpleObjectProperty<>(first);
        Project project = first.project();
        Hyperlink title = styled(EmojiText.set(new Hyperlink(), project.title()), "project-title");
        title.setMnemonicParsing(false);
        title.setWrapText(true);
        title.setOnAction(event -> showStory.accept(shown.get().project()));
        styled(cover, "thumbnail").setOnMouseClicked(event -> title.fire());
        VBox text = filling(column(
                0.25,
                title,
                paragraph(shown.map(Row::gifts), "muted", "small"),
                paragraph(shown.map(Row::note), "small", "project-note")));
        text.setAlignment(Pos.CENTER_LEFT);

        VBox match =
                column(0, label(shown.map(Row::match), "match"), label(shown.map(Row::matchCaption), "muted", "small"));
        match.setAlignment(Pos.CENTER_RIGHT);
        Button button = named("choose-" + project.number(), whole(styled(new Button(), Styles.SMALL)));
        button.setOnAction(event -> choose.accept(shown.get()));
        button.managedProperty().bind(button.visibleProperty());
        shown.subscribe(now -> offer(now.choice(), button, title));
        VBox side = whole(column(
                1,
                shownWhile(shown.map(now -> !now.match().isEmpty()), match),
                row(
                        1,
                        spacer(),
                        shownWhile(
                                shown.map(Row::mayReject),
                                named(
                                        "reject-" + project.number(),
                                        button("project.reject", () -> reject.accept(shown.get()), Styles.SMALL))),
                        button)));
        side.setAlignment(Pos.CENTER_RIGHT);
        root = named("project-" + project.number(), styled(row(2, cover, text, side), "panel", "project"));
    }

    private static void offer(Choice choice, Button button, Node title) {
        if (button.isFocused() && (choice == Choice.NOTHING || choice == Choice.ADDED)) {
            title.requestFocus();
        }
        button.setText(choice == Choice.NOTHING ? "" : Words.text("project", choice));
        button.setVisible(choice != Choice.NOTHING);
        button.setDisable(choice == Choice.ADDED);
    }
}
