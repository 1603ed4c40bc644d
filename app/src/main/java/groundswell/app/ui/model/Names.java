package groundswell.app.ui.model;

import groundswell.app.session.Account;
import groundswell.app.session.Accounts;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the window calls addresses at one moment. It may be used on any thread.
 *
 * @param registered an address's verified Basename, without waiting for it
 */
public record Names(
        Optional<Account> me, List<Account> own, Accounts samples, Function<Address, Optional<String>> registered) {
    public Names(Optional<Account> me, List<Account> own, Accounts samples) {
        this(me, own, samples, address -> Optional.empty());
    }

    /** The best name that the app has. Never one from a note or a title, where anyone can write any. */
    public String of(Address address) {
        return local(address).or(() -> registered.apply(address)).orElseGet(address::brief);
    }

    /** For the user's own accounts and the samples. */
    public Optional<String> local(Address address) {
        if (me.filter(present -> present.address().equals(address)).isPresent()) {
            return Optional.of(Words.text("account.you"));
        }
        return own.stream()
                .filter(known -> known.address().equals(address))
                .map(Account::name)
                .findFirst()
                .or(() -> samples.sampleName(address));
    }
}
