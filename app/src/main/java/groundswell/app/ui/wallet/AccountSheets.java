package groundswell.app.ui.wallet;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.session.Account;
import groundswell.app.session.Session;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.QrCode;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The sheets of one step that act on an account. */
record AccountSheets(Services services, Sheets sheets) {
    private static final int QR_SIZE = 240;

    void receive(Account account, boolean needsBackup) {
        String network = services.session().networkName();
        Address address = account.address();
        VBox code = column(
                2,
                named("receive-code", QrCode.of(address.toString(), QR_SIZE)),
                label(account.name(), "heading"),
                named("receive-address", styled(Parts.address(address, new Explorer(services)), "centred")));
        code.setAlignment(Pos.CENTER);
        VBox body = column(2, code, SheetParts.warning(Words.text("receive.text", account.kind(), network)));
        if (needsBackup) {
            body.getChildren().add(SheetParts.warning(Words.text("wallet.backup.text")));
        }
        sheets.show(scope ->
                Sheets.layout(paragraph(Words.text("receive.title")), body, button("common.close", sheets::close)));
    }

    void watch() {
        sheets.show(scope -> {
            SheetParts parts = new SheetParts(services, scope, sheets);
            WatchViewModel model = new WatchViewModel(services.session(), services.live(), scope, parts.work);
            return parts.sheet(
                    Words.text("watch.title"),
                    List.of(
                            paragraph(Words.text("watch.text")),
                            Fields.text("watch.address", new TextField(), model.address, model.addressVerdict),
                            Fields.text("watch.name", new TextField(), model.name, model.nameVerdict)),
                    parts.cancel(),
                    parts.action("watch.confirm", model.isFine, model::watch));
        });
    }

    void connect() {
        sheets.show(scope -> {
            SheetParts parts = new SheetParts(services, scope, sheets);
            Session session = services.session();
            ConnectViewModel model =
                    new ConnectViewModel(session.accounts().wallet(), session.bridge(), scope, parts.work);
            return parts.sheet(
                    Words.text("browserWallet.title"),
                    "browserWallet.waiting",
                    List.of(
                            paragraph(Words.text("browserWallet.text")),
                            paragraph(Words.text("browserWallet.how"), "muted", "small")),
                    button("common.cancel", sheets::close),
                    parts.action("browserWallet.confirm", model::connect));
        });
    }

    void unlock(Account account) {
        withPassword("unlock", account, model -> model::unlock);
    }

    void addSibling(Account account) {
        withPassword("sibling", account, model -> model::addSibling);
    }

    void findAccounts(Account account) {
        sheets.show(scope -> {
            SheetParts parts = new SheetParts(services, scope, sheets);
            FindAccountsViewModel model =
                    new FindAccountsViewModel(services.session(), services.live(), scope, parts.work, account);
            return SheetParts.steps(
                    model.opened,
                    opened -> opened
                            ? parts.sheet(
                                    Words.text("find.choose"),
                                    List.of(AccountPicker.of(model.picker)),
                                    parts.cancel(),
                                    parts.action("find.confirm", model.picker.canGoOn, model::add))
                            : parts.sheet(
                                    Words.text("find.title"),
                                    List.of(
                                            paragraph(Words.text("find.text", account.name())),
                                            SheetParts.password("wallet.password", model.password),
                                            AccountPicker.consent(model.picker, model.search)),
                                    parts.cancel(),
                                    parts.action("find.next", model::open)));
        });
    }

    void export(Account account) {
        withPassword("export", account, model -> model::export);
    }

    void rename(Account account) {
        show(
                account,
                (model, parts) -> parts.sheet(
                        Words.text("rename.title"),
                        List.of(
                                tile(account),
                                Fields.text("rename.name", new TextField(), model.name, model.nameVerdict)),
                        parts.cancel(),
                        parts.action("rename.confirm", model.nameVerdict.map(Verdict::isFine), model::rename)));
    }

    void changePassword(Account account) {
        show(
                account,
                (model, parts) -> parts.sheet(
                        Words.text("passwd.title"),
                        List.of(
                                paragraph(Words.text("passwd.text", account.kind(), account.name()) + " "
                                        + Words.text("passwd.copies")),
                                SheetParts.password("passwd.old", model.password),
                                SheetParts.newPassword("passwd.new", model.newPassword, false)),
                        parts.cancel(),
                        parts.action("passwd.confirm", model.newPassword.isFine, model::changePassword)));
    }

    void remove(Account account, boolean needsBackup) {
        show(account, (model, parts) -> {
            model.understood.set(!account.hasKeystore());
            VBox warnings = column(2, paragraph(model.removalWarning()));
            if (needsBackup) {
                warnings.getChildren().add(SheetParts.warning(Words.text("wallet.backup.text")));
            }
            if (account.hasKeystore()) {
                warnings.getChildren().add(Fields.option("remove.understood", model.understood));
            }
            Button remove = parts.action("remove.confirm", model.understood, model::remove);
            remove.getStyleClass().remove(Styles.ACCENT);
            return parts.sheet(
                    Words.text("remove.title"),
                    List.of(tile(account), warnings),
                    parts.cancel(),
                    styled(remove, Styles.DANGER));
        });
    }

    /** Worded under {@code <key>.title}, {@code <key>.text} and {@code <key>.confirm}. */
    private void withPassword(String key, Account account, Function<AccountViewModel, Runnable> action) {
        show(
                account,
                (model, parts) -> parts.sheet(
                        Words.text(key + ".title"),
                        List.of(
                                paragraph(Words.text(key + ".text", account.name())),
                                SheetParts.password("wallet.password", model.password)),
                        parts.cancel(),
                        parts.action(key + ".confirm", action.apply(model))));
    }

    private void show(Account account, BiFunction<AccountViewModel, SheetParts, Node> sheet) {
        sheets.show(scope -> {
            SheetParts parts = new SheetParts(services, scope, sheets);
            AccountViewModel model = new AccountViewModel(
                    services.session().accounts(), services.live(), services.files(), scope, parts.work, account);
            return sheet.apply(model, parts);
        });
    }

    private static Node tile(Account account) {
        return SheetParts.account(account.name(), account.address());
    }
}
