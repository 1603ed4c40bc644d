package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;
import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.QuadraticFundOptions;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Prepares each {@link RoundOptionAction}, as {@link Rounds} does the others. It sends nothing. */
@API(status = API.Status.INTERNAL)
public record RoundOptionProposals(Chain chain) {
    /** So many titles fill a review. */
    private static final int MOST_NAMED = 8;

    public static Optional<Refusal> objectionToReason(String reason) {
        int bytes = TermRules.bytes(reason);
        return unless(!Untrusted.line(reason).isEmpty(), "NoReason")
                .or(() -> unless(
                        bytes <= QuadraticFundOptions.MAX_REASON_BYTES,
                        "TooLong.reason",
                        bytes,
                        QuadraticFundOptions.MAX_REASON_BYTES));
    }

    public Proposal unfund(Round seen, Amount amount) {
        Round round = reader().again(chain.node().head().number(), seen);
        AmountRule.forUnfund(round, chain.node().now()).enforce(amount);
        return chain.rounds()
                .about(round)
                .payOut(
                        Wording.of("unfund", round.title(), amount, round.pool().minusOrZero(amount)),
                        amount,
                        round.viewer(),
                        QuadraticFundOptions.unfund(round.number(), amount.units()));
    }

    public Proposal reject(Round seen, List<Long> projects) {
        long block = chain.node().head().number();
        Round round = reader().again(block, seen);
        require(RoundOptionAction.REJECT.obstacle(round, chain.node().now()));
        List<Long> numbers = projects.stream().distinct().toList();
        require(Rounds.fitsOneCall(numbers.size(), QuadraticFund.PROJECTS_PER_CALL, "projects"));
        List<Project> chosen = reader().projects(block, round, numbers);
        chosen.forEach(project -> require(project.obstacleToDeciding()));
        // Those with a title come first, so that a real one among the empty is seen.
        List<Detail> named = chosen.stream()
                .sorted(Comparator.comparing(Project::isUntitled))
                .limit(Math.max(
                        MOST_NAMED,
                        chosen.stream().filter(project -> !project.isUntitled()).count()))
                .map(RoundDetails::rejection)
                .toList();
        return chain.rounds()
                .about(round)
                .with(named)
                .call(
                        Wording.of("reject", round.title(), numbers.size()),
                        QuadraticFundOptions.reject(round.number(), numbers));
    }

    public Proposal withhold(Round seen, long number, String reason) {
        Lineup lineup = reader().lineup(seen, 0);
        Round round = lineup.round();
        require(RoundOptionAction.WITHHOLD.obstacle(round, chain.node().now()).or(() -> objectionToReason(reason)));
        String numeral = Long.toString(number);
        require(unless(number > 0 && number <= round.state().applications(), "NoSuchProject", numeral));
        Project project = lineup.project(number).orElseThrow(() -> Words.refusal("NotAdmitted", numeral));
        require(unless(!project.isWithheld(), "AlreadyWithheld", numeral));
        return chain.rounds()
                .about(round)
                .with(List.of(RoundDetails.admission(project), Detail.of("reason", Untrusted.line(reason))))
                .call(
                        Wording.of("withhold", project.title(), new Standings(lineup).match(number), project.donated()),
                        QuadraticFundOptions.withhold(round.number(), number, reason));
    }

    private RoundReader reader() {
        return new RoundReader(chain.node());
    }
}
