package groundswell.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;

/** Where the windows open: on an Xvfb of the benchmark's own, or else on the desktop. */
record Display(Optional<Process> server, Map<String, String> environment) implements AutoCloseable {
    String name() {
        return server.isPresent() ? "Xvfb" : "the desktop";
    }

    @Override
    public void close() {
        server.ifPresent(Process::destroy);
    }

    static Display open() throws IOException {
        Process xvfb;
        try {
            xvfb = new ProcessBuilder(
                            "Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset")
                    .redirectError(Redirect.DISCARD)
                    .start();
        } catch (IOException notInstalled) {
            return new Display(Optional.empty(), Map.of());
        }
        String number = xvfb.inputReader(StandardCharsets.US_ASCII).readLine();
        Figure.require("Xvfb is up", number != null, true);
        return new Display(Optional.of(xvfb), Map.of("DISPLAY", ":" + number));
    }
}
