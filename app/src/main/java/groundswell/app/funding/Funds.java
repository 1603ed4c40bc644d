package groundswell.app.funding;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Words;
import groundswell.contracts.Create2;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Patience;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Planner;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Deploys our contracts, at a common address or a new one, and finds what others deployed. */
public final class Funds {
    private static final Duration CODE_PATIENCE = Duration.ofSeconds(20);

    private final Node node;
    private final Tokens tokens;
    private final Planner planner;

    public Funds(Node node, Tokens tokens, Planner planner) {
        this.node = node;
        this.tokens = tokens;
        this.planner = planner;
    }

    /** A hundredth of a token that counts like money, and a billionth of one that counts like ETH. */
    public static Amount usualStep(Asset asset) {
        int keptDecimals = asset.decimals() > 8 ? 9 : asset.decimals() > 6 ? 6 : 2;
        return asset.units(BigInteger.TEN.pow(Math.max(0, asset.decimals() - keptDecimals)));
    }

    public static Optional<Refusal> objectionToStep(Amount step) {
        if (step.isZero()) {
            return Optional.of(Words.refusal("ZeroStep"));
        }
        return step.units().bitLength() > 256 ? Optional.of(Words.refusal("Overflow.step")) : Optional.empty();
    }

    /** The most that one campaign or round can take on a contract with this step. */
    public static Amount largestWith(Fund.Kind kind, Amount step) {
        return step.asset().units(kind.quant(step.units()).max());
    }

    /** The contract at a kind's and an asset's common address, whether or not anybody has deployed it yet. */
    public static Fund common(Fund.Kind kind, Asset asset) {
        BigInteger step = usualStep(asset).units();
        return new Fund(
                new Address(Create2.addressOf(kind.creation(asset.token().hex(), step))),
                kind,
                asset,
                kind.quant(step));
    }

    /** Refuses anything but our contracts and a classic one, and says what is there instead. */
    public Fund at(Address address) {
        return new Recogniser(node, tokens, address).fund();
    }

    /** Empty if there is no usable token at the address. */
    public Optional<Asset> asset(Address token) {
        try {
            return Optional.of(tokens.describe(token));
        } catch (Refusal absent) {
            return Optional.empty();
        }
    }

    /** Nothing else can ever stand at a common address, so any code there is the contract. */
    public boolean isDeployed(Fund common) {
        return hasCode(common.address());
    }

    /** Gives a new contract some time to show, since behind a load balancer the next node may lack its block. */
    public void awaitCode(Address deployed) {
        Patience.await(CODE_PATIENCE, () -> Optional.of(deployed).filter(this::hasCode));
    }

    /** The contract will hold the step's asset. */
    public Proposal deploy(Fund.Kind kind, Address from, Amount step) {
        Refusals.require(objectionToStep(step));
        Asset asset = step.asset();
        Call call = Call.deploying(kind.creation(asset.token().hex(), step.units()));
        Plan plan = planner.plan(from, Intent.of(call, new Reverts(asset)));
        return Wording.of(kind == Fund.Kind.CAMPAIGNS ? "deploy" : "deployRounds", asset.symbol())
                .propose(Optional.empty(), Optional.empty(), details(kind, step), plan);
    }

    /** Puts the contract that {@link #common} names at its address. */
    public Proposal deployCommon(Fund.Kind kind, Address from, Asset asset) {
        Fund fund = common(kind, asset);
        Refusals.require(Refusals.unless(!isDeployed(fund), "AlreadyDeployed", fund.address()));
        Address deployer = new Address(Create2.DEPLOYER);
        Refusals.require(Refusals.unless(Create2.isDeployer(node.code(deployer)), "NoDeployer", deployer));
        Call call = Call.of(
                deployer,
                Create2.deploy(kind.creation(asset.token().hex(), fund.quant().step())));
        // The deployer reverts without a reason, also when somebody else came first.
        Intent intent = Intent.of(
                call,
                data -> isDeployed(fund)
                        ? Words.refusal("AlreadyDeployed", fund.address())
                        : new Reverts(asset).apply(data));
        List<Detail> details = new ArrayList<>(details(kind, fund.step()));
        details.add(Detail.of("address", fund.address()));
        return Wording.of(kind == Fund.Kind.CAMPAIGNS ? "deployCommon" : "deployCommonRounds", asset.symbol())
                .propose(Optional.of(deployer), Optional.empty(), List.copyOf(details), planner.plan(from, intent));
    }

    private boolean hasCode(Address address) {
        return !node.code(address).equals("0x");
    }

    private static List<Detail> details(Fund.Kind kind, Amount step) {
        Asset asset = step.asset();
        return List.of(
                Detail.of("currency", asset.isEth() ? asset.symbol() : asset.symbol() + " " + asset.token()),
                Detail.of("step", step),
                Detail.of("largest", largestWith(kind, step)));
    }
}
