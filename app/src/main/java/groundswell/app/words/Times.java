package groundswell.app.words;

import java.time.format.DecimalStyle;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;

/** Moments and spans of time in words. */
public final class Times {
    private Times() {}

    /** Date, time and zone: a deadline means nothing without the last. */
    public static String moment(Instant instant, ZoneId zone) {
        return new DateTimeFormatterBuilder()
                .appendLocalized(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .appendPattern(" z")
                .toFormatter(Words.locale()).withDecimalStyle(DecimalStyle.of(Words.locale()))
                .format(instant.atZone(zone));
    }

    public static String day(Instant instant) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(Words.locale()).withDecimalStyle(DecimalStyle.of(Words.locale()))
                .format(instant.atZone(ZoneId.systemDefault()));
    }

    /** In its one largest useful unit, rounded down, so that a countdown never promises too much. */
    public static String span(Duration span) {
        if (span.toHours() >= 48) {
            return Words.text("span.days", span.toDays());
        }
        if (span.toMinutes() >= 120) {
            return Words.text("span.hours", span.toHours());
        }
        if (span.toSeconds() >= 120) {
            return Words.text("span.minutes", span.toMinutes());
        }
        return Words.text("span.seconds", Math.max(0, span.toSeconds()));
    }

    public static String ago(Instant then, Instant now) {
        Duration span = Duration.between(then, now);
        return span.toSeconds() < 120 ? Words.text("span.justNow") : Words.text("span.ago", span(span));
    }
}
