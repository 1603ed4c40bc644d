package groundswell.app.funding;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.SharedFolder;
import groundswell.app.testing.TestChain;
import groundswell.app.testing.TestRound;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rounds with known results, measured by the balances of those who collect. */
class PayoutsTest {
    private final TestChain on = TestChain.shared();
    private final List<Signer> projects = new ArrayList<>();
    private Fund fund = on.rounds(on.token());
    private TestRound round;
    private Signer sponsor;

    @ParameterizedTest
    @CsvSource({"PROPORTIONAL, 20, 80", "STANDARD, 0, 100"})
    void twoDonorsOutweighOne(Formula formula, String single, String pair) {
        open(formula, Matching.NO_CAP, "100", 2);
        round.donors(1, "100");
        round.donors(2, "100", "100");

        assertMatchesPaid(single, pair);
    }

    @Test
    void whatExceedsTheCapGoesToTheOthersUntilNoneIsOver() {
        open(Formula.STANDARD, Caps.parse("40"), "100", 3);
        round.donors(1, "3600", "3600");
        round.donors(2, "900", "900");
        round.donors(3, "100", "100");

        assertMatchesPaid("40", "40", "20");
    }

    @Test
    void whatRoundingLeavesGoesBackToTheSponsor() {
        fund = on.rounds(on.token().of("0.000001"));
        open(Formula.STANDARD, Matching.NO_CAP, "0.0002", 3);
        for (long project = 1; project <= 3; project++) {
            round.donors(project, "1", "1");
        }

        assertThat(assertMatchesPaid("0.000066", "0.000066", "0.000066")).isEqualTo(round.amount("0.000002"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withAtMostOneDonorToEachProjectTheSponsorGetsThePoolBack(boolean anyDonors) {
        open(Formula.STANDARD, Matching.NO_CAP, "100", 2);
        if (anyDonors) {
            round.donors(1, "7");
            round.donors(2, "1234.56");
        }

        assertThat(assertMatchesPaid("0", "0")).isEqualTo(round.amount("100"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void gitcoinsPublishedCasesComeOut(int line) throws IOException {
        List<String> published = table("published-results.csv").get(line);
        int cap = published.get(1).isEmpty() ? Matching.NO_CAP : Caps.parse(published.get(1));
        open(Boolean.parseBoolean(published.get(2)) ? Formula.FULL_POOL : Formula.STANDARD, cap, published.get(0), 3);
        Map<String, Map<Long, Amount>> baskets = new LinkedHashMap<>();
        for (List<String> gift : table("donations.csv")) {
            baskets.computeIfAbsent(gift.get(0), donor -> new LinkedHashMap<>())
                    .put(Long.valueOf(gift.get(1).replace("project_", "")), round.amount(gift.get(2)));
        }
        baskets.values().forEach(basket -> round.give(round.holder(), basket));

        assertMatchesPaid(published.subList(3, 6).toArray(String[]::new));
    }

    private void open(Formula formula, int cap, String pool, int count) {
        round = TestRound.open(on, fund, formula, cap, List.of());
        sponsor = round.sponsor(pool);
        Stream.generate(round::project).limit(count).forEach(projects::add);
    }

    /** Gives what went back to the sponsor. */
    private Amount assertMatchesPaid(String... matches) {
        Standings live = round.standings(sponsor);
        round.endAndFinalize();
        for (int i = 0; i < matches.length; i++) {
            Amount match = round.amount(matches[i]);
            Standings.Row row = live.rows().get(i);
            assertThat(row.match()).isEqualTo(match);
            assertThat(round.collect(projects.get(i)))
                    .isEqualTo(row.project().donated().plus(match));
        }
        Amount back = round.collect(sponsor);
        assertThat(back).isEqualTo(live.unspent());
        assertThat(round.held().isZero()).isTrue();
        return back;
    }

    private static List<List<String>> table(String name) throws IOException {
        return Files.readAllLines(SharedFolder.file("vectors/qf/gitcoin-worked-example/" + name)).stream()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }
}
