package groundswell.app.cli.wallet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Status;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.tx.SpeedUpRefusal;
import groundswell.wallet.tx.Tracker;
import groundswell.wallet.tx.Transaction;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "tx")
public final class TransactionCommands {

    private final Invocation invocation;

    public TransactionCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "list")
    void list() {
        Tracker tracker = invocation.chain().tracker();
        Output output = invocation.output();
        try {
            if (!invocation.options().dryRun) {
                tracker.refresh();
            }
        } catch (NodeFailure offline) {
            output.note(Words.text("cli.tx.lastKnown", offline.getMessage()));
        }
        tracker.damaged().forEach(file -> output.note(Words.text("transactions.damaged", file)));
        List<Transaction> all = tracker.transactions().stream()
                .filter(tx ->
                        invocation.options().account.map(tx.from()::equals).orElse(true))
                .toList();
        output.result(
                Output.array(all.stream().map(TransactionCommands::json)),
                () -> all.isEmpty()
                        ? Words.text("transactions.none")
                        : all.stream().map(this::text).collect(Collectors.joining("\n\n")));
        if (!invocation.options().dryRun) {
            all.stream().filter(Transaction::isNews).forEach(tx -> tracker.told(tx.hash()));
        }
    }

    @Command(name = "speed-up")
    void speedUp(@Parameters(paramLabel = "HASH", descriptionKey = "help.tx.hash") String hash) {
        Transaction waiting = find(hash);
        try {
            replace(invocation.chain().payments().speedUp(waiting));
        } catch (SpeedUpRefusal refusal) {
            throw new Refusal(refusal.name(), Words.text("cli.tx.cancelInstead", refusal.getMessage(), waiting.hash()));
        }
    }

    @Command(name = "cancel")
    void cancel(@Parameters(paramLabel = "HASH", descriptionKey = "help.tx.hash") String hash) {
        replace(invocation.chain().payments().cancel(find(hash)));
    }

    @Command(name = "stop-waiting")
    void stopWaiting(@Parameters(paramLabel = "HASH", descriptionKey = "help.tx.hash") String hash) {
        Transaction waiting = find(hash);
        invocation
                .output()
                .note(Untrusted.line(waiting.title()) + "\n" + TextTable.wrap(Words.text("stopWaiting.text"), ""));
        invocation.change(Words.text("cli.would.stopWaiting"), () -> {
            invocation.prompts().confirm(Words.text("stopWaiting.title"));
            invocation.chain().tracker().stopWaiting(waiting);
            invocation.result(Output.object().put("tx", waiting.hash()), () -> Words.text("journal.givenUp"));
        });
    }

    private void replace(Proposal proposal) {
        new ProposalSender(invocation).send(proposal);
    }

    private Transaction find(String typed) {
        String start = typed.strip().toLowerCase(Locale.ROOT);
        List<Transaction> found = invocation.chain().tracker().transactions().stream()
                .filter(tx -> start.length() > 2 && tx.hash().startsWith(start))
                .toList();
        if (found.size() != 1) {
            throw Words.refusal(found.isEmpty() ? "NoSuchTransaction" : "NoSuchTransaction.several");
        }
        return found.get(0);
    }

    private static JsonNode json(Transaction tx) {
        ObjectNode json = Output.object()
                .put("tx", tx.hash())
                .put("status", Words.scriptName(Status.of(tx)))
                .put("title", tx.title())
                .put("account", tx.from().toString())
                .put("nonce", tx.nonce())
                .put("signed", tx.signedAt().toString())
                .put("reason", tx.fate().reason());
        return tx.fate().isMined()
                ? json.put("block", tx.fate().block())
                        .put("fee", tx.fate().fee().plain())
                : json.putNull("block").putNull("fee");
    }

    private String text(Transaction tx) {
        TextTable table = new TextTable("  ")
                .fact(
                        "label.status",
                        (Words.text("transactions.status", Status.of(tx)) + ". "
                                        + tx.fate().reason())
                                .strip())
                .fact("label.hash", tx.hash())
                .fact("label.account", invocation.name(tx.from()))
                .fact("label.signed", tx.signedAt());
        if (tx.fate().isMined()) {
            table.fact("label.block", Long.toString(tx.fate().block()))
                    .fact("label.fee", Words.amounts().roughly(tx.fate().fee()));
        }
        return Untrusted.line(tx.title()) + "\n" + table;
    }
}
