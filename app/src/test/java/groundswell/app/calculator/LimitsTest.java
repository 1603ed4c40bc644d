package groundswell.app.calculator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groundswell.contracts.Tally;
import groundswell.wallet.Refusal;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void tooManyLinesAreRefusedBeforeAnyRowIsRead() throws IOException {
        refused(file("P,no number\n" + "P,1\n".repeat(3_000_000)), "The file has more than the limit");
    }

    @Test
    void tooManyBytesAreRefusedUnread() throws IOException {
        Path file = file("");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(1_000_000_001);
        }
        refused(file, "The file is larger than the limit");
    }

    @Test
    void giantCellsAreRefusedWithTheirLine() throws IOException {
        refused(file("P," + "9".repeat(200_000)), "Line 2 is longer than the limit");
        refused(file("P," + "9".repeat(50_000)), "Line 2: “999999999999999999999999999999999999999999999999…”");
        refused(file("P".repeat(1_001) + ",1"), "Line 2 has a project name longer");
        refused(file("P,1\n\"" + "P,1\n".repeat(100_000)), "Line 3 has a quotation mark out of place");
    }

    @Test
    void tooManyProjectsAreRefused() throws IOException {
        String rows = IntStream.rangeClosed(0, GiftTally.MAX_PROJECTS)
                .mapToObj(i -> "P" + i + ",1\n")
                .collect(Collectors.joining());
        refused(file(rows), "Line 50002 passes the limit");
    }

    @Test
    void aDonorIsFoundAgainAmongVeryManyGiftsOfAnySize() throws IOException {
        String rows = IntStream.range(0, 60_000)
                .mapToObj(i -> "P," + (i < 59_999 ? "2" : "9e29") + ",donor" + i % 30_000 + ",1e29\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("gifts.csv"), "project,amount,donor,coefficient\n" + rows);
        Tally tally = GiftFile.open(file, Choices.NONE, fraction -> {})
                .read()
                .projects()
                .get(0)
                .tally();
        assertThat(tally.donors()).isEqualTo(30_000);
        assertThat(Figures.amount(tally.donated()))
                .isEqualByComparingTo(new BigDecimal("9e58").add(new BigDecimal("119998e29")));
    }

    @Test
    void whatIsNoCsvFileIsCalledByItsName() throws IOException {
        refused(folder.resolve("absent.csv"), "There is no file “absent.csv”");
        refused(Files.createDirectory(folder.resolve("gifts")), "“gifts” is a folder");
        refused(Files.write(folder.resolve("gifts.xlsx"), new byte[] {'P', 'K', 3, 4, 0}), "This is a workbook");
    }

    @Test
    void progressRisesAndItsListenerCanStopTheWork() throws IOException {
        Path file = file("P,1\n".repeat(20_000));
        List<Double> reports = new ArrayList<>();
        assertThat(GiftFile.open(file, Choices.NONE, reports::add).read().count())
                .isEqualTo(20_000);
        assertThat(reports).hasSizeGreaterThan(4).isSorted().allMatch(fraction -> fraction <= 1);

        Refusal stop = new Refusal("Stopped", "Stopped.");
        GiftFile opened = GiftFile.open(file, Choices.NONE, fraction -> {
            if (fraction > 0.5) {
                throw stop;
            }
        });
        assertThatThrownBy(opened::read).isSameAs(stop);
    }

    private Path file(String rows) throws IOException {
        return Files.writeString(folder.resolve("gifts.csv"), "project,amount\n" + rows);
    }

    private static void refused(Path file, String message) {
        assertThatThrownBy(
                        () -> GiftFile.open(file, Choices.NONE, fraction -> {}).read())
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(message);
    }
}
