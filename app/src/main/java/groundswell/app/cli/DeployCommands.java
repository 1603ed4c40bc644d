package groundswell.app.cli;

import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Patience;
import java.time.Duration;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "deploy", description = "Deploy a contract of your own.")
final class DeployCommands {
    private static final Duration CODE_PATIENCE = Duration.ofSeconds(20);

    static final class Terms {
        @Option(
                names = "--token",
                paramLabel = "(ADDRESS|eth)",
                required = true,
                description = "What it holds: an ERC-20 token, or ETH.")
        String token = "";

        @Option(
                names = "--step",
                paramLabel = "AMOUNT",
                description =
                        "Every amount must be a multiple of this. By default 0.01 of a 6-decimal token, or one gwei.")
        Optional<String> step = Optional.empty();
    }

    private final Invocation invocation;

    DeployCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "crowdfund", description = "Deploy a campaign contract, and make it the usual one on this network.")
    void crowdfund(@Mixin Terms terms) {
        deploy(Fund.Kind.CAMPAIGNS, terms);
    }

    @Command(name = "quadratic", description = "Deploy a rounds contract, and make it the usual one on this network.")
    void quadratic(@Mixin Terms terms) {
        deploy(Fund.Kind.ROUNDS, terms);
    }

    private void deploy(Fund.Kind kind, Terms terms) {
        Address address = terms.token.equalsIgnoreCase("eth") ? Address.ZERO : Address.parse(terms.token);
        Chain chain = invocation.chain();
        Asset asset = chain.tokens().describe(address);
        Amount chosen = terms.step
                .map(typed -> AmountParser.forCommandLine().parse(typed, asset))
                .orElseGet(() -> Funds.usualStep(asset));
        new Signing(invocation).send(chain.funds().deploy(kind, invocation.actor(), chosen), (receipt, json, text) -> {
            Address contract = receipt.created().orElseThrow();
            connect(contract);
            json.setAll(Output.address(contract));
            text.row("Contract", contract + " (now the usual one)");
        });
    }

    private void connect(Address contract) {
        // Behind a load balancer, the next node asked may not have the block yet.
        Patience.await(
                CODE_PATIENCE,
                () -> Optional.of(invocation.chain().node().code(contract)).filter(code -> !code.equals("0x")));
        try {
            invocation.session().contracts().connect(contract);
        } catch (Failure failure) {
            // Never a refusal: the fee has been paid, and the address must not be lost.
            throw new Failure(
                    failure.name(),
                    "The contract is deployed at " + contract + ", but was not made the usual one. "
                            + failure.getMessage(),
                    failure);
        }
    }
}
