package groundswell.app.cli.support;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** When a campaign or a round runs. */
public final class DateOptions {
    @Option(names = "--start", paramLabel = "TIME", descriptionKey = "help.date.start")
    public Optional<TimeArgument> start = Optional.empty();

    @Option(names = "--end", paramLabel = "TIME", required = true, descriptionKey = "help.date.end")
    public TimeArgument end = now -> now;

    public Optional<Instant> start(Instant now) {
        return start.map(when -> when.from(now));
    }

    public Instant end(Instant now) {
        return end.from(now);
    }

    /** Present if a date counts from now, and so differs each time that the command is run. */
    public Optional<String> spans() {
        List<TimeArgument> dates = Stream.concat(start.stream(), Stream.of(end)).toList();
        return dates.stream().allMatch(date -> date.asSpan().isEmpty())
                ? Optional.empty()
                : Optional.of(dates.stream()
                        .map(date -> date.asSpan()
                                .orElseGet(() -> date.from(Instant.EPOCH).toString()))
                        .collect(Collectors.joining(" ")));
    }
}
