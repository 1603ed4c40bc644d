package groundswell.app.cli;

import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A time as typed. A span becomes a moment only once the chain's clock is known. */
@FunctionalInterface
interface When {
    Pattern SPAN =
            Pattern.compile("(?=.)(?:(\\d{1,9})w)?(?:(\\d{1,9})d)?(?:(\\d{1,9})h)?(?:(\\d{1,9})m)?(?:(\\d{1,9})s)?");
    Pattern ISO = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ]([\\d:.]+)(Z|[+-][\\d:]+)?)?(?:\\[(.+)])?");

    Instant from(Instant now);

    /** A time with no zone or offset is in {@code home}, and a date alone is the start of that day. */
    static When parse(String typed, ZoneId home) {
        String text = typed.strip();
        if (text.equals("now")) {
            return now -> now;
        }
        if (SPAN.matcher(text).matches()) {
            Duration span = span(text);
            return now -> now.plus(span);
        }
        try {
            Instant moment = moment(text, home);
            return now -> moment;
        } catch (DateTimeException impossible) {
            throw unreadable();
        }
    }

    static Duration span(String typed) {
        Matcher parts = SPAN.matcher(typed.strip());
        if (!parts.matches()) {
            throw Words.refusal("BadTime.span");
        }
        long[] seconds = {604_800, 86_400, 3_600, 60, 1};
        return Duration.ofSeconds(IntStream.range(0, seconds.length)
                .filter(unit -> parts.group(unit + 1) != null)
                .mapToLong(unit -> seconds[unit] * Long.parseLong(parts.group(unit + 1)))
                .sum());
    }

    private static Instant moment(String text, ZoneId home) {
        Matcher parts = ISO.matcher(text);
        if (!parts.matches()) {
            throw unreadable();
        }
        LocalDate date = LocalDate.parse(parts.group(1));
        ZoneId zone = parts.group(4) == null ? home : ZoneId.of(parts.group(4));
        if (parts.group(2) == null) {
            return date.atStartOfDay(zone).toInstant();
        }
        LocalDateTime local = date.atTime(LocalTime.parse(parts.group(2)).withNano(0));
        List<ZoneOffset> possible = zone.getRules().getValidOffsets(local);
        if (parts.group(3) != null) {
            ZoneOffset offset = ZoneOffset.of(parts.group(3));
            if (parts.group(4) != null && !offset.equals(ZoneOffset.UTC) && !possible.contains(offset)) {
                throw Words.refusal("BadTime.offset", zone);
            }
            return local.toInstant(offset);
        }
        if (possible.size() != 1) {
            throw Words.refusal("BadTime.clockChange", zone);
        }
        return local.toInstant(possible.get(0));
    }

    private static Refusal unreadable() {
        return Words.refusal("BadTime");
    }
}
