package groundswell.app.rings;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.calculator.Choices;
import groundswell.app.calculator.CocmColumn;
import groundswell.app.calculator.Comparison;
import groundswell.app.calculator.GiftFile;
import groundswell.app.calculator.GiftSources;
import groundswell.app.calculator.Gifts;
import groundswell.app.testing.SharedFolder;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.testing.RawRpc;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CocmTest {
    private static final BigDecimal POOL = BigDecimal.valueOf(10_000);

    @ParameterizedTest
    @ValueSource(strings = {"honest", "one-wallet", "ring", "ring-varied-decoys", "single-project-donors"})
    void agreesWithGitcoinsCalculator(String name) throws IOException {
        Gifts gifts = read(name);
        JsonNode theirs = RawRpc.JSON.readTree(
                SharedFolder.file("vectors/cocm/" + name + ".json").toFile());
        Map<String, Integer> caps = Map.of("match_no_cap", Matching.NO_CAP, "match_cap_25_percent", 250_000);

        caps.forEach((field, cap) -> {
            List<BigDecimal> ours = CocmColumn.of(gifts.cocm(), POOL, cap, 100).matches();
            assertThat(ours).hasSize(theirs.path(field).path("cocm").size());
            IntStream.range(0, ours.size())
                    .forEach(place -> assertThat(ours.get(place).doubleValue())
                            .isCloseTo(
                                    theirs.path(field)
                                            .path("cocm")
                                            .get(gifts.projects().get(place).name())
                                            .asDouble(),
                                    Offset.offset(0.001)));
        });
    }

    @ParameterizedTest
    @CsvSource({"honest, ''", "one-wallet, ''", "ring, p08:20", "ring-varied-decoys, p08:20"})
    void theRingCheckFlagsTheRingAndNothingElse(String name, String expected) {
        Gifts gifts = read(name);

        assertThat(standingOut(gifts)).isEqualTo(expected);
    }

    @Test
    void theSampleHasOneRingToFind() {
        assertThat(standingOut(GiftSources.sample())).isEqualTo("Awareness campaign:25");
    }

    @Test
    void aBlendMixesTheSharesBeforeTheCap() {
        Gifts gifts = GiftSources.sample();
        List<BigDecimal> cocm =
                CocmColumn.of(gifts.cocm(), POOL, Matching.NO_CAP, 100).matches();
        List<Comparison.Line> plain = new Comparison(gifts, POOL, Matching.NO_CAP).lines();

        List<BigDecimal> blended =
                CocmColumn.of(gifts.cocm(), POOL, Matching.NO_CAP, 30).matches();

        IntStream.range(0, plain.size())
                .forEach(place -> assertThat(blended.get(place).doubleValue())
                        .isCloseTo(
                                0.3 * cocm.get(place).doubleValue()
                                        + 0.7
                                                * plain.get(place)
                                                        .match(Formula.FULL_POOL)
                                                        .doubleValue(),
                                Offset.offset(0.001)));
    }

    @Test
    void inAnyRoundItFollowsTheFormulaAndKeepsToThePoolAndTheCap() {
        Random random = new Random(20_261_224);
        for (int run = 0; run < 300; run++) {
            double[][] c = new double[1 + random.nextInt(8)][1 + random.nextInt(6)];
            GiftMatrix.Builder matrix = new GiftMatrix.Builder();
            for (int i = 0; i < c.length; i++) {
                for (int p = 0; p < c[0].length; p++) {
                    c[i][p] = random.nextInt(3) == 0 ? Math.pow(10, random.nextDouble(0, 9)) : 0;
                    matrix.add(i, p, c[i][p]);
                }
            }
            Cocm cocm = new Cocm(matrix.build(c[0].length).orElseThrow());
            BigInteger pool = new BigInteger(1 + random.nextInt(90), random);
            BigInteger cap = pool.divide(BigInteger.valueOf(1 + random.nextInt(4)));

            List<BigInteger> matches = cocm.matches(pool, cap, random.nextInt(101));

            assertThat(cocm.weights()).containsExactly(byTheLetter(c), Offset.offset(1.0));
            assertThat(matches).allMatch(match -> match.signum() >= 0 && match.compareTo(cap) <= 0);
            assertThat(matches.stream().reduce(BigInteger.ZERO, BigInteger::add))
                    .isLessThanOrEqualTo(pool);
        }
    }

    @Test
    void itSaysWhyItCannotApply() {
        assertThat(of(3, 0, 0, 1, 1, 2, 2).whyNothing()).get().asString().contains("just one project");
        assertThat(of(2, 0, 0, 0, 1, 1, 1).whyNothing()).get().asString().contains("three projects");
        assertThat(of(3, 0, 0, 0, 1, 0, 2).whyNothing()).get().asString().contains("no project has two donors");
        assertThat(of(3, 0, 0, 0, 1, 1, 0, 1, 2).whyNothing()).isEmpty();
    }

    @Test
    void pastItsSizeItRefuses() {
        assertRefused("TooLarge", () -> of(Cocm.MOST_PROJECTS + 1, 0, 0));

        GiftMatrix.Builder dense = new GiftMatrix.Builder();
        IntStream.range(0, 4_000).forEach(place -> dense.add(place % 2, place / 2, 1));
        assertRefused("TooLarge", () -> new Cocm(dense.build(2_000).orElseThrow()));

        GiftMatrix.Builder many = new GiftMatrix.Builder();
        IntStream.rangeClosed(0, GiftMatrix.MOST_TOTALS).forEach(donor -> many.add(donor, 0, 1));
        assertThat(many.build(1)).isEmpty();
    }

    private static String standingOut(Gifts gifts) {
        return gifts.ringCheck(gifts.cocm(), POOL, Matching.NO_CAP).groups().stream()
                .filter(RingCheck.Group::standsOut)
                .map(group -> gifts.projects().get(group.project()).name() + ":"
                        + group.donors().size())
                .collect(Collectors.joining(" "));
    }

    private static Gifts read(String name) {
        return GiftFile.open(SharedFolder.file("vectors/cocm/" + name + ".csv"), Choices.NONE, fraction -> {})
                .read();
    }

    /** Each pair is a donor and a project. */
    private static Cocm of(int projects, int... pairs) {
        GiftMatrix.Builder matrix = new GiftMatrix.Builder();
        IntStream.range(0, pairs.length / 2).forEach(pair -> matrix.add(pairs[2 * pair], pairs[2 * pair + 1], 5));
        return new Cocm(matrix.build(projects).orElseThrow());
    }

    /** The six steps of the manual, with no shortcut. */
    private static double[] byTheLetter(double[][] c) {
        int projects = c[0].length;
        IntToDoubleFunction raised = g -> sum(c.length, i -> c[i][g]);
        ToDoubleBiFunction<Integer, Integer> w = (i, g) -> c[i][g] == 0 ? 0 : c[i][g] / sum(projects, h -> c[i][h]);
        ToDoubleBiFunction<Integer, Integer> t = (g, h) ->
                sum(c.length, i -> c[i][g] == 0 ? 0 : c[i][g] / raised.applyAsDouble(g) * w.applyAsDouble(i, h));
        ToDoubleBiFunction<Integer, Integer> k =
                (i, h) -> c[i][h] > 0 ? 1 : sum(projects, g -> w.applyAsDouble(i, g) * t.applyAsDouble(g, h));
        return IntStream.range(0, projects)
                .mapToDouble(p -> {
                    ToDoubleBiFunction<Integer, Integer> a =
                            (g, h) -> sum(c.length, i -> c[i][p] * w.applyAsDouble(i, g) * (1 - k.applyAsDouble(i, h)));
                    return sum(
                            projects,
                            g -> sum(
                                    projects,
                                    h -> g == h
                                            ? 0
                                            : Math.sqrt(Math.max(0, a.applyAsDouble(g, h) * a.applyAsDouble(h, g)))));
                })
                .toArray();
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }
}
