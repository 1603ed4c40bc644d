package groundswell.app.calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import groundswell.app.calculator.Comparison.Line;
import groundswell.app.testing.SharedFolder;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedResultsTest {
    @ParameterizedTest
    @ValueSource(strings = {"plain", "excel-german", "gitcoin-export", "repeat-gifts"})
    void everyExportOfTheSameGiftsHasTheSameResult(String name) {
        Comparison result = new Comparison(gifts("cases/csv/" + name + ".csv"), new BigDecimal(100), Matching.NO_CAP);
        assertThat(result.lines())
                .extracting(Line::project, line -> Figures.plain(line.match(Formula.STANDARD)))
                .containsExactly(tuple("Library", "75"), tuple("Garden", "25"));
    }

    @Test
    void gitcoinsWorkedExamplesComeOutToTheirLastDigit() throws IOException {
        Gifts gifts = gifts("vectors/qf/gitcoin-worked-example/donations.csv");
        assertThat(records("vectors/qf/gitcoin-worked-example/published-results.csv"))
                .hasSize(5)
                .allSatisfy(published -> {
                    int pool = Integer.parseInt(published.getField("pool"));
                    int cap = Integer.parseInt("0" + published.getField("cap")) * Matching.WHOLE_POOL / pool;
                    Formula formula = published.getField("ignoreSaturation").equals("true")
                            ? Formula.FULL_POOL
                            : Formula.STANDARD;
                    assertThat(new Comparison(gifts, new BigDecimal(pool), cap).lines())
                            .hasSize(3)
                            .allSatisfy(line -> assertThat(line.match(formula).setScale(6, RoundingMode.DOWN))
                                    .isEqualByComparingTo(published.getField(line.project())));
                });
    }

    @ParameterizedTest
    @ValueSource(ints = {Matching.NO_CAP, 50_000})
    void aRealRoundComesOutWithinAThousandth(int cap) throws IOException {
        Gifts gifts = gifts("vectors/qf/gitcoin-gr8-large/donations.csv");
        Map<String, Line> lines = new Comparison(gifts, new BigDecimal(500_000), cap)
                .lines().stream().collect(Collectors.toMap(Line::project, line -> line));
        String column = cap == Matching.NO_CAP ? "match_no_cap" : "match_with_cap";

        assertThat(gifts.warnings()).anyMatch(warning -> warning.startsWith("235 rows were left out"));
        assertThat(records("vectors/qf/gitcoin-gr8-large/computed-all-rows.csv"))
                .hasSize(lines.size())
                .allSatisfy(computed -> {
                    Line line = lines.get(computed.getField("project"));
                    assertThat(line.donors()).isEqualTo(Long.parseLong(computed.getField("donors")));
                    assertThat(line.match(Formula.STANDARD))
                            .isCloseTo(new BigDecimal(computed.getField(column)), within(new BigDecimal("0.001")));
                });
    }

    private static Gifts gifts(String name) {
        return GiftFile.open(SharedFolder.file(name), Choices.NONE, fraction -> {})
                .read();
    }

    private static List<NamedCsvRecord> records(String name) throws IOException {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(SharedFolder.file(name))) {
            return reader.stream().toList();
        }
    }
}
