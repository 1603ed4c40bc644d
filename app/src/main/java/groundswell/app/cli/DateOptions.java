package groundswell.app.cli;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** Present if a date counts from now, and so differs each time that the command is run. */
    Optional<String> spans() {
        List<When> dates = Stream.concat(start.stream(), Stream.of(end)).toList();
        return dates.stream().allMatch(date -> date.asSpan().isEmpty())
                ? Optional.empty()
                : Optional.of(dates.stream()
                        .map(date -> date.asSpan()
                                .orElseGet(() -> date.from(Instant.EPOCH).toString()))
                        .collect(Collectors.joining(" ")));
    }
}
