package groundswell.app.ui.model;

import groundswell.app.session.Account;
import groundswell.app.session.Accounts;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Optional;

/** What the window calls addresses at one moment. It may be used on any thread. */
public record Names(Optional<Account> me, List<Account> own, Accounts samples) {
    /** The best name that the app has. Names never come from the chain, where anyone can pick any. */
    public String of(Address address) {
        if (me.filter(present -> present.address().equals(address)).isPresent()) {
            return Words.text("account.you");
        }
        return own.stream()
                .filter(known -> known.address().equals(address))
                .map(Account::name)
                .findFirst()
                .or(() -> samples.sampleName(address))
                .orElseGet(address::brief);
    }
}
