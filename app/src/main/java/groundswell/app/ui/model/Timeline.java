package groundswell.app.ui.model;

import groundswell.app.index.Activity;
import groundswell.app.index.History;
import groundswell.app.words.Notes;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;

/** A campaign's or a round's history in sentences, newest first. */
public final class Timeline {
    private static final int FIRST_LINES = 6;
    private static final History NONE = new History(List.of(), false);

    /** With {@code quote} a backer's message, or empty. */
    public record Line(
            Optional<Address> account, String text, String quote, String when, Optional<Explorer.Link> link) {}

    private final Live live;
    private final Explorer explorer;
    private final ObservableValue<History> history;
    private final ObservableValue<String> status;
    private final Paged<Line> lines;

    /** {@code projects} gives the title for a project's number. */
    public Timeline(
            Services services, Scope scope, Loader<History> loader, ObservableValue<LongFunction<String>> projects) {
        this.live = services.live();
        this.explorer = new Explorer(services);
        loader.retryWhile(loaded -> !loaded.complete());
        this.history = loader.value().map(loaded -> loaded.orElse(NONE));
        this.status = scope.derive(() -> describe(loader), loader.value(), loader.problem());
        this.lines = new Paged<>(
                scope,
                FIRST_LINES,
                () -> {
                    List<Activity> events = history.getValue().events();
                    return IntStream.iterate(events.size() - 1, i -> i >= 0, i -> i - 1)
                            .filter(i -> !events.get(i).type().equals("Note"))
                            .mapToObj(i -> line(events.get(i), quote(events, i), projects.getValue()));
                },
                history,
                projects,
                live.now(),
                live.account());
    }

    public ObservableValue<History> history() {
        return history;
    }

    /** Why the history is not all there; empty once it is. */
    public ObservableValue<String> status() {
        return status;
    }

    public Paged<Line> lines() {
        return lines;
    }

    private static String describe(Loader<History> loader) {
        if (!loader.problem().getValue().isEmpty()) {
            return Words.text("history.failed", loader.problem().getValue());
        }
        return loader.value()
                .getValue()
                .map(loaded -> loaded.complete() ? "" : Words.text("history.incomplete"))
                .orElseGet(() -> Words.text("common.loading"));
    }

    /** A note follows its pledge, with at most the news that the goal was reached between them. */
    private static String quote(List<Activity> events, int index) {
        if (!events.get(index).type().equals("Pledge")) {
            return "";
        }
        return events.subList(index + 1, Math.min(events.size(), index + 3)).stream()
                .filter(event -> !event.type().equals("GoalReached"))
                .findFirst()
                .filter(event -> event.type().equals("Note"))
                .map(note -> Notes.sentence(note.name(), note.text()))
                .orElse("");
    }

    private Line line(Activity event, String quote, LongFunction<String> projects) {
        String text = Words.text(
                "activity." + event.type(),
                event.account().map(live::nameOf).orElse(""),
                event.amount().map(Words.amounts()::exact).orElse(""),
                event.project().isPresent() ? projects.apply(event.project().getAsLong()) : "");
        return new Line(
                event.account(),
                text,
                quote,
                Times.ago(event.time(), live.now().getValue()),
                explorer.transaction(event.tx()));
    }
}
