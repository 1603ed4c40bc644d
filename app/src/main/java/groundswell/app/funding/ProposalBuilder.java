package groundswell.app.funding;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Transfer;
import groundswell.app.funding.Proposal.Wording;
import groundswell.contracts.Permit;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.SignedPermit;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Planner;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Simulates one account's call to a contract, and puts it with its words into a {@link Proposal}. */
record ProposalBuilder(Planner planner, Fund fund, Address actor, List<Detail> details) {
    ProposalBuilder with(List<Detail> more) {
        return new ProposalBuilder(
                planner,
                fund,
                actor,
                Stream.concat(details.stream(), more.stream()).toList());
    }

    /** A call that moves no money. */
    Proposal call(Wording wording, String data) {
        return propose(wording, Optional.empty(), intent(data));
    }

    /** The same, for data that holds a time counted from now. A repeat is known by {@code identity}. */
    Proposal call(Wording wording, String data, String identity) {
        return propose(wording, Optional.empty(), intent(data).identifiedBy(identity));
    }

    /** The same, with data that is made anew when it is signed. */
    Proposal callRenewed(Wording wording, Supplier<String> data, String identity) {
        Intent intent = Intent.renewed(() -> Call.of(fund.address(), data.get()), reverts());
        return propose(wording, Optional.empty(), intent.identifiedBy(identity));
    }

    Proposal payIn(Wording wording, Amount amount, String data, Function<Permit, String> dataWithPermit) {
        Intent intent = fund.isClassic()
                ? Intent.approving(fund.address(), amount, data, reverts())
                : Intent.paying(
                        fund.address(), amount, data, permit -> dataWithPermit.apply(forContract(permit)), reverts());
        return propose(wording, Optional.of(new Transfer(amount, actor, fund.address())), intent);
    }

    Proposal payOut(Wording wording, Amount amount, Address to, String data) {
        return propose(wording, Optional.of(new Transfer(amount, fund.address(), to)), intent(data));
    }

    private Proposal propose(Wording wording, Optional<Transfer> transfer, Intent intent) {
        return wording.propose(Optional.of(fund.address()), transfer, details, planner.plan(actor, intent));
    }

    private Function<String, Refusal> reverts() {
        return reverts(fund);
    }

    static Function<String, Refusal> reverts(Fund fund) {
        Reverts general = new Reverts(fund.asset());
        return fund.isClassic() ? data -> ClassicReverts.explain(data).orElseGet(() -> general.apply(data)) : general;
    }

    private Intent intent(String data) {
        return Intent.of(Call.of(fund.address(), data), reverts());
    }

    private static Permit forContract(SignedPermit permit) {
        return new Permit(permit.deadline().getEpochSecond(), permit.v(), permit.r(), permit.s());
    }
}
