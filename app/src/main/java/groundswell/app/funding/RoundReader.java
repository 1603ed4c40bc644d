package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.ProjectSummary;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.QuadraticFundOptions;
import groundswell.contracts.RoundSummary;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads rounds and their projects from a contract's paged views, with no log query. */
public final class RoundReader {
    private static final int APPLICATIONS_AT_EACH_END = 1_000;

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
        return new Lineup(
                round,
                projectView(block, round, true).all().stream()
                        .sorted(Comparator.comparingLong(ProjectSummary::project))
                        .map(state -> new Project(round, state))
                        .toList(),
                waiting(block, round, mostWaiting));
    }

    Round again(long block, Round seen) {
        return at(block, seen.fund(), seen.number(), seen.viewer());
    }

    /** Any of the applications of a round that was read in this block. */
    Project project(long block, Round round, long number) {
        return projectView(block, round, false)
                .at(number)
                .map(state -> new Project(round, state))
                .orElseThrow(() -> Words.refusal("NoSuchProject", Long.toString(number)));
    }

    /** The same for several, in their order, with one call for those that are near each other. */
    List<Project> projects(long block, Round round, List<Long> numbers) {
        Map<Long, ProjectSummary> read = new HashMap<>();
        for (long number : numbers.stream().sorted().toList()) {
            if (number > 0 && !read.containsKey(number)) {
                projectView(block, round, false).from(number).forEach(state -> read.put(state.project(), state));
            }
        }
        return numbers.stream()
                .map(number -> new Project(
                        round,
                        Optional.ofNullable(read.get(number))
                                .orElseThrow(() -> Words.refusal("NoSuchProject", Long.toString(number)))))
                .toList();
    }

    /**
     * Anybody can apply, as often as they like. So those without a title do not count towards {@code wanted}, and of a very long list only both ends are read.
     */
    private List<Project> waiting(long block, Round round, int wanted) {
        List<Project> titled = new ArrayList<>();
        List<Project> untitled = new ArrayList<>();
        long total = round.state().applications();
        long reach = total - round.waiting() + Math.max((long) wanted, APPLICATIONS_AT_EACH_END);
        long next = 1;
        while (next <= total && titled.size() < wanted && titled.size() + untitled.size() < round.waiting()) {
            List<ProjectSummary> page = projectView(block, round, false).from(next);
            if (page.isEmpty()) {
                throw NodeFailure.garbled();
            }
            page.stream()
                    .map(state -> new Project(round, state))
                    .filter(Project::isWaiting)
                    .forEach(project -> (project.isUntitled() ? untitled : titled).add(project));
            next += page.size();
            if (next > reach) {
                next = Math.max(next, total - APPLICATIONS_AT_EACH_END + 1);
            }
        }
        return Stream.concat(titled.stream(), untitled.stream()).limit(wanted).toList();
    }

    private PagedView<ProjectSummary> projectView(long block, Round round, boolean admittedOnly) {
        BigInteger step = round.fund().quant().step();
        String viewer = round.viewer().hex();
        return new PagedView<>(node, block, round.fund(), (first, limit) -> {
            if (round.fund().has(Feature.REJECTIONS)) {
                return QuadraticFundOptions.detailedProjectPage(
                        round.number(), admittedOnly, first, limit, viewer, step);
            }
            return admittedOnly
                    ? QuadraticFund.admitted(round.number(), first, limit, viewer, step)
                    : QuadraticFund.applications(round.number(), first, limit, viewer, step);
        });
    }

    private PagedView<RoundSummary> rounds(long block, Fund fund, Address viewer) {
        return new PagedView<>(
                node,
                block,
                fund.require(Fund.Kind.ROUNDS),
                (first, limit) -> fund.has(Feature.GUARDED_ROUNDS)
                        ? QuadraticFundOptions.detailedPage(first, limit, viewer.hex())
                        : QuadraticFund.page(first, limit, viewer.hex()));
    }
}
