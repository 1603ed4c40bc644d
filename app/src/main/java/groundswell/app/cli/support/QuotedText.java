package groundswell.app.cli.support;

import groundswell.app.index.Description;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import java.util.List;
import java.util.function.Supplier;

/** Strangers' text in a report. */
public final class QuotedText {
    private QuotedText() {}

    /** Marked on every line, so that it cannot pass for our own. */
    public static String of(String text, String indent) {
        return TextTable.wrap(text, indent + "| ");
    }

    /** Under each row of a table but its heading, what was said with it. */
    public static String underRows(TextTable table, List<String> said, int indent) {
        List<String> rows = table.toString().lines().toList();
        StringBuilder text = new StringBuilder(rows.get(0));
        for (int i = 0; i < said.size(); i++) {
            text.append('\n')
                    .append(rows.get(i + 1))
                    .append(said.get(i).isEmpty() ? "" : "\n" + of(said.get(i), " ".repeat(indent)));
        }
        return text.toString();
    }

    /** A story to end a report with. The figures are worth showing even from a node that serves no old logs. */
    public static String story(Output output, Supplier<Description> description) {
        try {
            String story = description.get().story();
            return story.isEmpty() ? "" : "\n\n" + of(story, "  ");
        } catch (Failure failure) {
            output.note(Words.text("cli.noStory", failure.getMessage()));
            return "";
        }
    }
}
