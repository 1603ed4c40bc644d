package groundswell.app.rings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Each donor's total to each project, both counted from zero. The totals are floating point, so they serve for weights
 * and never for a payment. Immutable.
 */
public final class GiftMatrix {
    /** Of donors' totals to projects. Past this a {@link Builder} keeps nothing. */
    public static final int MOST_TOTALS = 1_000_000;

    final int projects;

    /** A donor's totals are those from {@code start[donor]} up to {@code start[donor + 1]}. */
    final int[] start;

    final int[] project;
    final double[] amount;

    /** Takes each donor's total to a project once, in any order. */
    public static final class Builder {
        private int[] donors = new int[16];
        private int[] projects = new int[16];
        private double[] amounts = new double[16];
        private long size;

        public void add(int donor, int project, double total) {
            if (total <= 0 || ++size > MOST_TOTALS) {
                return;
            }
            int place = (int) size - 1;
            if (place == donors.length) {
                donors = Arrays.copyOf(donors, 2 * place);
                projects = Arrays.copyOf(projects, 2 * place);
                amounts = Arrays.copyOf(amounts, 2 * place);
            }
            donors[place] = donor;
            projects[place] = project;
            amounts[place] = total;
        }

        /** Empty if there were too many. */
        public Optional<GiftMatrix> build(int projectCount) {
            return size > MOST_TOTALS ? Optional.empty() : Optional.of(new GiftMatrix(this, projectCount));
        }
    }

    private GiftMatrix(Builder from, int projects) {
        int size = (int) from.size;
        this.projects = projects;
        this.start = startsOf(
                from.donors, size, Arrays.stream(from.donors, 0, size).max().orElse(-1) + 1);
        this.project = new int[size];
        this.amount = new double[size];
        int[] next = start.clone();
        for (int i = 0; i < size; i++) {
            int place = next[from.donors[i]]++;
            project[place] = from.projects[i];
            amount[place] = from.amounts[i];
        }
    }

    /** One donor's total to a project. */
    record Total(int donor, double amount) {}

    int donors() {
        return start.length - 1;
    }

    int projectsOf(int donor) {
        return start[donor + 1] - start[donor];
    }

    double givenBy(int donor) {
        double sum = 0;
        for (int place = start[donor]; place < start[donor + 1]; place++) {
            sum += amount[place];
        }
        return sum;
    }

    /** For each project, its donors' totals. */
    List<List<Total>> byProject() {
        List<List<Total>> all =
                Stream.<List<Total>>generate(ArrayList::new).limit(projects).toList();
        for (int donor = 0; donor < donors(); donor++) {
            for (int place = start[donor]; place < start[donor + 1]; place++) {
                all.get(project[place]).add(new Total(donor, amount[place]));
            }
        }
        return all;
    }

    private static int[] startsOf(int[] owners, int size, int count) {
        int[] starts = new int[count + 1];
        for (int i = 0; i < size; i++) {
            starts[owners[i] + 1]++;
        }
        Arrays.parallelPrefix(starts, Integer::sum);
        return starts;
    }
}
