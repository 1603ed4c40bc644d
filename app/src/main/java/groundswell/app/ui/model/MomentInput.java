package groundswell.app.ui.model;

import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The model of a date with a time of day, in the user's zone. */
public final class MomentInput {
    private static final Pattern TIME = Pattern.compile("(\\d{1,2})(?:[:.h]([0-5]\\d))?\\h*(?:([ap])\\.?m?\\.?)?");

    private final ZoneId zone;
    private final ObjectProperty<@Nullable LocalDate> date = new SimpleObjectProperty<>();
    private final StringProperty time = new SimpleStringProperty("");
    private final ObservableValue<Verdict<Instant>> verdict;

    /** The rule is applied again whenever {@code context}, on which it depends, changes. */
    public MomentInput(
            Scope scope, ZoneId zone, Function<Instant, Optional<Refusal>> rule, ObservableValue<?> context) {
        this.zone = zone;
        this.verdict = scope.derive(() -> read(rule), date, time, context);
    }

    public ObjectProperty<@Nullable LocalDate> date() {
        return date;
    }

    public StringProperty time() {
        return time;
    }

    public ObservableValue<Verdict<Instant>> verdict() {
        return verdict;
    }

    public Optional<Instant> moment() {
        return verdict.getValue().value();
    }

    /** Rounded down to the minute. */
    public void set(Instant moment) {
        ZonedDateTime local = moment.atZone(zone);
        date.set(local.toLocalDate());
        time.set(DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT).format(local));
    }

    private Verdict<Instant> read(Function<Instant, Optional<Refusal>> rule) {
        LocalDate day = date.get();
        if (day == null) {
            return Verdict.refused(Words.text("moment.noDate"));
        }
        return timeOfDay()
                .map(clock -> day.atTime(clock).atZone(zone).toInstant())
                .map(moment -> Verdict.unless(rule.apply(moment), moment, Times.moment(moment, zone)))
                .orElseGet(() -> Verdict.refused(Words.text("moment.badTime")));
    }

    private Optional<LocalTime> timeOfDay() {
        Matcher typed = TIME.matcher(time.get().strip().toLowerCase(Locale.ROOT));
        if (!typed.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(typed.group(1));
        int minute = typed.group(2) == null ? 0 : Integer.parseInt(typed.group(2));
        String half = typed.group(3);
        if (half == null) {
            return hour < 24 ? Optional.of(LocalTime.of(hour, minute)) : Optional.empty();
        }
        return hour >= 1 && hour <= 12
                ? Optional.of(LocalTime.of(hour % 12 + (half.equals("p") ? 12 : 0), minute))
                : Optional.empty();
    }
}
