package groundswell.app.cli.wallet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Payments;
import groundswell.app.funding.Payments.Allowance;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands under {@code wallet} that need a chain. */
public final class PaymentCommands {
    private final Invocation invocation;

    public PaymentCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    public List<Runnable> all() {
        return List.of(new Balance(), new Send(), new Allowances(), new Revoke());
    }

    @Command(name = "balance")
    private final class Balance implements Runnable {
        @Override
        public void run() {
            Address owner = invocation.actor();
            List<Amount> balances = Stream.concat(funds().stream().map(Fund::asset), Stream.of(Asset.ETH))
                    .distinct()
                    .map(asset -> invocation.chain().tokens().balance(asset, owner))
                    .toList();
            TextTable table = new TextTable("  ", 0);
            balances.forEach(held ->
                    table.row(held, held.asset().isEth() ? "" : held.asset().token()));
            invocation.result(
                    Output.array(balances.stream().map(PaymentCommands::json)),
                    () -> invocation.name(owner) + "\n" + table);
        }
    }

    @Command(name = "send")
    private final class Send implements Runnable {
        @Parameters(index = "0", paramLabel = "ADDRESS", descriptionKey = "help.wallet.send.address")
        Address to = Address.ZERO;

        @Parameters(index = "1", paramLabel = "AMOUNT", descriptionKey = "help.wallet.send.amount")
        String amount = "";

        @Option(
                names = "--token",
                paramLabel = "(ADDRESS|eth)",
                required = true,
                descriptionKey = "help.wallet.send.token")
        String token = "";

        @Override
        public void run() {
            Asset asset = invocation.asset(token);
            Payments payments = invocation.chain().payments();
            Address from = invocation.actor();
            Amount sum = amount.equalsIgnoreCase("all")
                    ? payments.most(from, to, asset)
                    : GlobalOptions.amount("AMOUNT", amount, asset);
            new ProposalSender(invocation).send(payments.send(from, to, sum));
        }
    }

    @Command(name = "allowances")
    private final class Allowances implements Runnable {
        @Override
        public void run() {
            List<Allowance> all = allowances();
            TextTable table = new TextTable("").headings("label.contract", "label.mayTake");
            all.forEach(allowance -> table.row(invocation.contractName(allowance.spender()), allowance.inWords()));
            invocation.result(
                    Output.array(all.stream()
                            .map(allowance -> json(allowance.amount())
                                    .put("spender", allowance.spender().toString()))),
                    () -> all.isEmpty() ? Words.text("allowances.none") : table.toString());
        }
    }

    @Command(name = "revoke")
    private final class Revoke implements Runnable {
        @Parameters(paramLabel = "CONTRACT", descriptionKey = "help.wallet.revoke.contract")
        Address spender = Address.ZERO;

        @Override
        public void run() {
            Allowance allowance = allowances().stream()
                    .filter(found -> found.spender().equals(spender))
                    .findFirst()
                    .orElseThrow(() -> Words.refusal("NoAllowance"));
            new ProposalSender(invocation).send(invocation.chain().payments().revoke(invocation.actor(), allowance));
        }
    }

    private List<Fund> funds() {
        return invocation
                .options()
                .contract
                .map(only -> List.of(invocation.chain().funds().at(only)))
                .orElseGet(() -> invocation.session().contracts().all());
    }

    private List<Allowance> allowances() {
        return invocation
                .chain()
                .payments()
                .allowances(
                        invocation.actor(),
                        funds().stream().map(invocation::meet).toList());
    }

    private static ObjectNode json(Amount amount) {
        Asset asset = amount.asset();
        return Output.object()
                .put("token", asset.isEth() ? "eth" : asset.token().toString())
                .put("symbol", asset.symbol())
                .put("amount", amount.plain());
    }
}
