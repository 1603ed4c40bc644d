package groundswell.app.ui.model;

import groundswell.app.funding.TermRules;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** When a new campaign or round opens and ends, by the chain's clock. */
public final class PeriodInput {
    public final BooleanProperty startsLater = new SimpleBooleanProperty();
    public final MomentInput start;
    public final MomentInput deadline;
    /** What is wrong; empty if nothing is. */
    public final ObservableValue<String> obstacle;
    /** As a card would say it. */
    public final ObservableValue<String> countdown;

    private final ObservableValue<Instant> now;

    public PeriodInput(Scope scope, ObservableValue<Instant> now) {
        this.now = now;
        start = new MomentInput(scope, ZoneId.systemDefault(), time -> Optional.empty(), now);
        start.set(now.getValue().truncatedTo(ChronoUnit.HOURS).plus(Duration.ofDays(1)));
        ObservableValue<?> context =
                scope.derive(() -> List.of(opening(), now.getValue()), start.verdict(), startsLater, now);
        deadline = new MomentInput(
                scope, ZoneId.systemDefault(), end -> TermRules.deadline(chosenStart(), end, now.getValue()), context);
        runFor(30);
        obstacle = scope.derive(
                () -> deadline.moment().isPresent()
                                && (!startsLater.get() || start.moment().isPresent())
                        ? ""
                        : Words.text("missing.dates"),
                start.verdict(),
                startsLater,
                deadline.verdict());
        countdown = scope.derive(
                () -> opensLater()
                        ? until("time.opensIn", opening())
                        : deadline.moment().map(end -> until("time.left", end)).orElse(""),
                context,
                deadline.verdict());
    }

    /** To a full hour a little later, so that the countdown begins at the number that was chosen. */
    public void runFor(int days) {
        Instant wanted = opening()
                .truncatedTo(ChronoUnit.HOURS)
                .plus(Duration.ofDays(days).plusHours(2));
        deadline.set(Collections.min(List.of(wanted, now.getValue().plus(CrowdFund.MAX_DURATION))));
    }

    /** Empty for at once. */
    public Optional<Instant> chosenStart() {
        return startsLater.get() ? start.moment() : Optional.empty();
    }

    public boolean opensLater() {
        return opening().isAfter(now.getValue());
    }

    private Instant opening() {
        return chosenStart().filter(now.getValue()::isBefore).orElse(now.getValue());
    }

    private String until(String key, Instant moment) {
        return Words.text(key, Times.span(Duration.between(now.getValue(), moment)));
    }
}
