package groundswell.contracts;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the twin to results that others worked out. The data is read from outside the project. */
class GitcoinDataTest {
    private static final int DECIMALS = 18;
    private static final Pattern FIELD = Pattern.compile("(?:\"((?:[^\"]|\"\")*)\"|([^,]*)),");

    @Test
    void theFivePublishedCasesComeOutToTheirLastDigit() throws IOException {
        Map<String, Tally> projects = tally(rows("gitcoin-worked-example/donations.csv"), 0);
        List<Tally> tallies = Stream.of("project_1", "project_2", "project_3")
                .map(projects::get)
                .toList();

        assertThat(rows("gitcoin-worked-example/published-results.csv"))
                .hasSize(5)
                .allSatisfy(row -> {
                    Formula formula = Boolean.parseBoolean(row.get(2)) ? Formula.FULL_POOL : Formula.STANDARD;
                    int cap = row.get(1).isEmpty()
                            ? Matching.NO_CAP
                            : Integer.parseInt(row.get(1)) * Matching.WHOLE_POOL / Integer.parseInt(row.get(0));
                    List<BigInteger> matches = Matching.matches(formula, units(row.get(0)), cap, ONE, tallies)
                            .matches();
                    for (int i = 0; i < 3; i++) {
                        assertThat(tokens(matches.get(i)).setScale(6, RoundingMode.DOWN))
                                .isEqualByComparingTo(row.get(3 + i));
                    }
                });
    }

    @Test
    void theLargeRoundComesOutWithinAThousandthWithAndWithoutItsCap() throws IOException {
        Map<String, Tally> projects = tally(rows("gitcoin-gr8-large/donations.csv"), 1);
        List<List<String>> expected = rows("gitcoin-gr8-large/computed-all-rows.csv");
        List<Tally> tallies = expected.stream()
                .map(row -> projects.getOrDefault(row.get(0), Tally.empty(ONE)))
                .toList();
        assertThat(tallies).containsAll(projects.values());

        Map.of(4, Matching.NO_CAP, 5, 50_000).forEach((column, cap) -> {
            List<BigInteger> matches = Matching.matches(Formula.STANDARD, units("500000"), cap, ONE, tallies)
                    .matches();
            for (int i = 0; i < expected.size(); i++) {
                assertThat(tokens(matches.get(i)))
                        .as(expected.get(i).get(0))
                        .isCloseTo(new BigDecimal(expected.get(i).get(column)), within(new BigDecimal("0.001")));
            }
        });
    }

    /** The project and the amount are in the two columns after the donor's. */
    private static Map<String, Tally> tally(List<List<String>> rows, int donorColumn) {
        Map<String, Tally> projects = new HashMap<>();
        Map<List<String>, BigInteger> totals = new HashMap<>();
        for (List<String> row : rows) {
            List<String> donorAndProject = row.subList(donorColumn, donorColumn + 2);
            String project = donorAndProject.get(1);
            BigInteger gift = units(row.get(donorColumn + 2));
            if (gift.signum() > 0) {
                Tally before = projects.getOrDefault(project, Tally.empty(ONE));
                projects.put(project, before.withGift(totals.getOrDefault(donorAndProject, ZERO), gift, true));
                totals.merge(donorAndProject, gift, BigInteger::add);
            }
        }
        return projects;
    }

    private static List<List<String>> rows(String name) throws IOException {
        Path file = Path.of(System.getProperty("shared.dir", "../../shared"), "vectors", "qf", name);
        assumeTrue(Files.exists(file) || Boolean.getBoolean("shared.required"), () -> "Cannot read " + file);
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> FIELD.matcher(line + ",")
                        .results()
                        .map(field -> field.group(1) == null
                                ? field.group(2)
                                : field.group(1).replace("\"\"", "\""))
                        .toList())
                .toList();
    }

    private static BigInteger units(String tokens) {
        return new BigDecimal(tokens).movePointRight(DECIMALS).toBigInteger();
    }

    private static BigDecimal tokens(BigInteger units) {
        return new BigDecimal(units, DECIMALS);
    }
}
