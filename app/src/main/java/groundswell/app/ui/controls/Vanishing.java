package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.icon;

import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** A page about something that a reset or a reorganisation can take away, or replace with another of its number. */
public final class Vanishing {
    private final StackPane holder = new StackPane();
    private Scope pageScope = new Scope();

    private Vanishing() {}

    /** The page is made anew whenever {@code identity} gives something else for what is found. */
    public static <T> Node page(
            Services services,
            Scope scope,
            Supplier<Optional<T>> find,
            Function<T, Object> identity,
            BiFunction<T, Scope, Node> page) {
        Vanishing shown = new Vanishing();
        scope.watch(
                () -> {
                    shown.pageScope.close();
                    shown.pageScope = new Scope();
                    shown.holder
                            .getChildren()
                            .setAll(find.get()
                                    .map(found -> page.apply(found, shown.pageScope))
                                    .orElseGet(() -> gone(services)));
                },
                scope.derive(() -> find.get().map(identity), services.live().snapshot()),
                services.live().snapshot().map(Optional::isPresent));
        scope.onClose(() -> shown.pageScope.close());
        return shown.holder;
    }

    private static Node gone(Services services) {
        if (services.live().snapshot().getValue().isEmpty()) {
            return Parts.placeholder(Parts.spinner(), Words.text("list.state.LOADING"), "");
        }
        return Parts.placeholder(
                icon(Feather.HELP_CIRCLE),
                Words.text("gone.title"),
                Words.text("gone.text"),
                button(
                        "gone.back",
                        () -> services.place().set(services.place().get().section())));
    }
}
