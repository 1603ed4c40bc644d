package groundswell.app.webpage;

import groundswell.app.web.Html;
import groundswell.app.words.Passage;
import groundswell.app.words.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** A story's passages as HTML, with real lists and headings for a screen reader. */
final class StoryMarkup {
    private StoryMarkup() {}

    static Html of(List<Passage> passages) {
        return Html.all(runs(passages, (first, next) -> first.quoted() == next.quoted())
                .map(run -> run.get(0).quoted()
                        ? Html.of("<blockquote class=\"stack\">{}</blockquote>", blocks(run, 0))
                        : blocks(run, 0)));
    }

    private static Html blocks(List<Passage> passages, int depth) {
        return Html.all(runs(
                        passages, (first, next) -> first.indents() > depth && continuesList(first, next, depth + 1))
                .map(run -> run.get(0).indents() > depth ? list(run, depth + 1) : block(run.get(0))));
    }

    private static boolean continuesList(Passage first, Passage next, int depth) {
        return next.indents() >= depth
                && (!beginsItem(next, depth)
                        || number(first).isPresent() == number(next).isPresent());
    }

    private static Html list(List<Passage> passages, int depth) {
        Html items = Html.all(runs(passages, (first, next) -> !beginsItem(next, depth))
                .map(item -> Html.of("<li>{}</li>", blocks(item, depth))));
        return number(passages.get(0))
                .map(start -> Html.of("<ol start=\"{}\">{}</ol>", start, items))
                .orElseGet(() -> Html.of("<ul>{}</ul>", items));
    }

    private static boolean beginsItem(Passage passage, int depth) {
        return passage.indents() == depth && !passage.marker().isEmpty();
    }

    private static Optional<String> number(Passage passage) {
        return Optional.of(passage.marker().replaceAll("\\D", "")).filter(digits -> !digits.isEmpty());
    }

    /** On a narrow screen it scrolls, which the keyboard must be able to do too. */
    private static Html table(List<List<Passage.Cell>> rows) {
        return Html.of(
                "<div class=\"table\" tabindex=\"0\"><table><thead>{}</thead><tbody>{}</tbody></table></div>",
                row(rows.get(0), "<th scope=\"col\" dir=\"auto\" class=\"{}\">{}</th>"),
                Html.all(rows.stream().skip(1).map(row -> row(row, "<td dir=\"auto\" class=\"{}\">{}</td>"))));
    }

    private static Html row(List<Passage.Cell> cells, String cellMarkup) {
        return Html.of(
                "<tr>{}</tr>",
                Html.all(cells.stream()
                        .map(cell -> Html.of(
                                cellMarkup,
                                Words.scriptName(cell.alignment()),
                                Html.all(cell.spans().stream().map(StoryMarkup::span))))));
    }

    private static Html block(Passage passage) {
        if (!passage.table().isEmpty()) {
            return table(passage.table());
        }
        Html text = Html.all(passage.spans().stream().map(StoryMarkup::span));
        return switch (passage.kind()) {
            case PARAGRAPH -> Html.of("<p dir=\"auto\">{}</p>", text);
            case HEADING -> Html.of("<h3 dir=\"auto\">{}</h3>", text);
            case SUBHEADING -> Html.of("<h4 dir=\"auto\">{}</h4>", text);
            case CODE -> Html.of("<pre>{}</pre>", text);
            case RULE -> Html.of("<hr>");
        };
    }

    private static Html span(Passage.Span span) {
        Html html = span.link()
                .map(link -> Html.of(
                        "<a href=\"{}\" rel=\"nofollow ugc noreferrer\" target=\"_blank\">{}</a>",
                        link.address(),
                        span.text()))
                .orElseGet(() -> Html.of("{}", span.text()));
        for (Passage.Style style : Passage.Style.values()) {
            if (span.styles().contains(style)) {
                html = Html.of(
                        switch (style) {
                            case EMPHASIS -> "<em>{}</em>";
                            case STRONG -> "<strong>{}</strong>";
                            case CODE -> "<code>{}</code>";
                        },
                        html);
            }
        }
        return html;
    }

    /** A run goes on for as long as the next passage belongs with its first. */
    private static Stream<List<Passage>> runs(List<Passage> passages, BiPredicate<Passage, Passage> belongs) {
        List<List<Passage>> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= passages.size(); end++) {
            if (end == passages.size() || !belongs.test(passages.get(start), passages.get(end))) {
                runs.add(passages.subList(start, end));
                start = end;
            }
        }
        return runs.stream();
    }
}
