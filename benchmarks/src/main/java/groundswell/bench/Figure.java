package groundswell.bench;

/** How a trial that times itself hands over a figure: as a line of its output. */
final class Figure {
    static final String MARK = "figure ";
    /** The runner's own figure for every trial, from the start of the process to its end. */
    static final String PROCESS = "process";

    private Figure() {}

    static void print(String name, long nanos) {
        System.out.println(MARK + name + " " + nanos);
    }

    /** With a start from {@link System#nanoTime}. */
    static void since(String name, long start) {
        print(name, System.nanoTime() - start);
    }

    /** Fails the trial, and with it the whole run: the time for a wrong result means nothing. */
    static void require(String what, Object found, Object expected) {
        if (!found.equals(expected)) {
            throw new IllegalStateException(what + ": " + found + " in place of " + expected);
        }
    }
}
