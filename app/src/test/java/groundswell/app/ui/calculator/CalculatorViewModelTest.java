package groundswell.app.ui.calculator;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Proposal;
import groundswell.app.ui.calculator.GiftsViewModel.State;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Scope;
import groundswell.wallet.Failure;
import groundswell.wallet.node.Receipt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Background work waits in a queue, so that a test decides what happens before it runs. */
class CalculatorViewModelTest implements Background, FilePicker, Dialogs {
    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final List<String> stopped = new ArrayList<>();
    private final Scope scope = new Scope();
    private final CalculatorViewModel model = new CalculatorViewModel(this, this, this, scope);
    private Path file;

    @BeforeEach
    void chooseAFile(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("gifts.csv"), "project,amount\nPark,4\nPark,9\n");
        model.source.choose();
    }

    @Test
    void cancellingStopsTheReadingWhichCanBeStartedAgain() {
        assertThat(model.source.state().getValue()).isInstanceOf(State.Reading.class);
        model.source.cancel();
        finish();
        assertThat(stopped).containsExactly("Stopped");
        assertThat(model.source.state().getValue()).isInstanceOf(State.Stopped.class);

        model.source.readAgain();
        finish();
        assertThat(model.result().getValue()).isPresent();
    }

    @Test
    void leavingTheScreenStopsTheReading() {
        scope.close();
        finish();
        assertThat(stopped).containsExactly("Stopped");
    }

    @Test
    void fastTypingEndsWithTheResultForTheLastKey() {
        finish();
        List.of("1", "12", "123").forEach(model.pool::set);
        assertThat(queue).hasSize(1);
        finish();
        assertThat(model.result().getValue().orElseThrow().pool()).isEqualByComparingTo("123");
    }

    @Test
    void noResultStandsBesideACapThatIsRefused() {
        finish();
        model.cap.set("10");
        model.cap.set("101");
        finish();
        assertThat(model.capVerdict.getValue().wrong()).isTrue();
        assertThat(model.result().getValue()).isEmpty();
    }

    private void finish() {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }

    @Override
    public <T> void fetch(Supplier<T> work, Consumer<T> done, Consumer<Failure> failed) {
        queue.add(() -> {
            try {
                done.accept(work.get());
            } catch (Failure failure) {
                stopped.add(failure.name());
                failed.accept(failure);
            }
        });
    }

    @Override
    public void publish(Runnable onJavaFxThread) {
        onJavaFxThread.run();
    }

    @Override
    public Optional<Path> open(String title, String... patterns) {
        return Optional.of(file);
    }

    @Override
    public Optional<Path> save(String title, String suggestedName) {
        return Optional.empty();
    }

    @Override
    public void review(Object subject, Supplier<Proposal> proposal, Consumer<Receipt> confirmed) {
        throw new AssertionError("The calculator signs nothing");
    }

    @Override
    public void reviewAll(Object subject, Supplier<List<Proposal>> proposals, Runnable confirmed) {
        throw new AssertionError("The calculator signs nothing");
    }

    @Override
    public void announce(String news) {}

    @Override
    public void report(Failure failure) {
        throw failure;
    }
}
