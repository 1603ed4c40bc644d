package groundswell.app.devnet;

import java.time.Instant;
import java.util.Optional;

/** Names a process for good. Its id alone would not do, because the system reuses ids. */
record ProcessIdentity(long pid, long startedAt, String command) {
    // Start times are derived from the boot time, which moves a little when the clock is corrected.
    private static final long TOLERANCE_SECONDS = 30;

    static ProcessIdentity of(ProcessHandle process) {
        ProcessHandle.Info info = process.info();
        return new ProcessIdentity(
                process.pid(),
                info.startInstant().map(Instant::getEpochSecond).orElse(0L),
                // Linux marks a program whose file was replaced, as by an upgrade, while it runs.
                info.command().orElse("").replace(" (deleted)", ""));
    }

    /** Empty once it has ended. One that has ended but is not yet reaped has no command. */
    Optional<ProcessHandle> running() {
        return ProcessHandle.of(pid).filter(process -> {
            ProcessIdentity found = of(process);
            return !command.isEmpty()
                    && found.command.equals(command)
                    && Math.abs(found.startedAt - startedAt) <= TOLERANCE_SECONDS;
        });
    }
}
