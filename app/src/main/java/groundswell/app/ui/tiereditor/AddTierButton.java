package groundswell.app.ui.tiereditor;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.OptionAction;
import groundswell.app.funding.TierActions;
import groundswell.app.ui.controls.Actions;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Opens the sheet and then the review of one more tier. */
public final class AddTierButton {
    private AddTierButton() {}

    /** Shown only to the creator, while a tier can be added. If the campaign is full, it says so under it. */
    public static Node of(Services services, Scope scope, Sheets sheets, ObservableValue<Campaign> campaign) {
        AddTierViewModel model = new AddTierViewModel(
                services.live(),
                services.dialogs(),
                new TierActions(services.session().chain())::add,
                scope,
                campaign);
        return Actions.offered(
                OptionAction.ADD_TIER,
                model.offer,
                () -> sheets.show(sheet -> TierSheet.of(sheets, "lateTier", model.editor(sheet), model::review)));
    }
}
