package groundswell.app.ui.reward;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.shownWhile;

import groundswell.app.funding.Campaign;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

public final class RewardPanel {
    private RewardPanel() {}

    public static Node of(Services services, Scope scope, Sheets sheets, ObservableValue<Campaign> campaign) {
        return shownWhile(new SimpleBooleanProperty(false), column(0));
    }
}
