package groundswell.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Status;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.tx.Tracker;
import groundswell.wallet.tx.Transaction;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "tx", description = "List the transactions signed here, or change one that is waiting.")
final class TransactionCommands {
    private static final String HASH = "The transaction’s hash, or enough of its beginning to tell it from the others.";

    private final Invocation invocation;

    TransactionCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(
            name = "list",
            description =
                    "Ask the node about each transaction, send again any that it has lost, and list them, newest first.")
    void list() {
        Tracker tracker = invocation.chain().tracker();
        Output output = invocation.output();
        try {
            if (!invocation.options().dryRun) {
                tracker.refresh();
            }
        } catch (NodeFailure offline) {
            output.note(offline.getMessage() + " This is what was last known.");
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

    @Command(
            name = "speed-up",
            description = "Offer a higher fee for a transaction that is waiting. It still happens only once.")
    void speedUp(@Parameters(paramLabel = "HASH", description = HASH) String hash) {
        replace(invocation.chain().payments().speedUp(find(hash)));
    }

    @Command(name = "cancel", description = "Replace a transaction that is waiting with one that does nothing.")
    void cancel(@Parameters(paramLabel = "HASH", description = HASH) String hash) {
        replace(invocation.chain().payments().cancel(find(hash)));
    }

    private void replace(Proposal proposal) {
        new Signing(invocation).send(proposal);
    }

    private Transaction find(String typed) {
        String start = typed.strip().toLowerCase(Locale.ROOT);
        List<Transaction> found = invocation.chain().tracker().transactions().stream()
                .filter(tx -> start.length() > 2 && tx.hash().startsWith(start))
                .toList();
        if (found.size() != 1) {
            throw new Refusal(
                    "NoSuchTransaction",
                    "That names " + (found.isEmpty() ? "none" : "several")
                            + " of the transactions in “groundswell tx list”.");
        }
        return found.get(0);
    }

    private static JsonNode json(Transaction tx) {
        ObjectNode json = Output.object()
                .put("tx", tx.hash())
                .put("status", Status.of(tx).name().toLowerCase(Locale.ROOT))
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
        Table table = new Table("  ")
                .row(
                        "Status",
                        (Words.text("transactions.status", Status.of(tx)) + ". "
                                        + tx.fate().reason())
                                .strip())
                .row("Hash", tx.hash())
                .row("Account", invocation.name(tx.from()))
                .row("Signed", tx.signedAt());
        if (tx.fate().isMined()) {
            table.row("Block", Long.toString(tx.fate().block()))
                    .row("Fee", Words.amounts().roughly(tx.fate().fee()));
        }
        return Untrusted.line(tx.title()) + "\n" + table;
    }
}
