package groundswell.app.words;

import java.text.Bidi;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.Locale;

/** Moments and spans of time in words. */
public final class Times {
    private Times() {}

    /** Date, time and zone: a deadline means nothing without the last. */
    public static String moment(Instant instant, ZoneId zone) {
        DateTimeFormatter local = new DateTimeFormatterBuilder()
                .appendLocalized(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .appendPattern(" z")
                .toFormatter(Words.locale());
        return leftToRight(local, "uuuu-MM-dd HH:mm z").format(instant.atZone(zone));
    }

    public static String day(Instant instant) {
        return days().format(instant.atZone(ZoneId.systemDefault()));
    }

    public static DateTimeFormatter days() {
        return leftToRight(
                DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM).withLocale(Words.locale()), "uuuu-MM-dd");
    }

    /** The parts of a date that runs from right to left change places inside an English sentence, so ISO stands in. */
    private static DateTimeFormatter leftToRight(DateTimeFormatter local, String iso) {
        char[] sample = local.format(Instant.EPOCH.atZone(ZoneOffset.UTC)).toCharArray();
        return Bidi.requiresBidi(sample, 0, sample.length) ? DateTimeFormatter.ofPattern(iso, Locale.ENGLISH) : local;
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
