package groundswell.app.ui.model;

import groundswell.app.words.Words;
import java.time.Instant;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** On the devnet, a jump to the moment when a campaign or a round opens, or else to when it has ended. */
public final class TimeSkip {
    public record Span(Instant start, Instant end) {}

    private record Target(String label, Instant time) {}

    private final Services services;
    private final ObservableValue<Optional<Target>> target;

    /** The span is empty for something that was ended by hand. */
    public TimeSkip(Services services, Scope scope, ObservableValue<Optional<Span>> span) {
        this.services = services;
        ObservableValue<Instant> now = services.live().now();
        this.target = scope.derive(
                () -> services.session()
                        .devnet()
                        .flatMap(devnet -> span.getValue())
                        .filter(dates -> !now.getValue().isAfter(dates.end()))
                        .map(dates -> now.getValue().isBefore(dates.start())
                                ? new Target(Words.text("page.skip.opening"), dates.start())
                                : new Target(
                                        Words.text("page.skip.deadline"),
                                        dates.end().plusSeconds(1))),
                span,
                now);
    }

    /** Empty while there is nowhere to jump. */
    public ObservableValue<String> label() {
        return target.map(found -> found.map(Target::label).orElse(""));
    }

    public void run() {
        target.getValue()
                .map(Target::time)
                .ifPresent(time -> services.background()
                        .run(
                                () -> {
                                    services.session().devnet().orElseThrow().skipTo(time);
                                    services.live().catchUp();
                                },
                                () -> services.dialogs().announce(Words.text("devnet.skipped", time)),
                                services.dialogs()::report));
    }
}
