package groundswell.app.ui.contracts;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.session.Contracts;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Scope;
import groundswell.wallet.Address;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** The common contracts of the newest version that this network lacks, and deploying one. */
final class CommonContractsViewModel {
    final ObservableValue<List<Fund>> missing;
    /** Why none can be deployed; empty if they can. */
    final ObservableValue<String> obstacle;

    private final Live live;
    private final Dialogs dialogs;
    private final Contracts contracts;
    private final Funds funds;

    CommonContractsViewModel(Live live, Dialogs dialogs, Contracts contracts, Funds funds, Scope scope) {
        this.live = live;
        this.dialogs = dialogs;
        this.contracts = contracts;
        this.funds = funds;
        ObservableValue<List<Fund>> present = scope.derive(live::funds, live.snapshot());
        this.missing = new Loader<>(live, scope, present, changed -> contracts.newestMissing())
                .value()
                .map(loaded -> loaded.orElse(List.of()));
        this.obstacle = live.accountObstacle(scope);
    }

    void deploy(Fund fund) {
        Address from = live.account().getValue().orElseThrow().address();
        dialogs.review(
                fund,
                () -> funds.deployCommon(fund.kind(), from, fund.asset(), fund.version()),
                receipt -> live.change(() -> contracts.noteDeployed(fund), () -> {}, dialogs::report));
    }
}
