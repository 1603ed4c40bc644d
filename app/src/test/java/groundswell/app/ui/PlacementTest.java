package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private static final Rectangle2D LAPTOP = new Rectangle2D(0, 24, 1366, 744);
    private static final Rectangle2D TO_THE_LEFT = new Rectangle2D(-2560, 0, 2560, 1440);

    @Test
    void staysOnASecondScreenUntilThatIsUnplugged() {
        Placement large = new Placement(-2000, 100, 1800, 1200, true);
        assertThat(large.within(List.of(LAPTOP, TO_THE_LEFT))).isEqualTo(large);
        assertThat(large.within(List.of(LAPTOP))).isEqualTo(new Placement(0, 24, 1366, 744, true));
    }

    @Test
    void isPulledOntoTheScreenThatHoldsMostOfIt() {
        assertThat(new Placement(-1000, -50, 1100, 700, false).within(List.of(LAPTOP, TO_THE_LEFT)))
                .isEqualTo(new Placement(-1100, 0, 1100, 700, false));
    }

    @Test
    void survivesNonsense() {
        assertThat(new Placement(Integer.MAX_VALUE, 0, -5, Integer.MAX_VALUE, false).within(List.of(LAPTOP)))
                .isEqualTo(new Placement(342, 24, 1024, 744, false));
    }
}
