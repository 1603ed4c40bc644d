package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.shownWhile;

import groundswell.app.ui.model.NoteInput;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;

/** The option to sign a pledge, and the fields that it opens. */
public final class NoteFields {
    private NoteFields() {}

    public static Node of(NoteInput input) {
        CheckBox wanted = named("note-wanted", new CheckBox(Words.text("note.wanted")));
        wanted.selectedProperty().bindBidirectional(input.wanted);
        return column(
                1.5,
                wanted,
                shownWhile(
                        input.wanted,
                        column(
                                1.5,
                                Fields.text("note.name", new TextField(), input.name, input.nameVerdict),
                                Fields.text("note.message", new TextField(), input.message, input.messageVerdict),
                                Parts.notice(Feather.EYE, Tone.WARNING, paragraph(Words.text("note.public"))))));
    }
}
