package groundswell.app.ui.model;

import groundswell.app.index.Description;
import groundswell.app.words.Words;
import java.util.function.Supplier;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.apiguardian.api.API;

/** The story of a campaign, a round or a project, or in its place why it is not there. */
public final class Stories {
    private Stories() {}

    public static ObservableValue<String> of(Services services, Scope scope, Supplier<Description> fetch) {
        return of(services.live(), scope, fetch);
    }

    public static ObservableValue<String> of(Live live, Scope scope, Supplier<Description> fetch) {
        return of(scope, new Loader<>(live, scope, new SimpleObjectProperty<>(fetch), Supplier::get));
    }

    @API(status = API.Status.INTERNAL)
    public static ObservableValue<String> of(Scope scope, Loader<Description> loader) {
        return scope.derive(
                () -> loader.value()
                        .getValue()
                        .map(found -> found.story().isEmpty() ? Words.text("page.noStory") : found.story())
                        .orElseGet(() -> loader.problem().getValue().isEmpty()
                                ? Words.text("common.loading")
                                : Words.text(
                                        "page.storyFailed", loader.problem().getValue())),
                loader.value(),
                loader.problem());
    }
}
