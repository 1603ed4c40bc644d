package groundswell.app.webpage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Campaign;
import groundswell.app.testing.Tab;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Scope;
import groundswell.testing.RawRpc;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Types the table of cases that holds the app's own parser into the page, and expects the window's very words and offers. */
class PageAmountsTest extends PageTest {
    private static final List<String> NEAR_THE_STEP =
            List.of("0.0004", "10.0050", "10.01", "720575940379279.35", "720575940379279.36");

    private static final String TYPE_EACH = """
            (async () => {
              const field = document.getElementById("amount");
              const answers = [];
              for (const typed of %s) {
                field.value = typed;
                await field.dispatchEvent(new Event("input"));
                const parts = document.querySelectorAll("#amount-remark, #amount-offers button");
                answers.push([...parts].map((part) => part.textContent).join(" | "));
              }
              return answers;
            })()""";

    private final Locale before = Locale.getDefault(Locale.Category.FORMAT);

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(Locale.Category.FORMAT, before);
    }

    @ParameterizedTest
    @CsvSource({"en-US, 0.01", "de-DE, 0.01", "fr-FR, 0.001024"})
    void thePageSaysWhatTheWindowSays(String locale, String step) throws IOException {
        Campaign campaign = chain.launch(
                chain.fund(chain.token().of(step)),
                chain.account(),
                chain.token().of(step).plain());
        Tab tab = browser.openIn(locale, publish(campaign)).isLive();
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(locale));
        AmountRule rule = AmountRule.forPledge(campaign, Optional.empty(), chain.now());
        List<String> cases = Stream.concat(table(), NEAR_THE_STEP.stream()).toList();

        JsonNode answers = tab.evaluate(TYPE_EACH.formatted(RawRpc.JSON.writeValueAsString(cases)));

        assertThat(cases).hasSizeGreaterThan(70);
        assertAll(IntStream.range(0, cases.size())
                .mapToObj(place -> () -> assertThat(answers.get(place).asText())
                        .as(cases.get(place))
                        .isEqualTo(inTheWindow(cases.get(place), rule))));
    }

    private static Stream<String> table() throws IOException {
        try (InputStream in = PageAmountsTest.class.getResourceAsStream("/groundswell/testing/amounts.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.substring(line.indexOf('"') + 1, line.lastIndexOf('"')));
        }
    }

    private static String inTheWindow(String typed, AmountRule rule) {
        AmountInput field = new AmountInput(new Scope(), new SimpleObjectProperty<>(Optional.of(rule)));
        field.text().set(typed);
        return Stream.concat(
                        Stream.of(field.verdict().getValue().message()),
                        field.suggestions().getValue().stream().map(AmountInput.Suggestion::label))
                .collect(Collectors.joining(" | "));
    }
}
