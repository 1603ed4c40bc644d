package groundswell.app.cli.support;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.funding.BalanceChange;
import groundswell.app.funding.Proposal;
import groundswell.app.session.Accounts;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.AmountFormat;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.ExternalSigner;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Sender;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Takes a proposal from its review to its receipt. Every command that sends comes through here. */
public final class ProposalSender {
    private final Invocation invocation;

    public ProposalSender(Invocation invocation) {
        this.invocation = invocation;
    }

    public void send(Proposal proposal) {
        send(proposal, (receipt, json, text) -> {});
    }

    /** What a command adds to the result that all sending commands share. */
    @FunctionalInterface
    public interface Addition {
        void add(Receipt receipt, ObjectNode json, TextTable text);
    }

    public void send(Proposal proposal, Addition addition) {
        send(proposal, receipt -> proposal.done(), addition);
    }

    /** For an action of which only the receipt tells what is {@code done}. */
    public void send(Proposal proposal, Function<Receipt, String> done, Addition addition) {
        Output output = invocation.output();
        showReview(proposal);
        invocation.change(Words.text("cli.would.send"), () -> {
            Receipt receipt = carryOut(proposal);
            invocation.session().makeDurable(receipt);
            ObjectNode json = Output.object();
            TextTable text = new TextTable("  ");
            addition.add(receipt, json, text);
            text.fact("label.transaction", receipt.tx())
                    .fact("label.block", Long.toString(receipt.block()))
                    .fact("label.fee", Words.amounts().roughly(receipt.fee()));
            output.result(json.put("tx", receipt.tx()), () -> done.apply(receipt) + "\n" + text);
            invocation.chain().tracker().told(receipt.tx());
        });
    }

    /** For an {@link Addition} that takes further transactions. Each has its own review, and no result. */
    public Receipt sendAnother(Proposal proposal) {
        invocation.output().note("\n" + review(proposal) + "\n");
        Receipt receipt = carryOut(proposal);
        invocation.session().makeDurable(receipt);
        invocation.output().note(proposal.done());
        invocation.chain().tracker().told(receipt.tx());
        return receipt;
    }

    public void showReview(Proposal proposal) {
        invocation.output().note(review(proposal) + "\n");
    }

    private Receipt carryOut(Proposal proposal) {
        Sender sender = invocation.chain().sender();
        Output output = invocation.output();
        return sender.resume(proposal.plan(), (step, tx) -> output.note(Words.text("cli.review.resumed", tx)))
                .orElseGet(() -> {
                    sender.requireNew(proposal.plan());
                    return proposal.send(
                            sender,
                            consent(proposal.plan().from()),
                            (step, tx) -> output.note(Words.text("cli.review.sent", tx)));
                });
    }

    private Signer consent(Address account) {
        Accounts accounts = invocation.session().accounts();
        Optional<Signer> ready = accounts.signer(account);
        accounts.requireKey(account);
        Prompts prompts = invocation.prompts();
        prompts.confirm(Words.text("cli.review.confirm"));
        ready.filter(ExternalSigner.class::isInstance)
                .ifPresent(wallet -> invocation.output().note(Words.text("review.inWallet")));
        return ready.orElseGet(() -> prompts.withPasswordOf(account, password -> accounts.unlock(account, password)));
    }

    private String review(Proposal proposal) {
        Plan plan = proposal.plan();
        TextTable table = new TextTable("  ");
        proposal.transfer()
                .ifPresent(transfer -> invocation
                        .session()
                        .names()
                        .lookUp(Stream.of(transfer.from(), transfer.to())
                                .filter(party -> !party.equals(plan.from())
                                        && !proposal.contract().equals(Optional.of(party)))
                                .toList()));
        proposal.transfer()
                .ifPresentOrElse(
                        transfer -> table.fact("label.moves", transfer.amount())
                                .fact("label.from", party(proposal, transfer.from()))
                                .fact("label.to", party(proposal, transfer.to())),
                        () -> table.fact(
                                "label.moves",
                                plan.isReplacement()
                                        ? Words.text("cli.review.nothingMore")
                                        : Words.text("cli.review.onlyFee")));
        proposal.details().forEach(detail -> table.row(detail.label(), detail.value()));
        for (int i = 0; i < plan.steps().size(); i++) {
            table.row(
                    Words.text("cli.review.step", i + 1),
                    proposal.describe(plan.steps().get(i)));
        }
        table.fact("label.network", invocation.session().networkName());
        if (!invocation.session().moneyWarning().isEmpty()) {
            table.fact("label.warning", invocation.session().moneyWarning());
        }
        proposal.contract().ifPresent(contract -> table.fact("label.contract", invocation.contractName(contract)));
        if (!plan.isReplacement()) {
            BalanceChange.of(invocation.chain().tokens(), List.of(proposal))
                    .forEach(change -> table.fact("label.balance", change.inWords()));
        }
        AmountFormat amounts = Words.amounts();
        table.fact("label.account", invocation.name(plan.from()))
                .fact(
                        "label.fee",
                        Words.text(
                                "cli.review.fee",
                                amounts.roughly(plan.likelyFee()),
                                amounts.roughly(plan.highestFee())))
                .fact(
                        "label.simulation",
                        switch (plan.simulation()) {
                            case WHOLE -> Words.text("cli.review.simulated");
                            case ALL_BUT_LAST -> Words.text("cli.review.partlySimulated");
                            case WITHOUT_EARLIER -> Words.text("cli.review.simulatedAlone");
                            case NONE -> Words.text("cli.review.notSimulated");
                        })
                .fact("label.outcome", proposal.outcome());
        return proposal.title() + "\n" + table;
    }

    private String party(Proposal proposal, Address address) {
        return proposal.contract().equals(Optional.of(address))
                ? Words.text("cli.review.contract", address)
                : invocation.name(address);
    }
}
