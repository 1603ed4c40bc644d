package groundswell.app.funding;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Transfer;
import groundswell.app.funding.Proposal.Wording;
import groundswell.contracts.Permit;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.SignedPermit;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Planner;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Simulates one account's call to one of our contracts, and puts it with its words into a {@link Proposal}. */
record Proposer(Planner planner, Fund fund, Address actor, List<Detail> details) {
    Proposer with(List<Detail> more) {
        return new Proposer(
                planner,
                fund,
                actor,
                Stream.concat(details.stream(), more.stream()).toList());
    }

    /** A call that moves no money. */
    Proposal call(Wording wording, String data) {
        return propose(wording, Optional.empty(), intent(data));
    }

    Proposal payIn(Wording wording, Amount amount, String data, Function<Permit, String> dataWithPermit) {
        Intent intent = Intent.paying(
                fund.address(),
                amount,
                data,
                permit -> dataWithPermit.apply(onWire(permit)),
                new Reverts(fund.asset()));
        return propose(wording, Optional.of(new Transfer(amount, actor, fund.address())), intent);
    }

    Proposal payOut(Wording wording, Amount amount, Address to, String data) {
        return propose(wording, Optional.of(new Transfer(amount, fund.address(), to)), intent(data));
    }

    private Proposal propose(Wording wording, Optional<Transfer> transfer, Intent intent) {
        return wording.propose(Optional.of(fund.address()), transfer, details, planner.plan(actor, intent));
    }

    private Intent intent(String data) {
        return Intent.of(Call.of(fund.address(), data), new Reverts(fund.asset()));
    }

    private static Permit onWire(SignedPermit permit) {
        return new Permit(permit.deadline().getEpochSecond(), permit.v(), permit.r(), permit.s());
    }
}
