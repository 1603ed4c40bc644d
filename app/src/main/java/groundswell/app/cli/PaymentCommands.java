package groundswell.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Payments;
import groundswell.app.funding.Payments.Allowance;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.money.Asset;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands under {@code wallet} that need a chain. */
final class PaymentCommands {
    private final Invocation invocation;

    PaymentCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    CommandLine addTo(CommandLine wallet) {
        return wallet.addSubcommand(new Balance())
                .addSubcommand(new Send())
                .addSubcommand(new Allowances())
                .addSubcommand(new Revoke());
    }

    @Command(name = "balance", description = "Show the account’s ETH, and the tokens of the contracts in use.")
    private final class Balance implements Runnable {
        @Override
        public void run() {
            Address owner = invocation.actor();
            List<Amount> balances = Stream.concat(funds().stream().map(Fund::asset), Stream.of(Asset.ETH))
                    .distinct()
                    .map(asset -> invocation.chain().tokens().balance(asset, owner))
                    .toList();
            Table table = new Table("  ", 0);
            balances.forEach(held ->
                    table.row(held, held.asset().isEth() ? "" : held.asset().token()));
            invocation
                    .output()
                    .result(
                            Output.array(balances.stream().map(PaymentCommands::json)),
                            () -> invocation.name(owner) + "\n" + table);
        }
    }

    @Command(name = "send", description = "Send ETH or a token to an address.")
    private final class Send implements Runnable {
        @Parameters(index = "0", paramLabel = "ADDRESS", description = "Who gets it.")
        Address to = Address.ZERO;

        @Parameters(
                index = "1",
                paramLabel = "AMOUNT",
                description = "In whole tokens, or “all”, which leaves ETH for the fee.")
        String amount = "";

        @Option(names = "--token", paramLabel = "(ADDRESS|eth)", required = true, description = "What to send.")
        String token = "";

        @Override
        public void run() {
            Asset asset = invocation.asset(token);
            Payments payments = invocation.chain().payments();
            Address from = invocation.actor();
            Amount sum = amount.equalsIgnoreCase("all")
                    ? payments.most(from, to, asset)
                    : AmountParser.forCommandLine().parse(amount, asset);
            new Signing(invocation).send(payments.send(from, to, sum));
        }
    }

    @Command(
            name = "allowances",
            description = "List what the contracts in use may take from the account without asking.")
    private final class Allowances implements Runnable {
        @Override
        public void run() {
            List<Allowance> all = allowances(funds());
            Table table = new Table("").row("Contract", "May take");
            all.forEach(allowance -> table.row(allowance.spender(), allowance.inWords()));
            invocation
                    .output()
                    .result(
                            Output.array(all.stream()
                                    .map(allowance -> json(allowance.amount())
                                            .put("spender", allowance.spender().toString()))),
                            () -> all.isEmpty() ? Words.text("allowances.none") : table.toString());
        }
    }

    @Command(name = "revoke", description = "Set a contract’s allowance to zero.")
    private final class Revoke implements Runnable {
        @Parameters(paramLabel = "CONTRACT", description = "As “wallet allowances” lists it.")
        Address spender = Address.ZERO;

        @Override
        public void run() {
            Allowance allowance = allowances(List.of(invocation.chain().funds().at(spender))).stream()
                    .findFirst()
                    .orElseThrow(() -> new Refusal("NoAllowance", "That contract may take nothing from this account."));
            new Signing(invocation).send(invocation.chain().payments().revoke(invocation.actor(), allowance));
        }
    }

    private List<Fund> funds() {
        return invocation.session().contracts().all();
    }

    private List<Allowance> allowances(List<Fund> funds) {
        return invocation.chain().payments().allowances(invocation.actor(), funds);
    }

    private static ObjectNode json(Amount amount) {
        Asset asset = amount.asset();
        return Output.object()
                .put("token", asset.isEth() ? "eth" : asset.token().toString())
                .put("symbol", asset.symbol())
                .put("amount", amount.plain());
    }
}
