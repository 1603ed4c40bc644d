package groundswell.app.ui.input;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.session.Contracts;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** The way from an older contract to the newest version in its currency, which may have to be deployed first. */
public final class UpgradeViewModel {
    /** What the chosen contract lacks; empty if it is of the newest version, or a classic one, which has its own note. */
    public final ObservableValue<String> note;
    /** Switches to the newest version, or deploys it. */
    public final ObservableValue<Offer> offer;

    private final Live live;
    private final Dialogs dialogs;
    private final Contracts contracts;
    private final Funds funds;
    private final ContractInput contract;

    public UpgradeViewModel(
            Live live, Dialogs dialogs, Contracts contracts, Funds funds, Scope scope, ContractInput contract) {
        this.live = live;
        this.dialogs = dialogs;
        this.contracts = contracts;
        this.funds = funds;
        this.contract = contract;
        ObservableValue<String> account = live.accountObstacle(scope);
        note = scope.derive(
                () -> isOlder()
                        ? Words.text(
                                listed().isPresent() ? "upgrade.chosen" : "upgrade.missing",
                                asset().symbol(),
                                Words.text("upgrade.lacks", kind()))
                        : "",
                contract.chosen,
                contract.currencies);
        offer = scope.derive(
                () -> listed().isPresent()
                        ? new Offer(isOlder(), Words.text("upgrade.use"), "")
                        : new Offer(isOlder(), Words.text("upgrade.deploy", asset().symbol()), account.getValue()),
                contract.chosen,
                contract.currencies,
                account);
    }

    public void upgrade() {
        listed().ifPresentOrElse(contract::choose, this::obtain);
    }

    /** It may be there already: for a token that is no preset, nothing has looked at its common address. */
    private void obtain() {
        Fund common = Funds.common(kind(), asset(), kind().newestVersion());
        Address from = live.account().getValue().orElseThrow().address();
        live.background()
                .fetch(
                        () -> funds.isDeployed(common),
                        isDeployed -> {
                            if (isDeployed) {
                                use(common);
                            } else {
                                dialogs.review(
                                        common,
                                        () -> funds.deployCommon(common.kind(), from, common.asset(), common.version()),
                                        receipt -> use(common));
                            }
                        },
                        dialogs::report);
    }

    /** Not by connecting to it, which would change what a bare campaign number means to a command. */
    private void use(Fund common) {
        live.change(() -> contracts.noteDeployed(common), () -> contract.choose(common), dialogs::report);
    }

    private Optional<Fund> listed() {
        return contract.currencies.getValue().stream()
                .filter(fund -> fund.asset().equals(asset()) && isNewest(fund) && !live.isUnproven(fund))
                .findFirst();
    }

    private boolean isOlder() {
        Fund chosen = contract.chosen.get();
        return !chosen.isClassic() && !isNewest(chosen);
    }

    private Fund.Kind kind() {
        return contract.chosen.get().kind();
    }

    private Asset asset() {
        return contract.chosen.get().asset();
    }

    private static boolean isNewest(Fund fund) {
        return fund.version() == fund.kind().newestVersion();
    }
}
