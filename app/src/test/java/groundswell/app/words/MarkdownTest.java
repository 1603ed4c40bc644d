package groundswell.app.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import groundswell.app.testing.Hostile;
import groundswell.app.words.Passage.Kind;
import groundswell.app.words.Passage.Span;
import groundswell.app.words.Passage.Style;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class MarkdownTest {
    @Test
    void readsHeadingsListsQuotesAndCode() {
        assertThat(Markdown.read("# Plan\n\n3. Dig\n   - deep\n4. Fill\n\n> Good\nwork\n\n---\n```\na  *b*\n```"))
                .extracting(Passage::kind, Passage::indents, Passage::marker, Passage::quoted, MarkdownTest::text)
                .containsExactly(
                        tuple(Kind.HEADING, 0, "", false, "Plan"),
                        tuple(Kind.PARAGRAPH, 1, "3.", false, "Dig"),
                        tuple(Kind.PARAGRAPH, 2, "•", false, "deep"),
                        tuple(Kind.PARAGRAPH, 1, "4.", false, "Fill"),
                        tuple(Kind.PARAGRAPH, 0, "", true, "Good\nwork"),
                        tuple(Kind.RULE, 0, "", false, ""),
                        tuple(Kind.CODE, 0, "", false, "a  *b*"));
    }

    @Test
    void stylesNest() {
        assertThat(Markdown.read("**a *b* c** d").get(0).spans())
                .extracting(Span::styles)
                .containsExactly(
                        Set.of(Style.STRONG), Set.of(Style.STRONG, Style.EMPHASIS), Set.of(Style.STRONG), Set.of());
    }

    @Test
    void onlyTheRealAddressCanBeClicked() {
        Passage passage = Markdown.read("[https://bank.invalid](https://thief.invalid), or https://b.invalid/a_b.")
                .get(0);

        assertThat(text(passage)).isEqualTo("https://bank.invalid (thief.invalid), or b.invalid/a_b.");
        assertThat(passage.spans().stream().flatMap(span -> span.link().stream()))
                .extracting(WebLink::host)
                .containsExactly("thief.invalid", "b.invalid");
    }

    @Test
    void aFloodComesOutSmall() {
        for (String flood : Hostile.FLOODS) {
            List<Passage> passages = Markdown.read(flood);

            assertThat(passages).isNotEmpty().allMatch(passage -> passage.indents() <= 4 && passage.length() <= 1_200);
            assertThat(passages.stream().mapToLong(Passage::pieces).sum()).isLessThan(200);
        }
    }

    @Test
    void aVeryLongParagraphIsCutBetweenSentencesAndLosesNothing() {
        String paragraph = "We fire the clay. ".repeat(200).strip();

        List<String> parts =
                Markdown.read(paragraph).stream().map(MarkdownTest::text).toList();

        assertThat(parts).hasSizeGreaterThan(2).allMatch(part -> part.endsWith("clay."));
        assertThat(String.join(" ", parts)).isEqualTo(paragraph);
    }

    @Property(seed = "1", tries = 2_000)
    void noMixOfMarksBringsASteeringCharacterBack(@ForAll("marks") String source) {
        assertThat(Markdown.read(source).stream().map(MarkdownTest::text))
                .allSatisfy(text -> assertThat(text).doesNotContainPattern(Hostile.STEERING + "|\\p{Cs}"));
    }

    @Provide
    Arbitrary<String> marks() {
        return Arbitraries.of(
                        "*",
                        "**",
                        "`",
                        "```",
                        "[",
                        "![",
                        "](",
                        ")",
                        "]: ",
                        "<",
                        ">",
                        "\n",
                        "\n\n",
                        "- ",
                        "1. ",
                        "# ",
                        " ",
                        "a",
                        "http://a.invalid/",
                        "&#x202E;",
                        "&#27;",
                        "&#xD800;",
                        "\u202E",
                        "\\")
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
    }

    private static String text(Passage passage) {
        return passage.spans().stream().map(Span::text).collect(Collectors.joining());
    }

    @Test
    void aTableHasRowsOfOneLengthAndOneThatIsTooWideStaysText() {
        String table = "a | b\n--|--:\n**1** |\n2 | 3 | 4";
        assertThat(Markdown.readWithTables("- x\n\n" + table)).last().satisfies(passage -> {
            assertThat(passage.table()).hasSize(3).allMatch(row -> row.size() == 2);
            assertThat(passage.table().get(1).get(0).spans().get(0).styles()).containsExactly(Passage.Style.STRONG);
            assertThat(passage.table().get(2).get(1).alignment()).isEqualTo(Passage.Alignment.RIGHT);
        });
        assertThat(Markdown.read(table)).allMatch(passage -> passage.table().isEmpty());

        assertThat(Markdown.readWithTables("# Budget\n\n" + "|a".repeat(6) + "\n" + "|-".repeat(6) + "\n"
                                + "1|2|3|4|5|6\n".repeat(100))
                        .get(0)
                        .kind())
                .isEqualTo(Passage.Kind.HEADING);
        for (String hostile : List.of(
                "|a".repeat(13) + "\n" + "|-".repeat(13),
                "a|b\n-|-\n" + "1|2\n".repeat(2_000),
                "|a".repeat(1_000) + "\n" + "|-".repeat(1_000) + "\n" + "a|\n".repeat(1_100))) {
            assertThat(Markdown.readWithTables(hostile))
                    .isNotEmpty()
                    .allMatch(passage -> passage.table().isEmpty());
        }
    }
}
