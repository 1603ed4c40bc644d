package groundswell.app.cli.wallet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.ContractName;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Holding;
import groundswell.app.funding.Holding.Stage;
import groundswell.app.funding.Money;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Rewards;
import groundswell.app.session.Contracts;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(name = "money")
public final class MoneyCommands implements Runnable {
    private final Invocation invocation;

    public MoneyCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Money money = read();
        ObjectNode json = Output.object().put("complete", money.gaps().isEmpty());
        ObjectNode totals = json.putObject("totals");
        for (Stage stage : Stage.values()) {
            json.set(
                    Words.scriptName(stage),
                    Output.array(money.in(stage).stream().map(MoneyCommands::json)));
            totals.set(
                    Words.scriptName(stage),
                    Output.array(money.totals(stage).stream().map(MoneyCommands::json)));
        }
        invocation.result(json, () -> text(money));
    }

    @Command(name = "collect")
    void collect() {
        Money money = read();
        Output output = invocation.output();
        List<Holding> skipped = new ArrayList<>();
        List<Proposal> proposals = money.takeAll(invocation.chain(), (due, refusal) -> {
            skipped.add(due);
            output.note(Words.text("cli.warning", Words.text("money.skipped", due.title(), refusal.getMessage())));
        });
        List<Holding> taken = money.in(Stage.DUE).stream()
                .filter(due -> !skipped.contains(due))
                .toList();
        if (invocation.options().dryRun) {
            output.note(table(taken) + "\n");
        }
        invocation.change(Words.text("cli.would.collect"), () -> {
            send(proposals);
            ObjectNode json = Output.object().put("complete", money.gaps().isEmpty() && skipped.isEmpty());
            json.set("taken", Output.array(taken.stream().map(MoneyCommands::json)));
            output.result(json, () -> Words.text("cli.money.taken") + "\n" + table(taken));
        });
    }

    private void send(List<Proposal> proposals) {
        for (int sent = 0; sent < proposals.size(); sent++) {
            try {
                new ProposalSender(invocation).sendAnother(proposals.get(sent));
            } catch (Refusal refusal) {
                // A refusal would promise that nothing was sent.
                throw sent == 0
                        ? refusal
                        : new Failure(
                                refusal.name(),
                                Words.text("error.PartlyTaken", refusal.getMessage(), sent, proposals.size()));
            }
        }
    }

    private Money read() {
        Node node = invocation.chain().node();
        Rewards rewards = invocation.session().rewards();
        Contracts contracts = invocation.session().contracts();
        Money money = invocation
                .options()
                .contract
                .map(only -> Money.read(
                        node, rewards, List.of(invocation.chain().funds().at(only)), invocation.actor()))
                .orElseGet(() -> Money.read(node, rewards, contracts.all(), invocation.actor())
                        .and(Money.unread(contracts.unreadable())));
        money.holdings().forEach(holding -> invocation.meet(holding.fund()));
        money.gaps().forEach(gap -> invocation.output().note(Words.text("cli.warning", gap)));
        return money;
    }

    private static String text(Money money) {
        if (money.holdings().isEmpty()) {
            return Words.text("cli.money.none");
        }
        String stages = Stream.of(Stage.values())
                .filter(stage -> !money.in(stage).isEmpty())
                .map(stage -> Words.text("money.stage", stage)
                        + money.totals(stage).stream()
                                .map(total -> "  " + Words.amounts().exact(total))
                                .collect(Collectors.joining())
                        + "\n" + table(money.in(stage)))
                .collect(Collectors.joining("\n\n"));
        return money.in(Stage.DUE).isEmpty() ? stages : stages + "\n\n" + Words.text("cli.money.hint");
    }

    private static TextTable table(List<Holding> holdings) {
        TextTable table = new TextTable("  ", 1);
        holdings.forEach(holding -> table.row(
                Words.text("holding", holding.kind()),
                holding.amount(),
                Words.text("cli.contract", holding.fund().address().brief(), ContractName.version(holding.fund())),
                Words.text(
                        holding.fund().holds(Fund.Kind.ROUNDS) ? "cli.money.round" : "cli.money.campaign",
                        Long.toString(holding.number())),
                holding.title()));
        return table;
    }

    private static ObjectNode json(Holding holding) {
        ObjectNode json = Output.object()
                .put("kind", Words.scriptName(holding.kind()))
                .put("contract", holding.fund().address().toString())
                .put("version", ContractName.number(holding.fund()))
                .put(subject(holding), holding.number())
                .put("title", holding.title());
        return json.setAll(json(holding.amount()));
    }

    private static ObjectNode json(Amount amount) {
        Asset asset = amount.asset();
        return Output.object()
                .put("amount", amount.plain())
                .put("symbol", asset.symbol())
                .put("token", asset.isEth() ? "eth" : asset.token().toString());
    }

    private static String subject(Holding holding) {
        return holding.fund().holds(Fund.Kind.ROUNDS) ? "round" : "campaign";
    }
}
