package groundswell.app.ui.model;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** The first rows of a list that may be long, and more of them on request. */
public final class Paged<T> {
    private static final int MORE = 30;

    private record Rows<T>(List<T> shown, boolean more) {}

    private final IntegerProperty limit = new SimpleIntegerProperty();
    private final ObservableValue<Rows<T>> rows;

    /** Only as much of the stream is made as is shown. */
    public Paged(Scope scope, int first, Supplier<Stream<T>> all, ObservableValue<?>... sources) {
        limit.set(first);
        this.rows = scope.derive(
                () -> {
                    List<T> found = all.get().limit(limit.get() + 1L).toList();
                    return new Rows<>(found.stream().limit(limit.get()).toList(), found.size() > limit.get());
                },
                Stream.concat(Stream.of(sources), Stream.of(limit)).toArray(ObservableValue<?>[]::new));
    }

    public ObservableValue<List<T>> shown() {
        return rows.map(Rows::shown);
    }

    public ObservableValue<Boolean> hasMore() {
        return rows.map(Rows::more);
    }

    /** How many rows the stream must have, if there are as many, for the next {@link #showMore} to be served at once. */
    public ObservableValue<Integer> needed() {
        return limit.map(shown -> needed(shown.intValue()));
    }

    public static int needed(int shown) {
        return shown + MORE + 1;
    }

    public void showMore() {
        limit.set(limit.get() + MORE);
    }
}
