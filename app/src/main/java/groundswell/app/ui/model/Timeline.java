package groundswell.app.ui.model;

import groundswell.app.index.Activity;
import groundswell.app.index.History;
import groundswell.app.words.Notes;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;

/** A campaign's or a round's history in sentences, newest first. */
public final class Timeline {
    public static final int FIRST_LINES = 6;

    /** With {@code quote} a backer's message, or empty. */
    public record Line(
            Optional<Address> account, String text, String quote, String when, Optional<Explorer.Link> link) {}

    private final Live live;
    private final Explorer explorer;
    private final ObservableValue<String> status;
    private final Paged<Line> lines;

    /** {@code projects} gives the title for a project's number. */
    public Timeline(
            Services services, Scope scope, Loader<History> loader, ObservableValue<LongFunction<String>> projects) {
        this(
                services,
                scope,
                loader.value().map(loaded -> loaded.map(History::events).orElse(List.of())),
                status(scope, loader, History::complete),
                projects);
    }

    /** From the last events, the oldest first. In a campaign, {@code projects} gives the titles of tiers. */
    public Timeline(
            Services services,
            Scope scope,
            ObservableValue<List<Activity>> last,
            ObservableValue<String> status,
            ObservableValue<LongFunction<String>> projects) {
        this.live = services.live();
        this.explorer = new Explorer(services);
        this.status = status;
        this.lines = new Paged<>(
                scope,
                FIRST_LINES,
                () -> {
                    List<Activity> events = last.getValue();
                    return IntStream.iterate(events.size() - 1, i -> i >= 0, i -> i - 1)
                            .filter(i -> events.get(i).kind() != Activity.Kind.NOTE && !losesTierWithPledge(events, i))
                            .mapToObj(i -> line(events.get(i), quote(events, i), projects.getValue()));
                },
                last,
                projects,
                live.now(),
                live.account(),
                live.nameChanges());
    }

    /** Why a loader's history is not all there. It has the loader ask again for one that is not. */
    public static <T> ObservableValue<String> status(Scope scope, Loader<T> loader, Predicate<T> isWhole) {
        loader.retryWhile(isWhole.negate());
        return scope.derive(() -> describe(loader, isWhole), loader.value(), loader.problem());
    }

    /** Why the history is not all there; empty once it is. */
    public ObservableValue<String> status() {
        return status;
    }

    public Paged<Line> lines() {
        return lines;
    }

    private static <T> String describe(Loader<T> loader, Predicate<T> isWhole) {
        if (!loader.problem().getValue().isEmpty()) {
            return Words.text("history.failed", loader.problem().getValue());
        }
        return loader.value()
                .getValue()
                .map(loaded -> isWhole.test(loaded) ? "" : Words.text("history.incomplete"))
                .orElseGet(() -> Words.text("common.loading"));
    }

    /** A note follows its pledge, with at most the news that the goal was reached between them. */
    private static String quote(List<Activity> events, int index) {
        if (events.get(index).kind() == Activity.Kind.WITHHOLD) {
            return Notes.sentence("", events.get(index).text());
        }
        if (events.get(index).kind() != Activity.Kind.PLEDGE) {
            return "";
        }
        return events.subList(index + 1, Math.min(events.size(), index + 3)).stream()
                .filter(event -> event.kind() != Activity.Kind.GOAL_REACHED)
                .findFirst()
                .filter(event -> event.kind() == Activity.Kind.NOTE)
                .map(note -> Notes.sentence(note.name(), note.text()))
                .orElse("");
    }

    /** That goes without saying after a refund or a leaving. */
    private static boolean losesTierWithPledge(List<Activity> events, int index) {
        if (index == 0 || events.get(index).kind() != Activity.Kind.CHOOSE_TIER) {
            return false;
        }
        Activity before = events.get(index - 1);
        return before.tx().equals(events.get(index).tx())
                && (before.kind() == Activity.Kind.REFUND || before.kind() == Activity.Kind.LEAVE);
    }

    private Line line(Activity event, String quote, LongFunction<String> projects) {
        boolean isAboutTier = event.kind() == Activity.Kind.ADD_TIER || event.kind() == Activity.Kind.CHOOSE_TIER;
        OptionalLong subject = isAboutTier ? event.number() : event.project();
        String text = Words.text(
                "activity." + event.type(),
                event.account().map(live::nameOf).orElse(""),
                event.amount().map(Words.amounts()::exact).orElse(""),
                subject.isPresent() ? projects.apply(subject.getAsLong()) : "",
                event.number().orElse(0));
        return new Line(
                event.account(),
                text,
                quote,
                Times.ago(event.time(), live.now().getValue()),
                explorer.transaction(event.tx()));
    }
}
