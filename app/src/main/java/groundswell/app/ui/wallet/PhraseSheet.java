package groundswell.app.ui.wallet;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;

import groundswell.app.session.Account;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.wallet.BackupCheck.Question;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The steps from a phrase on screen to a checked copy on paper. */
final class PhraseSheet {
    private static final int COLUMNS = 3;

    private final PhraseViewModel model;
    private final SheetParts parts;
    private final Optional<Account> stored;

    private PhraseSheet(Services services, Scope scope, Sheets sheets, Optional<Account> stored) {
        this.parts = new SheetParts(services, scope, sheets);
        this.model =
                new PhraseViewModel(services.session().accounts().wallet(), services.live(), scope, parts.work, stored);
        this.stored = stored;
    }

    static void create(Services services, Sheets sheets) {
        sheets.show(scope -> new PhraseSheet(services, scope, sheets, Optional.empty()).root());
    }

    static void reveal(Services services, Sheets sheets, Account account, Runnable closed) {
        sheets.show(scope -> {
            scope.onClose(closed::run);
            return new PhraseSheet(services, scope, sheets, Optional.of(account)).root();
        });
    }

    private Node root() {
        return SheetParts.steps(model.step, step -> switch (step) {
            case INTRO -> intro();
            case UNLOCK -> unlock();
            case WORDS -> words();
            case CHECK -> check();
            case PASSWORD -> password();
        });
    }

    private Node intro() {
        return parts.sheet(
                Words.text("create.title"),
                List.of(
                        paragraph(Words.text("create.intro")),
                        point(Feather.EDIT_3, Words.text("create.intro.paper")),
                        point(Feather.EYE_OFF, Words.text("create.intro.secret")),
                        point(Feather.LIFE_BUOY, Words.text("create.intro.lost"))),
                parts.cancel(),
                parts.action("create.show", model::generate));
    }

    private Node unlock() {
        Account account = stored.orElseThrow();
        return parts.sheet(
                Words.text("phrase.title"),
                List.of(
                        SheetParts.account(account.name(), account.address()),
                        SheetParts.warning(Words.text("create.intro.secret")),
                        SheetParts.password("wallet.password", model.password)),
                parts.cancel(),
                parts.action("phrase.show", model::unlock));
    }

    private Node words() {
        GridPane grid = named("phrase-words", styled(new GridPane(), "phrase-words"));
        List<String> words = model.phrase().words();
        for (int i = 0; i < words.size(); i++) {
            Node word = row(1, label(Integer.toString(i + 1), "muted", "place"), label(words.get(i), "word"));
            grid.add(styled(word, "tile"), i % COLUMNS, i / COLUMNS);
        }
        String advice = Words.text(model.phrase().hasPassphrase() ? "phrase.passphrase" : "phrase.advice");
        return parts.sheet(
                Words.text(model.isNew() ? "create.words" : "phrase.title"),
                List.of(paragraph(Words.text("phrase.text")), grid, SheetParts.warning(advice)),
                model.isNew() ? parts.cancel() : button("common.close", model.work::close),
                parts.action(model.isNew() ? "create.written" : "phrase.check", model::toCheck));
    }

    private Node check() {
        HBox fields = row(2);
        fields.setAlignment(Pos.TOP_LEFT);
        for (Question question : model.check().questions) {
            TextField field = Fields.bound("backup.word." + question.place(), new TextField(), question.answer());
            if (fields.getChildren().isEmpty()) {
                styled(field, "first-field");
            }
            Label name = label(Words.text("backup.word", question.place()), "field-label");
            name.setLabelFor(field);
            fields.getChildren()
                    .add(filling(styled(
                            column(0.75, name, field, Fields.remark("backup", question.verdict(), field)),
                            "question")));
        }
        return parts.sheet(
                Words.text(model.isNew() ? "create.check" : "backup.title"),
                List.of(paragraph(Words.text("backup.text")), named("backup-words", fields)),
                parts.cancel(),
                parts.back("backup.again", model::backToWords),
                parts.action("backup.confirm", model.check().passed, model::passCheck));
    }

    private Node password() {
        return parts.sheet(
                Words.text("create.protect"),
                List.of(
                        paragraph(Words.text("create.text")),
                        SheetParts.newPassword("create.password", model.newPassword, true)),
                parts.cancel(),
                parts.action("create.confirm", model.newPassword.isFine, model::save));
    }

    private static Node point(Ikon ikon, String text) {
        return styled(row(2, icon(ikon), filling(paragraph(text))), "tile", "point");
    }
}
