package groundswell.app.cli.support;

import groundswell.app.funding.Proposal;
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
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A time as typed. A span becomes a moment only once the chain's clock is known. */
@FunctionalInterface
public interface TimeArgument {
    Pattern SPAN =
            Pattern.compile("(?=.)(?:(\\d{1,9})w)?(?:(\\d{1,9})d)?(?:(\\d{1,9})h)?(?:(\\d{1,9})m)?(?:(\\d{1,9})s)?");
    Pattern ISO = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ]([\\d:.]+)(Z|[+-][\\d:]+)?)?(?:\\[(.+)])?");

    /** A date that was given without a time. */
    record StartOfDay(LocalDate date, Instant moment) implements TimeArgument {
        @Override
        public Instant from(Instant now) {
            return moment;
        }
    }

    Instant from(Instant now);

    /** Present for a time that counts from now, and then the same whenever it is asked for. */
    default Optional<String> asSpan() {
        Instant fromZero = from(Instant.EPOCH);
        return fromZero.equals(from(Instant.EPOCH.plusSeconds(1)))
                ? Optional.empty()
                : Optional.of("+" + fromZero.getEpochSecond());
    }

    /** People who name a last day often mean its end, so the review of a deadline says how to get that. */
    default Proposal explainAsDeadline(Proposal proposal) {
        return this instanceof StartOfDay day
                ? proposal.with(new Proposal.Detail(
                        Words.text("label.note"),
                        Words.text("cli.review.startOfDay", day.date().toString())))
                : proposal;
    }

    /** A time with no zone or offset is in {@code home}, and a date alone is the start of that day. */
    static TimeArgument parse(String typed, ZoneId home) {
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
            return text.matches("[\\d-]{10}(\\[.*)?")
                    ? new StartOfDay(LocalDate.parse(text.substring(0, 10)), moment)
                    : now -> moment;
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
