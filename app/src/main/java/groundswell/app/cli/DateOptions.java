package groundswell.app.cli;

import java.time.Instant;
import java.util.Optional;
import picocli.CommandLine.Option;

/** When a campaign or a round runs. */
final class DateOptions {
    @Option(names = "--start", paramLabel = "TIME", descriptionKey = "help.date.start")
    Optional<When> start = Optional.empty();

    @Option(names = "--end", paramLabel = "TIME", required = true, descriptionKey = "help.date.end")
    When end = now -> now;

    Optional<Instant> start(Instant now) {
        return start.map(when -> when.from(now));
    }

    Instant end(Instant now) {
        return end.from(now);
    }
}
