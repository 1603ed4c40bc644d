package groundswell.app.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** The life of a screen or a sheet. Whatever it listens to outside itself, it listens to through here. */
public final class Scope {
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final BooleanProperty open = new SimpleBooleanProperty(true);

    /** Runs now, and whenever one of the sources changes. */
    public void watch(Runnable action, ObservableValue<?>... sources) {
        for (ObservableValue<?> source : sources) {
            onClose(source.subscribe((before, after) -> action.run()));
        }
        action.run();
    }

    /** A value that follows its sources, and tells its listeners only when it really differs. */
    public <T> ObservableValue<T> derive(Supplier<T> compute, ObservableValue<?>... sources) {
        ReadOnlyObjectWrapper<T> value = new ReadOnlyObjectWrapper<>();
        watch(
                () -> {
                    T next = compute.get();
                    if (!next.equals(value.get())) {
                        value.set(next);
                    }
                },
                sources);
        return value.getReadOnlyProperty();
    }

    /** The same value, which stops listening to what it was mapped from when this closes. */
    public <T> ObservableValue<T> follow(ObservableValue<T> mapped) {
        return mapped.when(open);
    }

    /** The first of the texts that is not empty; empty if all are. */
    public ObservableValue<String> firstOf(List<ObservableValue<String>> texts) {
        return derive(
                () -> texts.stream()
                        .map(ObservableValue::getValue)
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse(""),
                texts.toArray(ObservableValue<?>[]::new));
    }

    public void onClose(Subscription subscription) {
        subscriptions.add(subscription);
    }

    public boolean isOpen() {
        return open.get();
    }

    public void close() {
        open.set(false);
        subscriptions.forEach(Subscription::unsubscribe);
        subscriptions.clear();
    }
}
