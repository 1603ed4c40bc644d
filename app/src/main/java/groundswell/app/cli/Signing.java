package groundswell.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.funding.Proposal;
import groundswell.app.session.Accounts;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.AmountFormat;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Plan;
import java.util.Optional;

/** Takes a proposal from its review to its receipt. Every command that sends comes through here. */
final class Signing {
    private final Invocation invocation;

    Signing(Invocation invocation) {
        this.invocation = invocation;
    }

    void send(Proposal proposal) {
        send(proposal, (receipt, json, text) -> {});
    }

    /** What a command adds to the result that all sending commands share. */
    @FunctionalInterface
    interface Addition {
        void add(Receipt receipt, ObjectNode json, Table text);
    }

    void send(Proposal proposal, Addition addition) {
        Output output = invocation.output();
        output.note(review(proposal) + "\n");
        invocation.change("send this", () -> {
            Receipt receipt = carryOut(proposal);
            ObjectNode json = Output.object();
            Table text = new Table("  ");
            addition.add(receipt, json, text);
            text.row("Transaction", receipt.tx())
                    .row("Block", Long.toString(receipt.block()))
                    .row("Fee", Words.amounts().roughly(receipt.fee()));
            output.result(json.put("tx", receipt.tx()), () -> proposal.done() + "\n" + text);
        });
    }

    /** For an {@link Addition} that takes further transactions. Each has its own review, and no result. */
    void sendAnother(Proposal proposal) {
        invocation.output().note("\n" + review(proposal) + "\n");
        carryOut(proposal);
        invocation.output().note(proposal.done());
    }

    private Receipt carryOut(Proposal proposal) {
        Signer signer = consent(proposal.plan().from());
        return invocation
                .chain()
                .sender()
                .send(proposal.plan(), signer, (step, tx) -> invocation.output().note("Sent " + tx));
    }

    private Signer consent(Address account) {
        Accounts accounts = invocation.session().accounts();
        Optional<Signer> ready = accounts.signer(account);
        accounts.requireKey(account);
        Prompts prompts = invocation.prompts();
        prompts.confirm("Sign and send?");
        return ready.orElseGet(() ->
                prompts.withPassword("Password for " + account + ": ", password -> accounts.unlock(account, password)));
    }

    private String review(Proposal proposal) {
        Plan plan = proposal.plan();
        Table table = new Table("  ");
        proposal.transfer()
                .ifPresentOrElse(
                        transfer -> table.row("Moves", transfer.amount())
                                .row("From", party(proposal, transfer.from()))
                                .row("To", party(proposal, transfer.to())),
                        () -> table.row("Moves", "Nothing but the fee"));
        proposal.details().forEach(detail -> table.row(detail.label(), detail.value()));
        for (int i = 0; i < plan.steps().size(); i++) {
            table.row("Step " + (i + 1), proposal.describe(plan.steps().get(i)));
        }
        table.row("Network", invocation.session().networkName());
        if (!invocation.session().moneyWarning().isEmpty()) {
            table.row("Warning", invocation.session().moneyWarning());
        }
        proposal.contract().ifPresent(contract -> table.row("Contract", contract));
        AmountFormat amounts = Words.amounts();
        table.row("Account", invocation.name(plan.from()))
                .row(
                        "Fee",
                        "About " + amounts.roughly(plan.likelyFee()) + ", at most "
                                + amounts.roughly(plan.highestFee()))
                .row(
                        "Simulation",
                        plan.fullySimulated()
                                ? "It succeeds."
                                : "The node cannot try the last step yet. It is tried just before it is signed.")
                .row("Outcome", proposal.outcome());
        return proposal.title() + "\n" + table;
    }

    private String party(Proposal proposal, Address address) {
        return proposal.contract().equals(Optional.of(address))
                ? address + " (the contract)"
                : invocation.name(address);
    }
}
