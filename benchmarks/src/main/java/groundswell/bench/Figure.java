package groundswell.bench;

import java.time.Duration;
import java.time.Instant;

/** How a trial that times itself hands over a figure: as a line of its output. */
final class Figure {
    static final String MARK = "figure ";
    /** The runner's own figure for every trial, from the start of the process to its end. */
    static final String PROCESS = "process";

    /** The variable that tells a trial when the runner started it. */
    static final String STARTED = "BENCH_STARTED";

    private Figure() {}

    static void print(String name, long nanos) {
        System.out.println(MARK + name + " " + nanos);
    }

    /** With a start from {@link System#nanoTime}. */
    static void since(String name, long start) {
        print(name, System.nanoTime() - start);
    }

    /** From before the process was made until a moment of {@link System#nanoTime}. */
    static void sinceLaunch(String name, long moment) {
        long ago = System.nanoTime() - moment;
        Instant now = Instant.now();
        print(name, Duration.between(Instant.parse(System.getenv(STARTED)), now).toNanos() - ago);
    }

    /** Fails the trial, and with it the whole run: the time for a wrong result means nothing. */
    static void require(String what, Object found, Object expected) {
        if (!found.equals(expected)) {
            throw new IllegalStateException(what + ": " + found + " in place of " + expected);
        }
    }
}
