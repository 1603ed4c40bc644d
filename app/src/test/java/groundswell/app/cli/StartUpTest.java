package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StartUpTest extends OnDevnet {
    @Test
    void aCommandLoadsNoJavaFx() throws IOException, InterruptedException {
        launch("");
        Path classes = folder.resolve("classes.txt");

        Process list = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:DumpLoadedClassList=" + classes,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "campaign",
                        "list",
                        "--data-dir",
                        folder.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(list.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("Kiln");
        assertThat(list.waitFor()).isZero();
        assertThat(Files.readAllLines(classes))
                .anyMatch(name -> name.startsWith("groundswell/app/funding/Chain"))
                .noneMatch(name -> name.contains("javafx") || name.startsWith("groundswell/app/ui/"));
    }
}
