package groundswell.app.devnet;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** A program that opens a devnet, skips ten days, prints its head's hash, and runs until its input ends. */
final class DevnetUser {
    private DevnetUser() {}

    static Process start(Path folder) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dgroundswell.home=" + System.getProperty("groundswell.home"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        DevnetUser.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
    }

    public static void main(String[] arguments) throws IOException {
        try (Devnet devnet = Devnet.open(Path.of(arguments[0]), false)) {
            devnet.skip(Duration.ofDays(10));
            System.out.println(devnet.chain().node().head().hash());
            System.in.readAllBytes();
        }
    }
}
