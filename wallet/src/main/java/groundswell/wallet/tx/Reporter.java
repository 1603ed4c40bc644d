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

    private static final Pattern PROCESS = Pattern.compile("(\\d{1,18})@(\\d{1,18})");
    // Linux derives a start from the boot time, which moves when the clock is corrected.
    private static final long START_TOLERANCE_SECONDS = 30;

    boolean isMissing() {
        Matcher process = PROCESS.matcher(name);
        if (!process.matches()) {
            return equals(NOBODY);
        }
        long noted = Long.parseLong(process.group(2));
        return ProcessHandle.of(Long.parseLong(process.group(1)))
                .filter(running -> Math.abs(startOf(running) - noted) <= START_TOLERANCE_SECONDS)
                .isEmpty();
    }

    /** The start tells it from a later process that got the same id. */
    private static Reporter of(ProcessHandle process) {
        return new Reporter(process.pid() + "@" + startOf(process));
    }

    private static long startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }
}
