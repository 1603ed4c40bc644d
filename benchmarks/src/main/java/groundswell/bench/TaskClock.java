package groundswell.bench;

import com.sun.glass.ui.Application;
import com.sun.glass.ui.InvokeLaterDispatcher.InvokeLaterSubmitter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javafx.application.Platform;
import javafx.scene.Scene;

/** Times all that is queued for the JavaFX thread, which is every task and every pulse, and keeps the longest. */
final class TaskClock {
    static final String PULSE = "-pulse";
    static final String TASK = "-task";
    static final String CPU = "-cpu";

    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final Map<String, Long> longest = new ConcurrentHashMap<>();
    private volatile String step;
    private boolean pulsed;

    /** JavaFX has no hook for this, so it steps in where the toolkit hands each task to the system's event loop. */
    TaskClock(Scene scene, String firstStep) throws ReflectiveOperationException {
        step = firstStep;
        Application glass = Application.GetApplication();
        Object dispatcher = field(glass, "invokeLaterDispatcher").get(glass);
        Field submitter = field(dispatcher, "invokeLaterSubmitter");
        InvokeLaterSubmitter loop = (InvokeLaterSubmitter) submitter.get(dispatcher);
        submitter.set(dispatcher, (InvokeLaterSubmitter) task -> loop.submitForLaterInvocation(() -> time(task)));
        Platform.runLater(() -> scene.addPreLayoutPulseListener(() -> pulsed = true));
    }

    /** What follows is counted under this name. */
    void begin(String name) {
        step = name;
    }

    void print() {
        longest.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(entry -> Figure.print(entry.getKey(), entry.getValue()));
    }

    private void time(Runnable task) {
        String during = step;
        pulsed = false;
        long cpu = threads.getCurrentThreadCpuTime();
        long start = System.nanoTime();
        task.run();
        long took = System.nanoTime() - start;
        longest.merge(during + CPU, threads.getCurrentThreadCpuTime() - cpu, Math::max);
        longest.merge(during + (pulsed ? PULSE : TASK), took, Math::max);
    }

    private static Field field(Object owner, String name) throws NoSuchFieldException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
