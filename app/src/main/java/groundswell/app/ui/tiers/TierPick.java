package groundswell.app.ui.tiers;

import javafx.beans.value.ObservableValue;

/** The tier that goes with the pledge that is being typed. Tiers count from 1, and zero is none. */
public interface TierPick {
    ObservableValue<Integer> picked();

    void pick(int tier);
}
