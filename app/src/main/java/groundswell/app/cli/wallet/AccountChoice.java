package groundswell.app.cli.wallet;

import groundswell.app.cli.support.Invocation;
import groundswell.app.session.Account;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Which account a command under {@code wallet} is about. */
final class AccountChoice {
    private final Invocation invocation;

    AccountChoice(Invocation invocation) {
        this.invocation = invocation;
    }

    Account withKey(Function<Account, Address> identity) {
        Account account = chosen(
                invocation.wallet().accounts().stream()
                        .filter(Account::hasKeystore)
                        .toList(),
                identity);
        invocation.wallet().requireKey(account.address());
        return account;
    }

    Account ofPhrase() {
        List<Account> candidates = invocation.wallet().accounts().stream()
                .filter(account -> account.phrase().isPresent())
                .toList();
        Optional<Account> found = candidates.isEmpty()
                        && invocation.options().account.isEmpty()
                ? Optional.empty()
                : Optional.of(chosen(candidates, account -> account.phrase().orElseThrow()));
        return found.filter(account -> account.phrase().isPresent()).orElseThrow(() -> Words.refusal("NoPhrase"));
    }

    // The usual account differs between networks, and a backup of the wrong one is found out too late.
    Account chosen(List<Account> candidates, Function<Account, Address> identity) {
        return invocation.options().account.map(invocation.wallet()::require).orElseGet(() -> {
            if (candidates.stream().map(identity).distinct().count() > 1) {
                throw Words.refusal("Usage.severalAccounts");
            }
            return candidates.stream().findFirst().orElseThrow(() -> Words.refusal("NoAccount.yet"));
        });
    }
}
