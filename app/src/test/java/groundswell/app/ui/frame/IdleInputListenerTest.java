package groundswell.app.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.session.IdleLock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

class IdleInputListenerTest {
    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    private final AtomicInteger locks = new AtomicInteger();
    private final IdleLock lock = new IdleLock(now::get, locks::incrementAndGet);

    @Test
    void keysAndClicksAnywhereInTheWindowPutOffTheLockAndNothingElseDoes() throws Exception {
        lock.lockAfter(Duration.ofMinutes(5));
        FxToolkit.registerPrimaryStage();
        FxToolkit.setupStage(stage -> {
            Label bar = new Label("bar");
            IdleInputListener.follow(bar, lock);
            stage.setScene(new Scene(new VBox(bar, new TextField("field"))));
            stage.show();
        });
        try {
            FxRobot robot = new FxRobot();
            pass(4);
            robot.clickOn("field");
            pass(4);
            robot.push(KeyCode.A);
            pass(4);
            robot.interact(lock::check);
            assertThat(locks).hasValue(0);

            pass(1);
            await().until(() -> locks.get() == 1);
        } finally {
            FxToolkit.cleanupStages();
            WaitForAsyncUtils.waitForFxEvents();
        }
    }

    @Test
    void theKeyThatWakesTheComputerComesTooLate() {
        lock.lockAfter(Duration.ofMinutes(5));
        pass(600);
        lock.noteInput();
        assertThat(locks).hasValue(1);
    }

    @Test
    void aClockSetBackDelaysNothingAndNeverMeansNever() {
        pass(600);
        lock.noteInput();
        assertThat(locks).hasValue(0);

        lock.lockAfter(Duration.ofMinutes(5));
        pass(-60);
        lock.check();
        pass(5);
        lock.check();
        lock.check();
        assertThat(locks).hasValue(1);
    }

    private void pass(int minutes) {
        now.updateAndGet(before -> before.plus(Duration.ofMinutes(minutes)));
    }
}
