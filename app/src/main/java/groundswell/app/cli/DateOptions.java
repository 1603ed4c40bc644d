package groundswell.app.cli;

import java.time.Instant;
import java.util.Optional;
import picocli.CommandLine.Option;

/** When a campaign or a round runs. */
final class DateOptions {
    @Option(names = "--start", paramLabel = "TIME", description = "When it opens; by default at once.")
    Optional<When> start = Optional.empty();

    @Option(
            names = "--end",
            paramLabel = "TIME",
            required = true,
            description = "The deadline: ISO-8601, such as 2027-01-15T18:00, or a span from now, such as 30d.")
    When end = now -> now;

    Optional<Instant> start(Instant now) {
        return start.map(when -> when.from(now));
    }

    Instant end(Instant now) {
        return end.from(now);
    }
}
