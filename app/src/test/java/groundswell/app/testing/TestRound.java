package groundswell.app.testing;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Lineup;
import groundswell.app.funding.ProjectDraft;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundDraft;
import groundswell.app.funding.RoundReader;
import groundswell.app.funding.Rounds;
import groundswell.app.funding.Standings;
import groundswell.contracts.Cover;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.contracts.RoundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;

/** One round on a {@link TestChain}, played through the app's own pipeline. Typed amounts are whole tokens. */
public record TestRound(TestChain on, Fund fund, Signer organiser, long number) {
    /** Open for thirty days, with the standard formula and no limits. */
    public static TestRound open(TestChain on, Fund fund) {
        return open(on, fund, Formula.STANDARD, Matching.NO_CAP, List.of());
    }

    public static TestRound open(TestChain on, Fund fund, Formula formula, int cap, List<Address> donors) {
        Amount noMinimum = fund.asset().zero();
        return create(
                on,
                fund,
                new RoundDraft(
                        "Our street",
                        "",
                        Cover.NONE,
                        Optional.empty(),
                        on.inDays(30),
                        formula,
                        cap,
                        noMinimum,
                        donors));
    }

    /** On a contract of its own. It opens in five days, for ten. */
    public static TestRound guarded(TestChain on, Formula formula, int cap) {
        return create(
                on,
                on.newestRounds(on.token()),
                new RoundDraft(
                        "Our street",
                        "",
                        Cover.NONE,
                        Optional.of(on.inDays(5)),
                        on.inDays(15),
                        formula,
                        cap,
                        on.token().zero(),
                        List.of(),
                        RoundOptions.GUARDED));
    }

    public static TestRound create(TestChain on, Fund fund, RoundDraft draft) {
        Signer organiser = on.account();
        Receipt receipt = on.sign(organiser, on.chain().rounds().create(fund, organiser.address(), draft));
        return new TestRound(on, fund, organiser, Rounds.created(receipt));
    }

    public Amount amount(String wholeTokens) {
        return fund.asset().of(wholeTokens);
    }

    /** A new account with a million of the round's asset. */
    public Signer holder() {
        return on.account(amount("1000000"));
    }

    public Round seenBy(Signer viewer) {
        return on.chain().rounds().find(fund, number, viewer.address());
    }

    public Lineup lineup(Signer viewer) {
        return new RoundReader(on.chain().node()).lineup(seenBy(viewer), Integer.MAX_VALUE);
    }

    public Standings standings(Signer viewer) {
        return new Standings(lineup(viewer));
    }

    public Proposal propose(Signer actor, BiFunction<Rounds, Round, Proposal> action) {
        return action.apply(on.chain().rounds(), seenBy(actor));
    }

    public Receipt act(Signer actor, BiFunction<Rounds, Round, Proposal> action) {
        return on.sign(actor, propose(actor, action));
    }

    /** A new account that has added this much to the pool. */
    public Signer sponsor(String wholeTokens) {
        Signer sponsor = holder();
        act(sponsor, (rounds, round) -> rounds.fund(round, amount(wholeTokens)));
        return sponsor;
    }

    public long apply(Signer applicant, ProjectDraft draft) {
        return Rounds.applied(act(applicant, (rounds, round) -> rounds.apply(round, draft)));
    }

    /** Adds an admitted project, and gives the new account that it pays. */
    public Signer project() {
        Signer payout = on.account();
        apply(organiser, new ProjectDraft("A bench", "", Cover.NONE, Optional.of(payout.address())));
        return payout;
    }

    public Receipt give(Signer donor, long project, String wholeTokens) {
        return give(donor, Map.of(project, amount(wholeTokens)));
    }

    public Receipt give(Signer donor, Map<Long, Amount> basket) {
        return act(donor, (rounds, round) -> rounds.give(round, basket));
    }

    /** Each gift comes from a new account. */
    public void donors(long project, String... gifts) {
        for (String gift : gifts) {
            give(holder(), project, gift);
        }
    }

    public Receipt endAndFinalize() {
        on.skipPast(seenBy(organiser).end());
        return act(on.account(), Rounds::finalizeRound);
    }

    /** By how much the account's balance rises, fee apart, when it collects what is due; zero if nothing is. */
    public Amount collect(Signer account) {
        Asset asset = fund.asset();
        if (seenBy(account).due(on.now()).isZero()) {
            return asset.zero();
        }
        Amount before = on.balance(asset, account.address());
        Receipt receipt = act(account, (rounds, round) -> rounds.collect(round, Optional.empty()));
        Amount after = on.balance(asset, account.address());
        return (asset.isEth() ? after.plus(receipt.fee()) : after).minusOrZero(before);
    }

    /** All that the contract holds, for this round and any other. */
    public Amount held() {
        return on.balance(fund.asset(), fund.address());
    }
}
