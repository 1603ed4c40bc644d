package groundswell.app.rings;

import groundswell.app.rings.GiftMatrix.Total;
import groundswell.contracts.Sharing;
import groundswell.contracts.Tally;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Evidence of one person posing as many donors: each match beside what COCM would pay, and the groups of donors who give
 * alike. Friends, a class or a team give alike too, so it is never a verdict. Amounts are base units.
 */
public final class RingCheck {
    static final int SMALLEST_GROUP = 5;
    private static final int MOST_GROUPS = 50;

    /**
     * Donors who each put most of their money into one project, none more than twice as much as another.
     *
     * @param smallest of their gifts to it, about
     * @param moved how much less the project would get if one donor had given it all
     * @param standsOut whether that is half of its match and a hundredth of all, and COCM pays it a quarter less or cannot apply
     */
    public record Group(
            int project,
            List<Integer> donors,
            BigInteger smallest,
            BigInteger largest,
            BigInteger moved,
            boolean standsOut) {}

    private final List<BigInteger> matches;
    private final BigInteger spent;
    private final List<BigInteger> underCocm;
    private final Optional<String> whyNoCocm;
    private final List<Group> groups;

    /** {@code sharing} has the same projects as {@code cocm}, and {@code largest} is its cap. Blocks. */
    public RingCheck(Cocm cocm, Sharing sharing, BigInteger largest, BigInteger step) {
        GiftMatrix gifts = cocm.gifts;
        this.matches = sharing.matches();
        this.spent = matches.stream().reduce(BigInteger.ZERO, BigInteger::add);
        // The same sum, so that the two differ only in who gets it.
        this.underCocm = cocm.matches(spent, largest, Cocm.WHOLE_BLEND);
        this.whyNoCocm = cocm.whyNothing();
        List<List<Total>> donorsOf = cocm.donorsOf;
        double[] given =
                IntStream.range(0, gifts.donors()).mapToDouble(gifts::givenBy).toArray();
        this.groups = IntStream.range(0, gifts.projects)
                .boxed()
                .sorted(Comparator.comparing(matches::get).reversed())
                .map(project -> Map.entry(project, mostAlike(donorsOf.get(project), given)))
                .filter(found -> found.getValue().size() >= SMALLEST_GROUP)
                .limit(MOST_GROUPS)
                .map(found -> judge(found.getKey(), found.getValue(), donorsOf.get(found.getKey()), sharing, step))
                .filter(group -> group.moved().signum() > 0)
                .sorted(Comparator.comparing(Group::standsOut)
                        .thenComparing(Group::moved)
                        .reversed())
                .toList();
    }

    /** By the round's own formula, with nothing withheld. */
    public BigInteger match(int project) {
        return matches.get(project);
    }

    public BigInteger underCocm(int project) {
        return underCocm.get(project);
    }

    /** Present if COCM cannot apply, and pays nothing. */
    public Optional<String> whyNoCocm() {
        return whyNoCocm;
    }

    /** Those that stand out first, and then by how much they moved. */
    public List<Group> groups() {
        return groups;
    }

    /** The longest run of gifts, in the order of their sizes, whose last is at most twice its first. */
    private static List<Total> mostAlike(List<Total> donors, double[] given) {
        List<Total> devoted = donors.stream()
                .filter(total -> total.amount() > given[total.donor()] / 2)
                .sorted(Comparator.comparingDouble(Total::amount))
                .toList();
        List<Total> longest = List.of();
        int first = 0;
        for (int last = 0; last < devoted.size(); last++) {
            while (devoted.get(last).amount() > 2 * devoted.get(first).amount()) {
                first++;
            }
            if (last + 1 - first > longest.size()) {
                longest = devoted.subList(first, last + 1);
            }
        }
        return longest;
    }

    private Group judge(int project, List<Total> alike, List<Total> all, Sharing sharing, BigInteger step) {
        Set<Total> members = Set.copyOf(alike);
        Tally asOne = Tally.empty(step)
                .withGift(
                        BigInteger.ZERO,
                        units(alike.stream().mapToDouble(Total::amount).sum(), step),
                        true);
        for (Total other : all) {
            if (!members.contains(other)) {
                asOne = asOne.withGift(BigInteger.ZERO, units(other.amount(), step), true);
            }
        }
        BigInteger match = match(project);
        BigInteger moved =
                match.subtract(sharing.with(Map.of(project, asOne)).matches().get(project));
        boolean cocmAgrees = whyNoCocm.isPresent() || isAtLeastAPart(match.subtract(underCocm(project)), match, 4);
        return new Group(
                project,
                alike.stream().map(Total::donor).toList(),
                units(alike.get(0).amount(), step),
                units(alike.get(alike.size() - 1).amount(), step),
                moved,
                isAtLeastAPart(moved, match, 2) && isAtLeastAPart(moved, spent, 100) && cocmAgrees);
    }

    private static boolean isAtLeastAPart(BigInteger amount, BigInteger whole, int parts) {
        return amount.multiply(BigInteger.valueOf(parts)).compareTo(whole) >= 0;
    }

    private static BigInteger units(double amount, BigInteger step) {
        return BigDecimal.valueOf(amount)
                .divide(new BigDecimal(step), 0, RoundingMode.HALF_EVEN)
                .toBigInteger()
                .multiply(step);
    }
}
