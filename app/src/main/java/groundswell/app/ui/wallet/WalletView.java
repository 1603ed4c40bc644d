package groundswell.app.ui.wallet;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;

import atlantafx.base.theme.Styles;
import groundswell.app.session.Account;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.wallet.WalletViewModel.Row;
import groundswell.app.words.Words;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.PasswordField;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The user's keystores, and on the devnet the sample accounts. */
public final class WalletView {
    private final Services services;
    private final Sheets sheets;
    private final WalletViewModel model;

    public WalletView(Services services, Scope scope, Sheets sheets) {
        this.services = services;
        this.sheets = sheets;
        this.model = new WalletViewModel(services, scope);
    }

    public Node root() {
        ObservableValue<List<Row>> own = model.rows(false);
        ObservableValue<List<Row>> samples = model.rows(true);
        ObservableValue<List<String>> balances = model.balances();
        return Parts.page(
                row(
                        1,
                        filling(Parts.header("wallet")),
                        button("wallet.import", Feather.DOWNLOAD, this::askToImport),
                        button("wallet.create", Feather.PLUS, this::askToCreate, Styles.ACCENT)),
                Parts.notice(Feather.ALERT_TRIANGLE, Tone.WARNING, model.damaged()),
                shownWhile(
                        balances.map(list -> !list.isEmpty()),
                        titledPanel(
                                "wallet.balances",
                                listing(column(0.5), balances, balance -> paragraph(balance, "balance")))),
                titledPanel(
                        "wallet.own",
                        shownWhile(own.map(List::isEmpty), paragraph(Words.text("wallet.none"), "muted")),
                        shownWhile(
                                own.map(list -> !list.isEmpty()),
                                named("own-accounts", listing(column(1), own, this::account)))),
                shownWhile(
                        samples.map(list -> !list.isEmpty()),
                        titledPanel(
                                "wallet.samples",
                                paragraph(Words.text("wallet.samples.text"), "muted"),
                                listing(column(1), samples, this::account))));
    }

    private Node account(Row row) {
        Account account = row.account();

        HBox tile = row(
                1.5,
                Parts.avatar(account.address(), 16),
                filling(column(
                        0,
                        label(account.name(), "strong"),
                        styled(Parts.address(account.address(), new Explorer(services)), "small-facts"))));
        if (!account.isSample()) {
            tile.getChildren()
                    .addAll(
                            row.unlocked()
                                    ? button("wallet.lock", Feather.UNLOCK, () -> model.lock(account), Styles.SMALL)
                                    : Parts.badge(Words.text("wallet.locked"), Tone.NEUTRAL),
                            button("wallet.export", () -> model.export(account), Styles.SMALL));
        }
        tile.getChildren()
                .add(
                        row.current()
                                ? Parts.badge(Words.text("wallet.current"), Tone.ACCENT)
                                : button("wallet.use", () -> model.use(account), Styles.SMALL));
        return styled(tile, "tile");
    }

    private void askToCreate() {
        sheets.show(scope -> {
            NewAccountViewModel form = new NewAccountViewModel(services, scope, sheets::close);
            PasswordField repeated = new PasswordField();
            repeated.setOnAction(event -> form.create());
            return sheets.form(
                    "create",
                    enabledWhile(form.canCreate, mainButton("create.confirm", form::create)),
                    Parts.notice(Feather.KEY, Tone.WARNING, paragraph(Words.text("create.text"))),
                    Fields.text("create.password", new PasswordField(), form.password, form.strength),
                    Fields.text("create.repeat", repeated, form.repeated, form.match),
                    progress(form),
                    Parts.notice(Feather.ALERT_TRIANGLE, Tone.DANGER, form.problem));
        });
    }

    private void askToImport() {
        sheets.show(scope -> {
            NewAccountViewModel form = new NewAccountViewModel(services, scope, sheets::close);
            PasswordField password = Fields.bound("import.password", new PasswordField(), form.password);
            password.setOnAction(event -> form.importFile());
            ObservableValue<String> name = form.file.map(
                    file -> file.map(path -> String.valueOf(path.getFileName())).orElse(Words.text("import.noFile")));
            return sheets.form(
                    "import",
                    enabledWhile(form.canImport, mainButton("import.confirm", form::importFile)),
                    paragraph(Words.text("import.text")),
                    row(1.5, button("import.choose", Feather.FILE, form::chooseFile), filling(label(name, "muted"))),
                    Fields.labelled("import.password", password),
                    progress(form),
                    named("import-problem", Parts.notice(Feather.ALERT_TRIANGLE, Tone.DANGER, form.problem)));
        });
    }

    private static Node progress(NewAccountViewModel form) {
        return shownWhile(form.working, row(1, Parts.spinner(), label(Words.text("wallet.encrypting"), "muted")));
    }
}
