package groundswell.app.ui.wallet;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;

import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.wallet.ImportViewModel.Source;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextArea;
import org.kordamp.ikonli.feather.Feather;

/** Takes a secret from another wallet, for a phrase the accounts to add, and then a password. */
final class ImportSheet {
    private final ImportViewModel model;
    private final SheetParts parts;

    private ImportSheet(Services services, Scope scope, Sheets sheets) {
        this.parts = new SheetParts(services, scope, sheets);
        this.model =
                new ImportViewModel(services.session(), services.background(), services.files(), scope, parts.work);
    }

    static void show(Services services, Sheets sheets) {
        sheets.show(scope -> {
            ImportSheet sheet = new ImportSheet(services, scope, sheets);
            return SheetParts.steps(sheet.model.step, step -> switch (step) {
                case SECRET -> sheet.secret();
                case ACCOUNTS -> sheet.accounts();
                case PASSWORD -> sheet.password();
            });
        });
    }

    private Node secret() {
        Button next = parts.action("import.next", model.canGoOn, model::goOn);
        next.textProperty()
                .bind(model.source.map(
                        source -> Words.text(source == Source.KEYSTORE ? "import.confirm" : "import.next")));
        return parts.sheet(
                Words.text("import.title"),
                List.of(
                        enabledWhile(
                                model.work.running.map(running -> !running),
                                Fields.choice(
                                        List.of(Source.values()),
                                        model.source,
                                        source -> Words.text("import.source", source))),
                        only(Source.PHRASE, phrase()),
                        only(
                                Source.KEY,
                                column(
                                        2,
                                        Fields.text("import.key", new PasswordField(), model.key, model.account),
                                        preview())),
                        only(Source.KEYSTORE, keystore())),
                parts.cancel(),
                next);
    }

    private Node phrase() {
        TextArea words = styled(Fields.area(), "first-field");
        words.setPrefRowCount(3);
        return column(
                2,
                Fields.text("import.words", words, model.words, model.account),
                Fields.option("import.hasPassphrase", model.hasPassphrase),
                shownWhile(model.hasPassphrase, SheetParts.password("import.passphrase", model.passphrase)),
                preview(),
                AccountPicker.consent(model.picker, model.search),
                paragraph(Words.text("import.hardware"), "muted", "small"));
    }

    private Node accounts() {
        return parts.sheet(
                Words.text("find.choose"),
                List.of(AccountPicker.of(model.picker)),
                parts.cancel(),
                parts.back("import.back", model::back),
                parts.action("find.next", model.picker.canGoOn, model::goOn));
    }

    private Node keystore() {
        ObservableValue<String> name = model.file.map(
                file -> file.map(path -> String.valueOf(path.getFileName())).orElse(Words.text("import.noFile")));
        return column(
                2,
                paragraph(Words.text("import.text")),
                row(1.5, button("import.choose", Feather.FILE, model::chooseFile), filling(label(name, "muted"))),
                SheetParts.password("import.password", model.filePassword),
                reset());
    }

    private Node password() {
        return parts.sheet(
                Words.text("import.protect"),
                List.of(
                        model.source.get() == Source.PHRASE ? chosen() : preview(),
                        paragraph(Words.text("import.protect.text")),
                        SheetParts.newPassword("create.password", model.newPassword, true),
                        reset()),
                parts.cancel(),
                parts.back("import.back", model::back),
                parts.action("import.confirm", model.newPassword.isFine, model::save));
    }

    private Node chosen() {
        List<AccountPickerViewModel.Row> chosen = model.picker.chosen();
        return SheetParts.account(
                Words.text("import.chosen", chosen.size() - 1), chosen.get(0).address());
    }

    private Node preview() {
        ObservableValue<List<Address>> found =
                model.account.map(verdict -> verdict.value().stream().toList());
        return shownWhile(
                found.map(list -> !list.isEmpty()),
                named(
                        "import-account",
                        listing(
                                column(0),
                                found,
                                address -> SheetParts.account(
                                        Words.text(
                                                model.source.get() == Source.PHRASE
                                                        ? "import.first"
                                                        : "import.preview"),
                                        address))));
    }

    private Node reset() {
        return shownWhile(model.isKnown, Fields.option("import.reset", model.resetPassword));
    }

    private Node only(Source source, Node fields) {
        return shownWhile(model.source.map(source::equals), fields);
    }
}
