package groundswell.app.ui.payments;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.shownWhile;

import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;

public final class AllowancesPanel {
    private AllowancesPanel() {}

    public static Node of(Services services, Scope scope, Sheets sheets) {
        return shownWhile(new SimpleBooleanProperty(false), column(0));
    }
}
