package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.titledPanel;

import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Says that a contract is a classic CrowdFund of unknown code, and what it therefore lacks. */
public final class ClassicNote {
    private ClassicNote() {}

    /** For where the warning stands already. */
    public static Node limits() {
        return titledPanel("classic.title", paragraph(Words.text("classic.lacks"), "muted"));
    }

    public static Node panel() {
        return titledPanel(
                "classic.title",
                Parts.notice(Feather.ALERT_TRIANGLE, Tone.WARNING, paragraph(Words.text("classic.note"))),
                paragraph(Words.text("classic.lacks"), "muted"));
    }
}
