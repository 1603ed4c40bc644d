package groundswell.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.funding.BalanceChange;
import groundswell.app.funding.Proposal;
import groundswell.app.session.Accounts;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.AmountFormat;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Sender;
import java.util.List;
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
            invocation.chain().tracker().told(receipt.tx());
        });
    }

    /** For an {@link Addition} that takes further transactions. Each has its own review, and no result. */
    void sendAnother(Proposal proposal) {
        invocation.output().note("\n" + review(proposal) + "\n");
        Receipt receipt = carryOut(proposal);
        invocation.output().note(proposal.done());
        invocation.chain().tracker().told(receipt.tx());
    }

    private Receipt carryOut(Proposal proposal) {
        Sender sender = invocation.chain().sender();
        Output output = invocation.output();
        return sender.resume(
                        proposal.plan(),
                        (step, tx) -> output.note(
                                "An earlier run signed this already, as " + tx + ". Nothing new is signed."))
                .orElseGet(() -> {
                    sender.requireNew(proposal.plan());
                    return proposal.send(
                            sender, consent(proposal.plan().from()), (step, tx) -> output.note("Sent " + tx));
                });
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
                        () -> table.row("Moves", plan.isReplacement() ? "Nothing more" : "Nothing but the fee"));
        proposal.details().forEach(detail -> table.row(detail.label(), detail.value()));
        for (int i = 0; i < plan.steps().size(); i++) {
            table.row("Step " + (i + 1), proposal.describe(plan.steps().get(i)));
        }
        table.row("Network", invocation.session().networkName());
        if (!invocation.session().moneyWarning().isEmpty()) {
            table.row("Warning", invocation.session().moneyWarning());
        }
        proposal.contract().ifPresent(contract -> table.row("Contract", contract));
        if (!plan.isReplacement()) {
            BalanceChange.of(invocation.chain().tokens(), List.of(proposal))
                    .forEach(change -> table.row("Balance", change.inWords()));
        }
        AmountFormat amounts = Words.amounts();
        table.row("Account", invocation.name(plan.from()))
                .row(
                        "Fee",
                        "About " + amounts.roughly(plan.likelyFee()) + ", at most "
                                + amounts.roughly(plan.highestFee()))
                .row(
                        "Simulation",
                        plan.isReplacement()
                                ? "None: it replaces a transaction that is waiting."
                                : plan.fullySimulated()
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
