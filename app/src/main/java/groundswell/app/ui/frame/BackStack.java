package groundswell.app.ui.frame;

import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import java.util.ArrayDeque;
import java.util.Deque;
import javafx.beans.property.ObjectProperty;

/** The screens that were visited, for going back. Forms are left out, since most are left by sending them. */
public final class BackStack {
    private static final int LONGEST = 50;

    private final ObjectProperty<Place> place;
    private final Deque<Place> behind = new ArrayDeque<>();
    private boolean returning;

    public BackStack(ObjectProperty<Place> place, Scope scope) {
        this.place = place;
        scope.onClose(place.subscribe((left, entered) -> {
            if (!returning && !(left instanceof Place.LaunchForm || left instanceof Place.RoundForm)) {
                behind.push(left);
                if (behind.size() > LONGEST) {
                    behind.removeLast();
                }
            }
        }));
    }

    public void back() {
        while (place.get().equals(behind.peek())) {
            behind.pop();
        }
        if (!behind.isEmpty()) {
            returning = true;
            try {
                place.set(behind.pop());
            } finally {
                returning = false;
            }
        }
    }
}
