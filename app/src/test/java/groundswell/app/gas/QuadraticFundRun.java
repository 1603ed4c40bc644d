package groundswell.app.gas;

import groundswell.app.funding.Proposal;
import groundswell.app.testing.TestChain;
import groundswell.app.testing.TestRound;
import groundswell.contracts.Formula;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.token.Tokens;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Plays a round of ten projects under a 20% cap, and gives the gas from its receipts. */
final class QuadraticFundRun {
    private static final int MANY = 10;

    private final TestRound round;
    private final List<Signer> projects;

    /** Every project has a donor already, as the campaigns that it is compared with have a backer. */
    QuadraticFundRun(TestChain on, Asset asset) {
        this.round = TestRound.open(on, on.newestRounds(asset), Formula.STANDARD, 200_000, List.of());
        this.projects = Stream.generate(round::project).limit(MANY).toList();
        round.sponsor("100");
        basketAtOnce();
    }

    /** Without the approval that comes first. */
    long gift() {
        Signer donor = round.holder();
        round.on().send(donor, Tokens.approve(round.fund().address(), round.amount("10")));
        return round.give(donor, 1, "10").gasUsed();
    }

    /** With a permit, or in ETH. */
    long giftAtOnce() {
        return round.give(round.holder(), 1, "10").gasUsed();
    }

    long basketAtOnce() {
        Map<Long, Amount> basket = LongStream.rangeClosed(1, MANY)
                .boxed()
                .collect(Collectors.toMap(project -> project, project -> round.amount("1")));
        return round.give(round.holder(), basket).gasUsed();
    }

    long finalizeRound() {
        return round.endAndFinalize().gasUsed();
    }

    /** By a payout address that holds some of the token, as the creator who claims does. */
    long collect() {
        Signer payout = projects.get(0);
        round.on().devnet().giveTestMoney(payout.address());
        Proposal proposal = round.propose(payout, (rounds, seen) -> rounds.collect(seen, Optional.empty()));
        return round.on().sign(payout, proposal).gasUsed();
    }
}
