package groundswell.app.ui.model;

import groundswell.app.funding.Fund;
import groundswell.app.funding.RoundId;
import groundswell.app.funding.Rounds;
import groundswell.wallet.Address;
import java.util.List;

/** A list of matched donors too long for one transaction: each batch is reviewed once the one before is confirmed. */
public final class DonorBatches {
    private DonorBatches() {}

    public static void send(Services services, Fund fund, long round, Address organiser, List<List<Address>> batches) {
        if (batches.isEmpty()) {
            return;
        }
        Rounds rounds = services.session().chain().rounds();
        services.dialogs()
                .review(
                        new RoundId(fund.address(), round),
                        () -> rounds.listDonors(rounds.find(fund, round, organiser), batches.get(0)),
                        receipt -> send(services, fund, round, organiser, batches.subList(1, batches.size())));
    }
}
