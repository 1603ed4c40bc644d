package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.StoredFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowBoundsTest {
    private static final Rectangle2D LAPTOP = new Rectangle2D(0, 24, 1366, 744);
    private static final Rectangle2D TO_THE_LEFT = new Rectangle2D(-2560, 0, 2560, 1440);

    @Test
    void staysOnASecondScreenUntilThatIsUnplugged() {
        WindowBounds large = new WindowBounds(-2000, 100, 1800, 1200, true);
        assertThat(large.within(List.of(LAPTOP, TO_THE_LEFT))).isEqualTo(large);
        assertThat(large.within(List.of(LAPTOP))).isEqualTo(new WindowBounds(0, 24, 1366, 744, true));
    }

    @Test
    void isPulledOntoTheScreenThatHoldsMostOfIt() {
        assertThat(new WindowBounds(-1000, -50, 1100, 700, false).within(List.of(LAPTOP, TO_THE_LEFT)))
                .isEqualTo(new WindowBounds(-1100, 0, 1100, 700, false));
    }

    @Test
    void survivesNonsense() {
        assertThat(new WindowBounds(Integer.MAX_VALUE, 0, -5, Integer.MAX_VALUE, false).within(List.of(LAPTOP)))
                .isEqualTo(new WindowBounds(342, 24, 1024, 744, false));
    }

    @Test
    void isReadFromTheFolderOfTheFirstRelease(@TempDir Path root) throws IOException {
        assertThat(WindowBoundsKeeper.fileIn(StoredFolder.unpack("0.1.0", root)).read())
                .contains(new WindowBounds(3, 0, 1202, 725, false));
    }
}
