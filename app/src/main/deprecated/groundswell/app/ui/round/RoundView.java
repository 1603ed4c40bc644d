package groundswell.app.ui.round;

import groundswell.app.funding.RoundId;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import javafx.scene.Node;
import org.jspecify.annotations.NullMarked;

/** @deprecated Moved to {@link groundswell.app.ui.rounds.detail.RoundView}. */
@Deprecated
@NullMarked
public final class RoundView {
    private RoundView() {}

    public static Node of(Services services, Scope scope, Sheets sheets, CoverImages covers, RoundId id) {
        return groundswell.app.ui.rounds.detail.RoundView.of(services, scope, sheets, covers, id);
    }
}
