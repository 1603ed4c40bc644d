package groundswell.app.funding;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Words;
import groundswell.contracts.AccountProbe;
import groundswell.contracts.ClassicFund;
import groundswell.contracts.Create2;
import groundswell.contracts.Query;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.NodeRejection;
import groundswell.wallet.node.Patience;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Planner;
import groundswell.wallet.tx.Transaction;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Deploys our contracts, at a common address or a new one, and finds what others deployed. */
public final class Funds {
    private static final Duration CODE_PATIENCE = Duration.ofSeconds(20);
    private static final int ASKS_FOR_MISSING_CODE = 3;
    private static final Address DEPLOYER = new Address(Create2.DEPLOYER);

    private final Node node;
    private final Tokens tokens;
    private final Planner planner;
    private final Supplier<List<Transaction>> journal;
    private final ContractProof proof;
    private final PayeeRule payees;

    public Funds(Node node, Tokens tokens, Planner planner) {
        this(node, tokens, planner, List::of, List::of);
    }

    Funds(
            Node node,
            Tokens tokens,
            Planner planner,
            Supplier<List<Transaction>> journal,
            Supplier<List<Asset>> currencies) {
        this.node = node;
        this.tokens = tokens;
        this.planner = planner;
        this.journal = journal;
        this.proof = new ContractProof(journal);
        this.payees = new PayeeRule(node, tokens, currencies);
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

    /** Of version 1, as are all contracts of the methods here that take no version. */
    public static Fund common(Fund.Kind kind, Asset asset) {
        return common(kind, asset, 1);
    }

    /** The contract at a kind's and an asset's common address, whether or not anybody has deployed it yet. */
    public static Fund common(Fund.Kind kind, Asset asset, int version) {
        BigInteger step = usualStep(asset).units();
        return new Fund(
                new Address(
                        Create2.addressOf(kind.creation(version, asset.token().hex(), step))),
                kind,
                asset,
                kind.quant(step),
                version);
    }

    /** An asset's common contracts of every kind and version, each kind's oldest first. */
    public static List<Fund> allCommon(Asset asset) {
        return Stream.of(Fund.Kind.values())
                .flatMap(kind -> kind.versions().mapToObj(version -> common(kind, asset, version)))
                .toList();
    }

    /** Refuses anything but our contracts and a classic one, and says what is there instead. */
    public Fund at(Address address) {
        return new ContractRecogniser(node, tokens, address).fund();
    }

    /**
     * Whether the contract could hold forged records: its address does not follow from our creation code, and the
     * journal does not show that it was deployed from here. So is every classic one. Does not ask the node.
     */
    public boolean isUnproven(Fund fund) {
        return proof.isUnproven(fund);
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

    /** Which of the common contracts are deployed, all in one call. Empty if the node does not take such a call. */
    @API(status = API.Status.INTERNAL)
    public Optional<Set<Fund>> deployedAmong(List<Fund> common) {
        Query<List<BigInteger>> probe = AccountProbe.codeSizes(
                common.stream().map(fund -> fund.address().hex()).toList());
        Set<Fund> seen = new HashSet<>();
        try {
            // A lagging node would leave some out, and the next call may reach another.
            for (int asked = 0; asked < ASKS_FOR_MISSING_CODE && seen.size() < common.size(); asked++) {
                Optional<List<BigInteger>> sizes = probe.read(node.call(Address.ZERO, Call.deploying(probe.data())))
                        .filter(found -> found.size() == common.size());
                if (sizes.isEmpty()) {
                    return Optional.empty();
                }
                IntStream.range(0, common.size())
                        .filter(i -> sizes.get().get(i).signum() > 0)
                        .mapToObj(common::get)
                        .forEach(seen::add);
            }
            return Optional.of(seen);
        } catch (NodeRejection | Reverted unsupported) {
            return Optional.empty();
        }
    }

    /** Whether any campaign was ever launched on it, or any round created. */
    public boolean hasCampaigns(Fund fund) {
        Query<Long> count = ClassicFund.count();
        return count.read(node.read(fund.address(), count.data())).orElseThrow(NodeFailure::garbled) > 0;
    }

    /** Gives a new contract some time to show, since behind a load balancer the next node may lack its block. */
    public void awaitCode(Address deployed) {
        Patience.await(CODE_PATIENCE, () -> Optional.of(deployed).filter(this::hasCode));
    }

    public Deployment deployment(Fund.Kind kind, Address from, Amount step) {
        return deployment(kind, from, step, 1);
    }

    /** A contract that will hold the step's asset, at the first free address that proves it, if the network has one. */
    public Deployment deployment(Fund.Kind kind, Address from, Amount step, int version) {
        Refusals.require(objectionToStep(step));
        Asset asset = step.asset();
        String creation = kind.creation(version, asset.token().hex(), step.units());
        IntFunction<String> addresses = Create2.addressesOf(creation);
        OptionalInt salt = hasDeployer()
                ? IntStream.range(1, Create2.SALTS)
                        .filter(tried -> !hasCode(new Address(addresses.apply(tried))))
                        .findFirst()
                : OptionalInt.empty();
        if (salt.isEmpty()) {
            return Deployment.direct(deploy(kind, from, step, version));
        }
        // The deployer would hide the constructor's reason.
        tokens.describe(asset.token());
        Fund fund =
                new Fund(new Address(addresses.apply(salt.getAsInt())), kind, asset, kind.quant(step.units()), version);
        Intent intent =
                throughDeployer(fund, salt.getAsInt(), "AlreadyDeployed.same").identifiedBy(creation);
        return Deployment.salted(
                propose(kind == Fund.Kind.CAMPAIGNS ? "deploy" : "deployRounds", fund, from, intent),
                creation,
                salt.getAsInt(),
                journal);
    }

    /** Without the deployer, so that the receipt names the contract. Others cannot prove it: prefer {@link #deployment}. */
    public Proposal deploy(Fund.Kind kind, Address from, Amount step) {
        return deploy(kind, from, step, 1);
    }

    private Proposal deploy(Fund.Kind kind, Address from, Amount step, int version) {
        Refusals.require(objectionToStep(step));
        Asset asset = step.asset();
        Call call = Call.deploying(kind.creation(version, asset.token().hex(), step.units()));
        Plan plan = planner.plan(from, Intent.of(call, new Reverts(asset)));
        return Wording.of(kind == Fund.Kind.CAMPAIGNS ? "deploy" : "deployRounds", asset.symbol())
                .propose(Optional.empty(), Optional.empty(), details(kind, step, version), plan)
                .with(Detail.caution(Words.text("unproven.willBe")));
    }

    public Proposal deployCommon(Fund.Kind kind, Address from, Asset asset) {
        return deployCommon(kind, from, asset, 1);
    }

    /** Puts the contract that {@link #common} names at its address. */
    public Proposal deployCommon(Fund.Kind kind, Address from, Asset asset, int version) {
        Fund fund = common(kind, asset, version);
        Refusals.require(Refusals.unless(!isDeployed(fund), "AlreadyDeployed", fund.address()));
        Refusals.require(Refusals.unless(hasDeployer(), "NoDeployer", DEPLOYER));
        return propose(
                kind == Fund.Kind.CAMPAIGNS ? "deployCommon" : "deployCommonRounds",
                fund,
                from,
                throughDeployer(fund, 0, "AlreadyDeployed"));
    }

    PayeeRule payees() {
        return payees;
    }

    /** Each of its reviews says if the contract is unproven. */
    ProposalBuilder proposalBuilder(Fund fund, Address actor, List<Detail> details) {
        return new ProposalBuilder(planner, fund, actor, details).with(cautions(fund));
    }

    /** For the campaign's viewer. */
    ProposalBuilder proposalBuilder(Campaign campaign) {
        return proposalBuilder(
                campaign.fund(),
                campaign.viewer(),
                List.of(Detail.which("campaign", campaign.number(), campaign.creator())));
    }

    List<Detail> cautions(Fund fund) {
        return isUnproven(fund)
                ? List.of(Detail.caution(Words.text(fund.isClassic() ? "classic.unknownCode" : "unproven.review")))
                : List.of();
    }

    private Intent throughDeployer(Fund fund, int salt, String taken) {
        // The deployer reverts without a reason, also when somebody else came first.
        return Intent.of(
                Call.of(DEPLOYER, Create2.deploy(fund.creation(), salt)),
                data -> isDeployed(fund)
                        ? Words.refusal(taken, fund.address())
                        : new Reverts(fund.asset()).apply(data));
    }

    private Proposal propose(String key, Fund fund, Address from, Intent intent) {
        return Wording.of(key, fund.asset().symbol())
                .propose(
                        Optional.of(DEPLOYER),
                        Optional.empty(),
                        details(fund.kind(), fund.step(), fund.version()),
                        planner.plan(from, intent))
                .with(Detail.of("address", fund.address()));
    }

    private boolean hasDeployer() {
        return Create2.isDeployer(node.code(DEPLOYER));
    }

    private boolean hasCode(Address address) {
        return !node.code(address).equals("0x");
    }

    private static List<Detail> details(Fund.Kind kind, Amount step, int version) {
        Asset asset = step.asset();
        return List.of(
                Detail.of("currency", asset.isEth() ? asset.symbol() : asset.symbol() + " " + asset.token()),
                Detail.of("step", step),
                Detail.of("largest", largestWith(kind, step)),
                Detail.of("version", version));
    }
}
