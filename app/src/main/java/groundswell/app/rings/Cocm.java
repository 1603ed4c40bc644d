package groundswell.app.rings;

import groundswell.app.rings.GiftMatrix.Total;
import groundswell.app.words.Words;
import groundswell.contracts.Sharing;
import groundswell.wallet.Refusal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Connection-oriented cluster match: a project weighs more the more its donors differ in what else they back.
 * {@code docs/reference/cocm.md} has the formula, whose letters are used here.
 */
public final class Cocm {
    static final int MOST_PROJECTS = 2_000;

    /** Of multiplications, roughly. */
    static final long MOST_WORK = 10_000_000_000L;

    public static final int WHOLE_BLEND = 100;

    /** A weight as a whole number keeps this many bits of its share. */
    private static final int SHARE_BITS = 60;

    final GiftMatrix gifts;
    final List<List<Total>> donorsOf;
    private final double[] weights;

    /** Refuses with {@code TooLarge}, before any work, what would take too long or too much memory. Blocks. */
    public Cocm(GiftMatrix gifts) {
        if (gifts.projects > MOST_PROJECTS || work(gifts) > MOST_WORK) {
            throw tooLarge();
        }
        this.gifts = gifts;
        this.donorsOf = gifts.byProject();
        double[] w = shares();
        double[][] t = transitions(w);
        double[][] a = new double[gifts.projects][gifts.projects];
        this.weights =
                donorsOf.stream().mapToDouble(donors -> weigh(donors, w, t, a)).toArray();
    }

    public static Refusal tooLarge() {
        return Words.refusal("TooLarge.cocm", MOST_PROJECTS, GiftMatrix.MOST_TOTALS);
    }

    /** Why every weight is zero; empty if some are not. */
    public Optional<String> whyNothing() {
        if (Arrays.stream(weights).anyMatch(weight -> weight > 0)) {
            return Optional.empty();
        }
        if (donorsOf.stream().filter(donors -> !donors.isEmpty()).count() < 3) {
            return Optional.of(Words.text("cocm.nothing.fewProjects"));
        }
        boolean anyBacksSeveral = IntStream.range(0, gifts.donors()).anyMatch(donor -> gifts.projectsOf(donor) > 1);
        return Optional.of(Words.text(anyBacksSeveral ? "cocm.nothing.alike" : "cocm.nothing.oneEach"));
    }

    /**
     * Shares a budget by so many percent of each project's COCM share and the rest of its full-pool share, and then
     * applies the cap. Amounts are base units, and each match is rounded down.
     */
    public List<BigInteger> matches(BigInteger budget, BigInteger largest, int blend) {
        double[] own = normalised(weights);
        double[] plain =
                normalised(donorsOf.stream().mapToDouble(Cocm::plainWeight).toArray());
        return Sharing.byWeights(
                budget,
                largest,
                IntStream.range(0, weights.length)
                        .mapToDouble(p -> (blend * own[p] + (WHOLE_BLEND - blend) * plain[p]) / WHOLE_BLEND)
                        .mapToObj(share -> BigInteger.valueOf((long) Math.scalb(share, SHARE_BITS)))
                        .toList());
    }

    /** (Σ√c)² − Σc, as the sum over pairs, which is exactly zero for a lone donor. */
    static double plainWeight(List<Total> donors) {
        double roots = 0;
        double weight = 0;
        for (Total total : donors) {
            double root = Math.sqrt(total.amount());
            weight += 2 * root * roots;
            roots += root;
        }
        return weight;
    }

    double[] weights() {
        return weights.clone();
    }

    /** w(i,g), at the place of each total. */
    private double[] shares() {
        double[] w = new double[gifts.amount.length];
        for (int i = 0; i < gifts.donors(); i++) {
            double given = gifts.givenBy(i);
            for (int place = gifts.start[i]; place < gifts.start[i + 1]; place++) {
                w[place] = gifts.amount[place] / given;
            }
        }
        return w;
    }

    /** T(g,h). */
    private double[][] transitions(double[] w) {
        double[][] t = new double[gifts.projects][gifts.projects];
        for (int g = 0; g < gifts.projects; g++) {
            double raised = donorsOf.get(g).stream().mapToDouble(Total::amount).sum();
            for (Total total : donorsOf.get(g)) {
                for (int place = gifts.start[total.donor()]; place < gifts.start[total.donor() + 1]; place++) {
                    t[g][gifts.project[place]] += total.amount() / raised * w[place];
                }
            }
        }
        return t;
    }

    /** Only the rows of A for projects that these donors back are not zero. It leaves {@code a} all zero again. */
    private double weigh(List<Total> donors, double[] w, double[][] t, double[][] a) {
        BitSet rows = new BitSet();
        double[] distance = new double[gifts.projects];
        for (Total total : donors) {
            distances(total.donor(), w, t, distance);
            for (int place = gifts.start[total.donor()]; place < gifts.start[total.donor() + 1]; place++) {
                rows.set(gifts.project[place]);
                addMultiple(a[gifts.project[place]], total.amount() * w[place], distance);
            }
        }
        int[] used = rows.stream().toArray();
        double weight = 0;
        for (int g = 0; g < used.length; g++) {
            for (int h = 0; h < g; h++) {
                weight += 2 * Math.sqrt(Math.max(0, a[used[g]][used[h]] * a[used[h]][used[g]]));
            }
        }
        Arrays.stream(used).forEach(g -> Arrays.fill(a[g], 0));
        return weight;
    }

    /** 1 − k(i,h). It is worked out again for each of the donor's projects, since keeping it takes donors × projects. */
    private void distances(int donor, double[] w, double[][] t, double[] into) {
        Arrays.fill(into, 1);
        for (int place = gifts.start[donor]; place < gifts.start[donor + 1]; place++) {
            addMultiple(into, -w[place], t[gifts.project[place]]);
        }
        for (int place = gifts.start[donor]; place < gifts.start[donor + 1]; place++) {
            into[gifts.project[place]] = 0;
        }
    }

    private static void addMultiple(double[] sum, double factor, double[] row) {
        for (int h = 0; h < sum.length; h++) {
            sum[h] += factor * row[h];
        }
    }

    private static double[] normalised(double[] values) {
        double sum = Arrays.stream(values).sum();
        return Arrays.stream(values).map(value -> sum == 0 ? 0 : value / sum).toArray();
    }

    private static long work(GiftMatrix gifts) {
        return 2L
                * gifts.projects
                * IntStream.range(0, gifts.donors())
                        .mapToLong(gifts::projectsOf)
                        .map(count -> count * count)
                        .sum();
    }
}
