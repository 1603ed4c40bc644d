package groundswell.app.ui.campaign;

import groundswell.app.funding.CampaignId;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import org.jspecify.annotations.NullMarked;

/** @deprecated Moved to {@link groundswell.app.ui.campaigns.detail.CampaignView}. */
@Deprecated
@NullMarked
public final class CampaignView {
    private CampaignView() {}

    public static Node of(
            Services services, Scope scope, Sheets sheets, CoverImages covers, CampaignId id, StringProperty unsent) {
        return groundswell.app.ui.campaigns.detail.CampaignView.of(services, scope, sheets, covers, id, unsent);
    }
}
