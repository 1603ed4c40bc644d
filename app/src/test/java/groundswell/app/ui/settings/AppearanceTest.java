package groundswell.app.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.ViewModelFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppearanceTest {
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private Optional<Boolean> desktop = Optional.of(true);

    @Test
    void itFollowsTheDesktopAcrossStartsUntilAThemeIsChosen(@TempDir Path folder) throws IOException {
        try (ViewModelFixture fixture = new ViewModelFixture(folder)) {
            Scope firstStart = new Scope();
            Appearance appearance = start(fixture, firstStart);
            assertThat(dark.get()).isFalse();
            appearance.choice.set(Appearance.Choice.SYSTEM);
            fixture.settle();
            assertThat(dark.get()).isTrue();
            firstStart.close();

            desktop = Optional.of(false);
            appearance = start(fixture, fixture.scope);
            assertThat(dark.get()).isFalse();

            desktop = Optional.empty();
            appearance.lookAgain();
            fixture.settle();
            assertThat(appearance.problem.get()).contains("does not say");

            desktop = Optional.of(true);
            appearance.choice.set(Appearance.Choice.LIGHT);
            appearance.lookAgain();
            fixture.settle();
            assertThat(dark.get()).isFalse();
            assertThat(fixture.session.settings().followsDesktop()).isFalse();
        }
    }

    private Appearance start(ViewModelFixture fixture, Scope scope) {
        Appearance appearance =
                new Appearance(dark, fixture.session.settings(), () -> desktop, fixture, fixture::report, scope);
        fixture.settle();
        return appearance;
    }
}
