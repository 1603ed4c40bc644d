package groundswell.app.ui.model;

import groundswell.app.ui.frame.BackStack;
import javafx.beans.property.ObjectProperty;
import org.jspecify.annotations.NullMarked;

/** @deprecated Moved to {@link BackStack}. */
@Deprecated
@NullMarked
public final class Trail {
    private final BackStack stack;

    public Trail(ObjectProperty<Place> place, Scope scope) {
        stack = new BackStack(place, scope);
    }

    public void back() {
        stack.back();
    }
}
