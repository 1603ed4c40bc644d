package groundswell.app.funding;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Transfer;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Planner;
import groundswell.wallet.tx.Sender;
import groundswell.wallet.tx.Transaction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What any wallet does: send money, take an allowance back, and change a transaction that is waiting. */
public final class Payments {
    /** What a contract may take from an account without asking again. */
    public record Allowance(Address spender, Amount amount) {
        private static final int UNLIMITED_BITS = 128;

        public String inWords() {
            return amount.units().bitLength() > UNLIMITED_BITS
                    ? Words.text("allowance.unlimited", amount.asset().symbol())
                    : Words.text("value", amount);
        }
    }

    private final Tokens tokens;
    private final Planner planner;
    private final Sender sender;
    private final Funds funds;

    Payments(Tokens tokens, Planner planner, Sender sender, Funds funds) {
        this.tokens = tokens;
        this.planner = planner;
        this.sender = sender;
        this.funds = funds;
    }

    /** Empty if nothing speaks against the address that can be known without the node. */
    public static Optional<Refusal> objection(Address from, Address to, Asset asset) {
        return PayeeRule.objection(to, asset).or(() -> Refusals.unless(!to.equals(from), "BadRecipient.self"));
    }

    public static Optional<Refusal> objection(Amount amount, Amount balance) {
        if (amount.isZero()) {
            return Optional.of(Words.refusal("ZeroAmount"));
        }
        return amount.exceeds(balance) ? Optional.of(Words.refusal("InsufficientBalance", balance)) : Optional.empty();
    }

    /** What a review would say of paying this address. Refuses one that could never pay the money out again. */
    public List<Detail> cautionsFor(Address payee, Asset asset) {
        return funds.payees().check(payee, asset);
    }

    public Proposal send(Address from, Address to, Amount amount) {
        Asset asset = amount.asset();
        Refusals.require(objection(from, to, asset).or(() -> objection(amount, tokens.balance(asset, from))));
        List<Detail> details = new ArrayList<>(cautionsFor(to, asset));
        Call call = Tokens.transfer(to, amount);
        if (!asset.isEth()) {
            details.add(Detail.of("token", asset.token()));
            if (tokens.answersFalse(from, call)) {
                throw Words.refusal("TokenRefused");
            }
        }
        return Wording.of("send", amount, to.brief())
                .propose(
                        Optional.empty(),
                        Optional.of(new Transfer(amount, from, to)),
                        details,
                        plan(from, call, asset));
    }

    /** All of a token. Of ETH, all but the highest fee and a fifth more, since that moves until the review. */
    public Amount most(Address from, Address to, Asset asset) {
        Amount balance = tokens.balance(asset, from);
        if (!asset.isEth()) {
            return balance;
        }
        // The simulation would fail at such an address, and hide the reason.
        cautionsFor(to, asset);
        BigInteger fee = plan(from, Tokens.transfer(to, asset.units(BigInteger.ONE)), asset)
                .highestFee()
                .units();
        return balance.minusOrZero(asset.units(fee.add(fee.divide(BigInteger.valueOf(5)))));
    }

    /** Those that are not zero: of each contract in its own token, and of the reward contract in all of these. */
    public List<Allowance> allowances(Address owner, List<Fund> contracts) {
        return contracts.stream()
                .filter(fund -> !fund.asset().isEth())
                .flatMap(fund ->
                        Stream.of(Map.entry(fund.address(), fund.asset()), Map.entry(Rewards.CONTRACT, fund.asset())))
                .distinct()
                .map(pair -> new Allowance(pair.getKey(), tokens.allowance(pair.getValue(), owner, pair.getKey())))
                .filter(allowance -> !allowance.amount().isZero())
                .toList();
    }

    public Proposal revoke(Address owner, Allowance allowance) {
        Asset asset = allowance.amount().asset();
        List<Detail> details =
                List.of(Detail.of("spender", allowance.spender()), Detail.of("allowance", allowance.inWords()));
        return Wording.of("revoke", asset.symbol(), allowance.spender().brief())
                .propose(
                        Optional.of(asset.token()),
                        Optional.empty(),
                        details,
                        plan(owner, Tokens.approve(allowance.spender(), asset.zero()), asset));
    }

    public Proposal speedUp(Transaction waiting) {
        return Wording.of("speedUp", waiting.title())
                .propose(Optional.empty(), Optional.empty(), replaced(waiting), sender.planSpeedUp(waiting));
    }

    public Proposal cancel(Transaction waiting) {
        return Wording.of("cancelTransaction", waiting.title())
                .propose(Optional.empty(), Optional.empty(), replaced(waiting), sender.planCancel(waiting));
    }

    private static List<Detail> replaced(Transaction waiting) {
        return List.of(Detail.of("replaces", waiting.hash()));
    }

    private Plan plan(Address from, Call call, Asset asset) {
        return planner.plan(from, Intent.of(call, new Reverts(asset)));
    }
}
