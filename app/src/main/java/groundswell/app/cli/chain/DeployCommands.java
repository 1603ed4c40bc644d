package groundswell.app.cli.chain;

import groundswell.app.cli.support.ContractName;
import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.funding.Deployment;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.funding.Proposal;
import groundswell.app.session.Contracts;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "deploy")
public final class DeployCommands {
    static final class Terms {
        @Option(names = "--token", paramLabel = "(ADDRESS|eth)", required = true, descriptionKey = "help.deploy.token")
        String token = "";

        @Option(names = "--step", paramLabel = "AMOUNT", descriptionKey = "help.deploy.step")
        Optional<String> step = Optional.empty();

        @Option(names = "--common", descriptionKey = "help.deploy.common")
        boolean common;
    }

    private final Invocation invocation;

    public DeployCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "crowdfund")
    void crowdfund(
            @Mixin Terms terms,
            @Option(names = "--contract-version", paramLabel = "N", descriptionKey = "help.deploy.contractVersion")
                    Optional<Integer> version) {
        deploy(Fund.Kind.CAMPAIGNS, terms, version.orElse(Fund.Kind.CAMPAIGNS.newestVersion()));
    }

    @Command(name = "quadratic")
    void quadratic(
            @Mixin Terms terms,
            @Option(names = "--contract-version", paramLabel = "N", descriptionKey = "help.deploy.contractVersion")
                    Optional<Integer> version) {
        deploy(Fund.Kind.ROUNDS, terms, version.orElse(Fund.Kind.ROUNDS.newestVersion()));
    }

    private void deploy(Fund.Kind kind, Terms terms, int version) {
        if (terms.common && terms.step.isPresent()) {
            throw Words.refusal("CommonStep");
        }
        Asset asset = invocation.asset(terms.token);
        Amount step = terms.step
                .map(typed -> GlobalOptions.amount("--step", typed, asset))
                .orElseGet(() -> Funds.usualStep(asset));
        Funds funds = invocation.chain().funds();
        if (terms.common) {
            Address common = Funds.common(kind, asset, version).address();
            send(funds.deployCommon(kind, invocation.actor(), asset, version), receipt -> common, true);
        } else {
            Deployment deployment = funds.deployment(kind, invocation.actor(), step, version);
            send(deployment.proposal(), deployment::address, false);
        }
    }

    private void send(Proposal proposal, Function<Receipt, Address> deployed, boolean isCommon) {
        new ProposalSender(invocation).send(proposal, (receipt, json, text) -> {
            Address address = deployed.apply(receipt);
            invocation.chain().funds().awaitCode(address);
            try {
                Contracts contracts = invocation.session().contracts();
                Fund fund = isCommon ? contracts.connectCommon(address) : contracts.connect(address);
                Fund usual = contracts.usual(fund.kind());
                json.setAll(
                        Output.address(address).put("version", fund.version()).put("usual", usual.equals(fund)));
                if (usual.equals(fund)) {
                    text.fact("label.contract", Words.text("cli.deploy.usual", address, ContractName.version(fund)));
                } else {
                    text.fact("label.contract", ContractName.of(fund))
                            .fact("label.note", Words.text("cli.deploy.beside", ContractName.of(usual), address));
                }
            } catch (Failure failure) {
                // Never a refusal: the fee has been paid, and the address must not be lost.
                throw new Failure(
                        failure.name(), Words.text("cli.deploy.notUsual", address, failure.getMessage()), failure);
            }
        });
    }
}
