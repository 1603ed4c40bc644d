package groundswell.app.ui.creator;

import groundswell.app.funding.Campaign;
import groundswell.app.ui.controls.Nodes;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

public final class CreatorRecordPanel {
    private CreatorRecordPanel() {}

    public static Node of(Services services, Scope scope, Sheets sheets, ObservableValue<Campaign> campaign) {
        return Nodes.shownWhile(new SimpleObjectProperty<>(false), Nodes.column(0));
    }
}
