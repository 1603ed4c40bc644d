package groundswell.app.ui.contracts;

import groundswell.app.funding.Fund;
import groundswell.app.session.Contracts;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.wallet.Address;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** The common contracts that this network lacks, and deploying one. */
final class CommonContractsViewModel {
    private final Services services;
    private final Live live;
    private final Contracts contracts;
    private final ObservableValue<List<Fund>> missing;
    private final ObservableValue<String> obstacle;

    CommonContractsViewModel(Services services, Scope scope) {
        this.services = services;
        this.live = services.live();
        this.contracts = services.session().contracts();
        ObservableValue<List<Fund>> present = scope.derive(live::funds, live.snapshot());
        this.missing = new Loader<>(services, scope, present, changed -> contracts.missing())
                .value()
                .map(loaded -> loaded.orElse(List.of()));
        this.obstacle = live.accountObstacle(scope);
    }

    ObservableValue<List<Fund>> missing() {
        return missing;
    }

    /** Why none can be deployed; empty if they can. */
    ObservableValue<String> obstacle() {
        return obstacle;
    }

    void deploy(Fund fund) {
        Address from = live.account().getValue().orElseThrow().address();
        services.dialogs()
                .review(
                        fund,
                        () -> services.session().chain().funds().deployCommon(fund.kind(), from, fund.asset()),
                        receipt -> list(fund));
    }

    private void list(Fund deployed) {
        services.background()
                .run(
                        () -> {
                            contracts.noteDeployed(deployed);
                            live.catchUp();
                        },
                        () -> {},
                        services.dialogs()::report);
    }
}
