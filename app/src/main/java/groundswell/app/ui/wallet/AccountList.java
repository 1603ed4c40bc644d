package groundswell.app.ui.wallet;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.spacer;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.session.Account;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.wallet.WalletViewModel.Group;
import groundswell.app.ui.wallet.WalletViewModel.Row;
import groundswell.app.words.Words;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The user's accounts by where their keys come from, and the devnet's samples. */
record AccountList(Services services, Sheets sheets, WalletViewModel model, AccountSheets ask) {
    Node own() {
        return shownWhile(
                model.groups.map(groups -> !groups.isEmpty()),
                titledPanel("wallet.own", named("own-accounts", listing(column(3), model.groups, this::group))));
    }

    Node samples() {
        return shownWhile(
                model.samples.map(list -> !list.isEmpty()),
                titledPanel(
                        "wallet.samples",
                        paragraph(Words.text("wallet.samples.text"), "muted"),
                        listing(column(1), model.samples, this::account)));
    }

    void showPhrase(Account account) {
        PhraseSheet.reveal(services, sheets, account, model::inspect);
    }

    static MenuItem item(String key, Ikon ikon, Runnable action) {
        MenuItem item = new MenuItem(Words.text(key), icon(ikon));
        item.setId(key.replace('.', '-'));
        item.setOnAction(event -> action.run());
        return item;
    }

    private Node group(Group group) {
        HBox head = row(1, label(group.title(), "field-label", "muted"));
        if (group.needsBackup()) {
            head.getChildren().add(Parts.badge(Words.text("wallet.notBackedUp"), Tone.WARNING));
        }
        if (group.kind() == Account.Kind.PHRASE) {
            Account first = group.first();
            // A phrase that nobody has seen was used in no other wallet.
            Node find = shownWhile(
                    new SimpleBooleanProperty(!group.needsBackup()),
                    button("wallet.find", Feather.SEARCH, () -> ask.findAccounts(first), Styles.SMALL));
            head.getChildren()
                    .addAll(
                            spacer(),
                            button("wallet.sibling", Feather.PLUS, () -> ask.addSibling(first), Styles.SMALL),
                            find,
                            button("wallet.phrase", Feather.EYE, () -> showPhrase(first), Styles.SMALL),
                            button("wallet.passwd", Feather.KEY, () -> ask.changePassword(first), Styles.SMALL));
        }
        VBox list = column(1, head);
        group.rows().forEach(row -> list.getChildren().add(account(row)));
        return list;
    }

    private Node account(Row row) {
        Account account = row.account();
        HBox title = row(1, label(account.name(), "strong"));
        account.derivation().ifPresent(from -> title.getChildren().add(label(from.path(), "muted", "small")));
        HBox tile = row(
                1.5,
                Parts.avatar(account.address(), 16),
                filling(column(
                        0, title, styled(Parts.address(account.address(), new Explorer(services)), "small-facts"))));
        if (row.unlocked()) {
            tile.getChildren().add(Parts.badge(Words.text("wallet.unlocked"), Tone.WARNING));
        }
        Button use = button("wallet.use", () -> model.use(account), Styles.SMALL);
        use.setAccessibleText(Words.text("wallet.use.named", account.name()));
        tile.getChildren().add(row.current() ? Parts.badge(Words.text("wallet.current"), Tone.ACCENT) : use);
        if (!account.isSample()) {
            tile.getChildren().add(menu(account));
        }
        return styled(tile, "tile");
    }

    private Node menu(Account account) {
        MenuButton menu = styled(new MenuButton("", icon(Feather.MORE_HORIZONTAL)), Styles.FLAT, "more");
        menu.setAccessibleText(Words.text("wallet.more", account.name()));
        menu.setTooltip(new Tooltip(menu.getAccessibleText()));
        menu.getItems().add(item("wallet.rename", Feather.EDIT_2, () -> ask.rename(account)));
        if (account.hasKeystore()) {
            menu.getItems().add(item("wallet.export", Feather.UPLOAD, () -> ask.export(account)));
        }
        if (account.kind() == Account.Kind.KEY) {
            menu.getItems().add(item("wallet.passwd.key", Feather.KEY, () -> ask.changePassword(account)));
        }
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("wallet.remove", Feather.TRASH_2, () -> ask.remove(account, model.needsBackup(account))));
        return whole(named("more-" + account.address(), menu));
    }
}
