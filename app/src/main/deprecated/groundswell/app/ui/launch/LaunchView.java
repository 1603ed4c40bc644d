package groundswell.app.ui.launch;

import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.NullMarked;

/** @deprecated Moved to {@link groundswell.app.ui.campaigns.launch.LaunchView}. */
@Deprecated
@NullMarked
public final class LaunchView {
    private LaunchView() {}

    public static Node of(Services services, Scope scope) {
        Sheets sheets = new Sheets();
        return new StackPane(
                groundswell.app.ui.campaigns.launch.LaunchView.of(services, scope, sheets), sheets.layer());
    }
}
