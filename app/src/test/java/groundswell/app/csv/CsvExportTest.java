package groundswell.app.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groundswell.wallet.Failure;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvExportTest {
    @TempDir
    Path folder;

    @Test
    void replacesTheFileWithMarkedUtf8InWhichNumbersStayNumbers() throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        CsvExport.write(
                file,
                List.of("name", "=count", "sum"),
                List.of(List.of("Café \"A-Z\", Köln", -2L, new BigDecimal("-1.50E+3"))));
        assertThat(Files.readString(file))
                .isEqualTo("\uFEFFname,'=count,sum\r\n\"Café \"\"A-Z\"\", Köln\",-2,-1500\r\n");
        assertThat(folder.toFile().list()).containsExactly("out.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\u200B=1", "＝1", "\tx"})
    void textThatStartsLikeAFormulaIsMarkedAsText(String text) throws IOException {
        assertThat(written(text)).isEqualTo("'" + text);
    }

    @Test
    void noFormulaStartsWhereAnotherSeparatorWouldSplitTheText() throws IOException {
        assertThat(written("a;=1\t+2\n@3; b")).isEqualTo("\"a;'=1\t'+2\n'@3; b\"");
    }

    @Test
    void verbatimTextIsMarkedOnceAndOnlyWhereASpreadsheetWouldChangeIt() throws IOException {
        for (String text : List.of("01234", "+44 20 7946", "447946000000", "1E5", "3/4", "10-12", "(030)", "1.50")) {
            assertThat(written(CsvExport.verbatim(text))).isEqualTo("'" + text);
        }
        for (String text : List.of("10115", "LS1 4AP", "12 High Street")) {
            assertThat(written(CsvExport.verbatim(text))).isEqualTo(text);
        }
    }

    @Test
    void saysWhenItCannotSave() {
        assertThatThrownBy(() -> CsvExport.write(folder, List.of("name"), List.of()))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("could not be saved");
    }

    private String written(String text) throws IOException {
        Path file = folder.resolve("out.csv");
        CsvExport.write(file, List.of("name"), List.of(List.of(text)));
        return Files.readString(file).split("\r\n", -1)[1];
    }
}
