package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.ProjectSummary;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.RoundSummary;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Reads rounds and their projects from a contract's paged views, with no log query. */
public final class RoundReader {
    private final Node node;

    public RoundReader(Node node) {
        this.node = node;
    }

    public Round at(long block, Fund fund, long number, Address viewer) {
        return rounds(block, fund, viewer)
                .at(number)
                .map(summary -> new Round(fund, viewer, summary))
                .orElseThrow(() -> Words.refusal("NoSuchRound", Long.toString(number)));
    }

    public List<Round> allAt(long block, Fund fund, Address viewer) {
        return rounds(block, fund, viewer).all().stream()
                .map(summary -> new Round(fund, viewer, summary))
                .toList();
    }

    /** One page, from a number on. */
    public List<Round> pageAt(long block, Fund fund, long first, Address viewer) {
        return rounds(block, fund, viewer).from(first).stream()
                .map(summary -> new Round(fund, viewer, summary))
                .toList();
    }

    /** The round again, with its projects, in a block no older than its last action. */
    public Lineup lineup(Round seen, int mostWaiting) {
        long block = Math.max(node.head().number(), seen.state().lastBlock());
        Round round = again(block, seen);
        BigInteger step = round.fund().quant().step();
        PagedView<ProjectSummary> admitted = new PagedView<>(
                node,
                block,
                round.fund(),
                (first, limit) -> QuadraticFund.admitted(
                        round.number(), first, limit, round.viewer().hex(), step));
        return new Lineup(
                round,
                admitted.all().stream()
                        .sorted(Comparator.comparingLong(ProjectSummary::project))
                        .map(state -> new Project(round, state))
                        .toList(),
                waiting(block, round, Math.min(mostWaiting, round.waiting())));
    }

    Round again(long block, Round seen) {
        return at(block, seen.fund(), seen.number(), seen.viewer());
    }

    /** Any of the applications of a round that was read in this block. */
    Project project(long block, Round round, long number) {
        return applications(block, round)
                .at(number)
                .map(state -> new Project(round, state))
                .orElseThrow(() -> Words.refusal("NoSuchProject", Long.toString(number)));
    }

    /** Anybody can apply, so this stops at {@code wanted}; only the admitted, who are bounded, lengthen the way. */
    private List<Project> waiting(long block, Round round, long wanted) {
        List<Project> found = new ArrayList<>();
        long next = 1;
        while (found.size() < wanted) {
            List<ProjectSummary> page = applications(block, round).from(next);
            if (page.isEmpty()) {
                throw NodeFailure.garbled();
            }
            page.stream().filter(state -> !state.admitted()).forEach(state -> found.add(new Project(round, state)));
            next += page.size();
        }
        return found.stream().limit(wanted).toList();
    }

    private PagedView<ProjectSummary> applications(long block, Round round) {
        BigInteger step = round.fund().quant().step();
        return new PagedView<>(
                node,
                block,
                round.fund(),
                (first, limit) -> QuadraticFund.applications(
                        round.number(), first, limit, round.viewer().hex(), step));
    }

    private PagedView<RoundSummary> rounds(long block, Fund fund, Address viewer) {
        return new PagedView<>(
                node,
                block,
                fund.require(Fund.Kind.ROUNDS),
                (first, limit) -> QuadraticFund.page(first, limit, viewer.hex()));
    }
}
