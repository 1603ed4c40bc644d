package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchCommandTest {
    @TempDir
    Path folder;

    private Shell shell;
    private Path gifts;

    @BeforeEach
    void writeGifts() {
        shell = new Shell(folder);
        gifts = shell.file("gifts.csv", "donor,project,amount\na,One,100\nb,Two,100\nc,Two,100\nd,Two,-5\n");
    }

    @ParameterizedTest
    @CsvSource({
        "--pool 100,0,100,0",
        "--pool 100 --formula proportional,20,80,0",
        "--pool 1000 --formula standard,0,200,800",
        "--pool 1000 --formula full-pool,0,1000,0",
        "--pool 100 --formula proportional --cap 62.5%,37.5,62.5,0"
    })
    void printsTheChosenFormulaAsJson(String options, String one, String two, String unspent) {
        String json = """
                {"projects":[{"project":"One","donors":1,"donated":"100","match":"%s"},\
                {"project":"Two","donors":2,"donated":"200","match":"%s"}],"unspent":"%s"}""";
        assertThat(shell.json("match ? " + options, gifts)).hasToString(json.formatted(one, two, unspent));
    }

    @Test
    void whatExceedsTheCapGoesToTheOthers() {
        Path file = shell.file("cap.csv", "project,amount\nA,3600\nA,3600\nB,900\nB,900\nC,100\nC,100\n");
        assertThat(shell.json("match ? --pool 100 --cap 40", file).findValuesAsText("match"))
                .containsExactly("40", "40", "20");
    }

    @Test
    void comparesTheFormulasAndSaysHowItReadTheFileWithoutAChain() {
        Shell.Result result = shell.run("match ? --pool 100", gifts).succeeded();
        assertThat(result.out())
                .containsPattern("standard +full-pool +proportional +Project")
                .containsPattern("2 +200.00 +100.00 +100.00 +80.00 +Two\\s+1 +100.00 +0.00 +0.00 +20.00 +One");
        assertThat(result.err()).contains("donor “donor”, project “project”, amount “amount”", "1 row was left out");
        assertThat(folder.toFile().list()).noneMatch(name -> name.contains("devnet"));
    }

    @Test
    void aRefusalNamesTheOptionThatSettlesIt() {
        Path file = shell.file("odd.csv", "Wofür;Wieviel\nPark;1.200\n");
        assertThat(shell.run("match ? --pool 1", file).err()).contains("Line 1", "--project-column");
        String picked = "match ? --pool 1 --project-column wofür --amount-column 2";
        assertThat(shell.run(picked, file).err()).contains("Line 2", "--decimal comma");
        assertThat(shell.json(picked + " --decimal comma", file).findValuesAsText("donated"))
                .containsExactly("1200");
    }

    @ParameterizedTest
    @CsvSource({
        "--pool 0,BadAmount",
        "--pool 5ETH,BadAmount",
        "--pool 0.0000000000000000001,TooManyDecimals",
        "--pool 5 --cap 101,BadCap",
        "--pool 5 --formula linear,BadFormula",
        "--pool 5 --decimal both,Usage",
        "--pool 5 --encoding runes,Usage",
        "--cap 5,Usage"
    })
    void refusesBadOptions(String options, String error) {
        assertThat(shell.refusal("match ? " + options, gifts)).isEqualTo(error);
    }

    @Test
    void textFromTheFileCannotSteerTheTerminal() {
        Path named = shell.file("named.csv", "donor,pro\u001Bject,amount\na,\"\u202EA\u001B[2J\u009B\nB\",1\n");
        Path bad = shell.file("bad.csv", "project,amount\nA,1\u001B[2J\n");
        String printed = shell.run("match ? --pool 1", named).succeeded().all()
                + shell.run("match ? --pool 1 --json", named).all()
                + shell.run("match ? --pool 1", bad).all();
        assertThat(printed).contains("A[2J B").doesNotContain("\u001B", "\u009B", "\u202E");
    }

    @Test
    void controlAndDirectionCodesDoNotReachTheExport() throws IOException {
        Path named = shell.file("named.csv", "donor,project,amount\na,\u001B[31mred \u202Eabc,1\nb,\u009B=1+1,1\n");
        Path out = folder.resolve("out.csv");
        shell.run("match ? --pool 1 --out ?", named, out).succeeded();
        assertThat(Files.readString(out))
                .contains("\n[31mred abc,", "\n'=1+1,")
                .doesNotContain("\u001B", "\u009B", "\u202E");
    }

    @Test
    void aFailedTransferEarnsNoMatchAndIsWarnedOf() {
        Path file = shell.file("export.csv", "From,To,Value_IN(ETH),Status\na,P,0.1,\nb,P,5,Error(0)\n");
        assertThat(shell.json("match ? --pool 1", file).findValuesAsText("match"))
                .containsExactly("0");
        assertThat(shell.run("match ? --pool 1", file).err())
                .contains("Warning: 1 row was left out", "“Error(0)” under “Status” on line 3");
    }

    @Test
    void theWarningOfMergedProjectsNamesAnOptionThatPartsThem() {
        Path file = shell.file("ids.csv", "voter,Project ID,Project name,amount\na,11,Garden,1\nb,12,Garden,1\n");
        assertThat(shell.run("match ? --pool 1", file).err()).contains("11", "12", "--project-column ProjectID");
        assertThat(shell.json("match ? --pool 1 --project-column ProjectID", file)
                        .findValuesAsText("project"))
                .containsExactly("11", "12");
    }

    @Test
    void exportsEveryFormulaButNeverOverTheGiftsNorInADryRun() throws IOException {
        Path out = folder.resolve("out.csv");
        shell.run("match ? --pool 100 --out ? --dry-run", gifts, out).succeeded();
        assertThat(out).doesNotExist();
        assertThat(shell.refusal("match ? --pool 100 --out ?", gifts, gifts)).isEqualTo("SameFile");

        shell.run("match ? --pool 100 --out ?", gifts, out).succeeded();
        assertThat(Files.readAllLines(out))
                .containsExactly(
                        "\uFEFFproject,donors,donated,standard,full-pool,proportional",
                        "One,1,100,0,0,20",
                        "Two,2,200,100,100,80");
    }
}
