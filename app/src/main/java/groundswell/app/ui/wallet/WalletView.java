package groundswell.app.ui.wallet;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.panel;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.session.Account;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.payments.AllowancesPanel;
import groundswell.app.ui.payments.SendButton;
import groundswell.app.ui.payments.TransactionsPanel;
import groundswell.app.ui.wallet.WalletViewModel.Group;
import groundswell.app.ui.wallet.WalletViewModel.Row;
import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The present account with its money and its transactions, and below them all the accounts. */
public final class WalletView {
    private final Services services;
    private final Scope scope;
    private final Sheets sheets;
    private final WalletViewModel model;
    private final AccountSheets ask;
    private final AccountList accounts;

    public WalletView(Services services, Scope scope, Sheets sheets) {
        this.services = services;
        this.scope = scope;
        this.sheets = sheets;
        this.model = new WalletViewModel(services.session().accounts(), services.live(), services.dialogs(), scope);
        this.ask = new AccountSheets(services, sheets);
        this.accounts = new AccountList(services, sheets, model, ask);
    }

    public Node root() {
        ObservableValue<List<Group>> unsafe = model.groups.map(
                groups -> groups.stream().filter(Group::needsBackup).toList());
        return Parts.page(
                row(1, filling(Parts.header("wallet")), shownWhile(model.hasNoKey.map(none -> !none), addMenu())),
                named("wallet-damaged", Parts.notice(Feather.ALERT_TRIANGLE, Tone.DANGER, model.damaged)),
                shownWhile(unsafe.map(list -> !list.isEmpty()), listing(column(1), unsafe, this::reminder)),
                shownWhile(model.hasNoKey, welcome()),
                shownWhile(model.current.map(list -> !list.isEmpty()), present()),
                TransactionsPanel.of(services, scope, Optional.of(sheets)),
                accounts.own(),
                AllowancesPanel.of(services, scope),
                accounts.samples());
    }

    private Node welcome() {
        return styled(
                titledPanel(
                        "wallet.welcome",
                        paragraph(Words.text("wallet.welcome.text")),
                        new FlowPane(
                                8,
                                8,
                                button("wallet.create", Feather.PLUS, this::create, Styles.ACCENT),
                                button("wallet.connect", Feather.GLOBE, ask::connect),
                                button("wallet.import", Feather.DOWNLOAD, this::importOne),
                                button("wallet.watch", Feather.EYE, ask::watch))),
                "welcome");
    }

    private Node addMenu() {
        MenuButton menu = new MenuButton(Words.text("wallet.add"), icon(Feather.PLUS));
        menu.getItems()
                .addAll(
                        AccountList.item("wallet.add.create", Feather.PLUS, this::create),
                        AccountList.item("wallet.add.connect", Feather.GLOBE, ask::connect),
                        AccountList.item("wallet.add.import", Feather.DOWNLOAD, this::importOne),
                        AccountList.item("wallet.add.watch", Feather.EYE, ask::watch));
        return whole(named("wallet-add", menu));
    }

    private Node reminder(Group group) {
        HBox notice = Parts.notice(
                Feather.ALERT_TRIANGLE,
                Tone.WARNING,
                paragraph(Words.text("wallet.backup.named", group.first().name())));
        notice.setAlignment(Pos.CENTER_LEFT);
        notice.getChildren().add(button("wallet.backup", () -> accounts.showPhrase(group.first()), Styles.SMALL));
        return notice;
    }

    private Node present() {
        Button receive = button(
                "wallet.receive",
                Feather.ARROW_DOWN_LEFT,
                () -> withPresent(account -> ask.receive(account, model.needsBackup(account))));
        Button unlock = button("wallet.unlock", Feather.UNLOCK, () -> withPresent(ask::unlock));
        Button lock = button("wallet.lock", Feather.LOCK, model::lockAll);
        return named(
                "present-account",
                panel(
                        row(
                                1,
                                filling(listing(column(0), model.current, this::identity)),
                                shownWhile(presentIs(row -> row.account().hasKeystore() && !row.unlocked()), unlock),
                                shownWhile(presentIs(Row::unlocked), lock),
                                receive,
                                SendButton.of(services, scope, sheets)),
                        paragraph(model.balanceStatus, "muted"),
                        named("wallet-balances", listing(new FlowPane(8, 8), model.balances, WalletView::balance))));
    }

    private Node identity(Row row) {
        Account account = row.account();
        String state = !account.hasKeystore()
                ? Words.text("wallet.state", account.kind())
                : Words.text(row.unlocked() ? "wallet.unlocked" : "wallet.locked");
        return row(
                2,
                Parts.avatar(account.address(), 24),
                filling(column(
                        0.25,
                        row(
                                1,
                                label(account.name(), "balance"),
                                named("lock-state", Parts.badge(state, row.unlocked() ? Tone.WARNING : Tone.NEUTRAL))),
                        styled(Parts.address(account.address(), new Explorer(services)), "small-facts"))));
    }

    private static Node balance(Amount amount) {
        String brief = Words.amounts().brief(amount);
        String exact = Words.amounts().exact(amount);
        VBox tile = styled(column(0.25, label(brief, "balance")), "tile", "holding");
        if (!exact.equals(brief)) {
            tile.getChildren().add(label(exact, "muted", "small"));
        }
        return tile;
    }

    private ObservableValue<Boolean> presentIs(Predicate<Row> condition) {
        return model.current.map(rows -> rows.stream().anyMatch(condition));
    }

    private void withPresent(Consumer<Account> action) {
        model.current.getValue().forEach(row -> action.accept(row.account()));
    }

    private void create() {
        PhraseSheet.create(services, sheets);
    }

    private void importOne() {
        ImportSheet.show(services, sheets);
    }
}
