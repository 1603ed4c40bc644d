package groundswell.app.cli.support;

import groundswell.app.index.Description;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import java.util.function.Supplier;

/** Strangers' text in a report. */
public final class QuotedText {
    private QuotedText() {}

    /** Marked on every line, so that it cannot pass for our own. */
    public static String of(String text, String indent) {
        return TextTable.wrap(text, indent + "| ");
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
