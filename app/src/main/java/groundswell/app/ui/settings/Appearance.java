package groundswell.app.ui.settings;

import groundswell.app.store.Settings;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** Light, dark, or as the desktop is. While the desktop does not say, the window stays as it was. */
public final class Appearance {
    enum Choice {
        LIGHT,
        DARK,
        SYSTEM
    }

    final ObjectProperty<Choice> choice;

    /** Empty unless the desktop is followed and does not say. */
    final StringProperty problem = new SimpleStringProperty("");

    private final BooleanProperty dark;
    private final Background background;
    private final Supplier<Optional<Boolean>> desktopIsDark;

    public Appearance(
            BooleanProperty dark,
            Settings settings,
            Supplier<Optional<Boolean>> desktopIsDark,
            Background background,
            Consumer<Failure> failed,
            Scope scope) {
        this(dark, background, desktopIsDark, scope);
        background.fetch(
                settings::followsDesktop,
                follows -> {
                    if (follows) {
                        choice.set(Choice.SYSTEM);
                    }
                    scope.onClose(choice.subscribe((before, chosen) -> background.run(
                            () -> settings.setFollowsDesktop(chosen == Choice.SYSTEM), () -> {}, failed)));
                },
                failed);
    }

    /** It keeps the choice nowhere. */
    Appearance(BooleanProperty dark, Background background, Supplier<Optional<Boolean>> desktopIsDark, Scope scope) {
        this.dark = dark;
        this.background = background;
        this.desktopIsDark = desktopIsDark;
        this.choice = new SimpleObjectProperty<>(present());
        scope.watch(
                () -> {
                    problem.set("");
                    if (choice.get() != Choice.SYSTEM) {
                        dark.set(choice.get() == Choice.DARK);
                    }
                    lookAgain();
                },
                choice);
        scope.watch(() -> choice.set(choice.get() == Choice.SYSTEM ? Choice.SYSTEM : present()), dark);
    }

    /** For when the desktop may have changed. */
    public void lookAgain() {
        if (choice.get() == Choice.SYSTEM) {
            background.fetch(
                    desktopIsDark,
                    answer -> {
                        if (choice.get() == Choice.SYSTEM) {
                            answer.ifPresent(dark::set);
                            problem.set(answer.isPresent() ? "" : Words.text("settings.theme.unknown"));
                        }
                    },
                    failure -> {});
        }
    }

    private Choice present() {
        return dark.get() ? Choice.DARK : Choice.LIGHT;
    }
}
