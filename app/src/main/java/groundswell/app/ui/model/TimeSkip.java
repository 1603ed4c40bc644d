package groundswell.app.ui.model;

import groundswell.app.words.Words;
import java.time.Instant;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** On the devnet, a jump to the moment when a campaign or a round opens, or else to when it has ended, or to its next stage. */
public final class TimeSkip {
    /** {@code nextStage} is present only while a funded campaign has one that has yet to open. */
    public record Span(Instant start, Instant end, Optional<Instant> nextStage, Optional<Instant> reviewEnd) {
        public Span(Instant start, Instant end, Optional<Instant> nextStage) {
            this(start, end, nextStage, Optional.empty());
        }

        public Span(Instant start, Instant end) {
            this(start, end, Optional.empty());
        }
    }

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
                        .flatMap(dates -> targetIn(dates, now.getValue())),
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

    private static Optional<Target> targetIn(Span span, Instant now) {
        if (span.nextStage().isPresent()) {
            return span.nextStage().map(opens -> new Target(Words.text("page.skip.stage"), opens));
        }
        if (now.isBefore(span.start())) {
            return Optional.of(new Target(Words.text("page.skip.opening"), span.start()));
        }
        return now.isAfter(span.end())
                ? span.reviewEnd()
                        .filter(end -> !now.isAfter(end))
                        .map(end -> new Target(Words.text("page.skip.review"), end.plusSeconds(1)))
                : Optional.of(
                        new Target(Words.text("page.skip.deadline"), span.end().plusSeconds(1)));
    }
}
