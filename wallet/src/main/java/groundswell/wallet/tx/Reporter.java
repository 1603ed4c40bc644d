package groundswell.wallet.tx;

import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Who is to tell the person what became of a transaction: a process, by its id and its start, or one of the constants. */
record Reporter(String name) {
    static final Reporter DONE = new Reporter("done");
    static final Reporter NOBODY = new Reporter("nobody");

    /** The person was told that it is confirmed, and then its block went away. */
    static final Reporter MISLED = new Reporter("misled");

    static final Reporter THIS_PROCESS = of(ProcessHandle.current());

    private static final Pattern PROCESS = Pattern.compile("(\\d{1,18})@\\d+");

    boolean isMissing() {
        Matcher process = PROCESS.matcher(name);
        return process.matches()
                ? ProcessHandle.of(Long.parseLong(process.group(1)))
                        .map(Reporter::of)
                        .filter(this::equals)
                        .isEmpty()
                : equals(NOBODY);
    }

    /** The start tells it from a later process that got the same id. */
    private static Reporter of(ProcessHandle process) {
        return new Reporter(process.pid() + "@"
                + process.info().startInstant().map(Instant::getEpochSecond).orElse(0L));
    }
}
