package groundswell.app.ui.frame;

import groundswell.app.session.Account;
import groundswell.app.ui.controls.Parts;
import groundswell.app.words.Words;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.MenuItem;

/** The entries of a menu that switches accounts. */
final class AccountMenuItems {
    private AccountMenuItems() {}

    static String title(Account account) {
        return account.isWatchOnly() ? Words.text("top.watching", account.name()) : account.name();
    }

    static List<MenuItem> of(List<Account> accounts, Consumer<Account> chosen) {
        return accounts.stream()
                .map(account -> {
                    MenuItem item = new MenuItem(title(account), Parts.avatar(account.address(), 8));
                    item.setMnemonicParsing(false);
                    item.setOnAction(event -> chosen.accept(account));
                    return item;
                })
                .toList();
    }
}
