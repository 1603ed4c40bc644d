package groundswell.app.ui.campaigns;

import groundswell.app.session.Account;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** Leads a new user from no account, through the faucet, to a first pledge. Each step is read off the chain. */
final class FirstStepsViewModel {
    enum Step {
        ACCOUNT,
        /** No ETH, so not even a fee can be paid. */
        FEE_MONEY,
        /** Every campaign is in a token that the account has none of. */
        TOKENS,
        PLEDGE
    }

    record Next(Step step, Optional<Address> account) {}

    private final Live live;
    private final ObservableValue<List<Next>> next;

    FirstStepsViewModel(Live live, Scope scope) {
        this.live = live;
        this.next = scope.derive(() -> judge().stream().toList(), live.snapshot(), live.account(), live.accounts());
    }

    /** One, or none for somebody who needs no leading. */
    ObservableValue<List<Next>> next() {
        return next;
    }

    private Optional<Next> judge() {
        Optional<Account> account = live.account().getValue();
        if (live.accounts().getValue().stream().allMatch(Account::isWatchOnly) || account.isEmpty()) {
            return Optional.of(new Next(Step.ACCOUNT, Optional.empty()));
        }
        if (account.get().isSample()
                || account.get().isWatchOnly()
                || live.snapshot().getValue().isEmpty()
                || hasTakenPart()) {
            return Optional.empty();
        }
        List<Asset> wanted = live.campaigns().stream()
                .map(campaign -> campaign.fund().asset())
                .distinct()
                .toList();
        Optional<Step> step;
        if (lacks(Asset.ETH)) {
            step = Optional.of(Step.FEE_MONEY);
        } else if (wanted.isEmpty()) {
            // The empty list itself says what to do next.
            step = Optional.empty();
        } else {
            step = Optional.of(wanted.stream().allMatch(this::lacks) ? Step.TOKENS : Step.PLEDGE);
        }
        return step.map(found -> new Next(found, account.map(Account::address)));
    }

    private boolean hasTakenPart() {
        return live.campaigns().stream()
                        .anyMatch(campaign ->
                                campaign.isViewersOwn() || !campaign.mine().isZero())
                || live.rounds().stream()
                        .anyMatch(
                                round -> round.isViewersOwn() || !round.given().isZero());
    }

    private boolean lacks(Asset asset) {
        return live.balance(asset).filter(Amount::isZero).isPresent();
    }
}
