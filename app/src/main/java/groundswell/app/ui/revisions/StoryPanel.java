package groundswell.app.ui.revisions;

import groundswell.app.funding.Campaign;
import groundswell.app.ui.controls.Nodes;
import groundswell.app.ui.controls.Prose;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Stories;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

public final class StoryPanel {
    private StoryPanel() {}

    public static Node of(Services services, Scope scope, Sheets sheets, ObservableValue<Campaign> campaign) {
        return Nodes.titledPanel(
                "page.story",
                Nodes.named(
                        "story",
                        Prose.of(
                                Stories.of(
                                        services.live(),
                                        scope,
                                        () -> services.session().index().description(campaign.getValue())),
                                services.host())));
    }
}
