package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class CompletionCommandsTest {
    // Outside a terminal compopt does nothing, so this one says what it was asked to complete.
    private static final String PRESS_TAB = """
            source "$0"
            compopt() { echo "$2"; }
            read -ra COMP_WORDS <<<"groundswell $1"
            [[ $1 == *' ' ]] && COMP_WORDS+=('')
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _groundswell
            for word in "${COMPREPLY[@]}"; do echo "$word"; done
            """;

    @TempDir
    Path folder;

    private Path script;

    @Test
    void bashCompletesCommandsOptionsAndValues() throws IOException {
        Shell shell = new Shell(folder);
        String printed = shell.run("completion bash").succeeded().out();
        assertThat(folder).isEmptyDirectory();
        script = shell.file("groundswell", printed);

        assertThat(tabAfter("cam")).containsExactly("campaign");
        assertThat(tabAfter("campaign ")).contains("launch", "pledge").doesNotContain("give", "--json");
        assertThat(tabAfter("--data-dir wallet --json round gi")).containsExactly("give");
        assertThat(tabAfter("campaign launch --")).contains("--title", "--json").doesNotContain("--cap");
        assertThat(tabAfter("campaign launch --title ")).isEmpty();
        assertThat(tabAfter("round create --formula = f")).containsExactly("full-pool");
        assertThat(tabAfter("deploy crowdfund --token ")).containsExactly("eth");
        assertThat(tabAfter("match ")).containsExactly("default");
        assertThat(tabAfter("tx list --data-dir ")).containsExactly("dirnames");
    }

    private List<String> tabAfter(String typed) throws IOException {
        Process bash = new ProcessBuilder("bash", "-c", PRESS_TAB, script.toString(), typed)
                .redirectErrorStream(true)
                .start();
        return bash.inputReader(StandardCharsets.UTF_8).lines().toList();
    }
}
