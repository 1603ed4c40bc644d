package groundswell.app.funding;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Query;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Planner;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Deploys our contracts, and tells them from anything else by their code. */
public final class Funds {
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

    public Fund at(Address address) {
        String code = node.code(address);
        if (code.equals("0x")) {
            throw Words.refusal("NoContract", address);
        }
        // Both kinds have these two getters.
        Optional<String> token = ask(address, CrowdFund.token());
        Optional<BigInteger> step = ask(address, CrowdFund.step());
        Fund.Kind kind = Stream.of(Fund.Kind.values())
                .filter(ours -> token.isPresent() && step.isPresent() && ours.isCode(code, token.get(), step.get()))
                .findFirst()
                .orElseThrow(() -> Words.refusal("UnknownContract", address));
        return new Fund(
                address, kind, tokens.describe(new Address(token.orElseThrow())), kind.quant(step.orElseThrow()));
    }

    /** The contract will hold the step's asset. */
    public Proposal deploy(Fund.Kind kind, Address from, Amount step) {
        Refusals.require(objectionToStep(step));
        Asset asset = step.asset();
        Call call = Call.deploying(kind.creation(asset.token().hex(), step.units()));
        Plan plan = planner.plan(from, Intent.of(call, new Reverts(asset)));
        List<Detail> details = List.of(
                Detail.of("currency", asset.isEth() ? asset.symbol() : asset.symbol() + " " + asset.token()),
                Detail.of("step", step),
                Detail.of("largest", largestWith(kind, step)));
        return Wording.of(kind == Fund.Kind.CAMPAIGNS ? "deploy" : "deployRounds", asset.symbol())
                .propose(Optional.empty(), Optional.empty(), details, plan);
    }

    private <T> Optional<T> ask(Address address, Query<T> query) {
        try {
            return query.read(node.read(address, query.data()));
        } catch (Reverted absent) {
            return Optional.empty();
        }
    }
}
