package groundswell.app.ui.slips;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.wide;

import groundswell.app.funding.Campaign;
import groundswell.app.session.Session;
import groundswell.app.slips.SlipChecker;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** Leads a backer with a tier to their slip, and the creator to who gets what. For anybody else it takes no room. */
public final class SlipPanel {
    private SlipPanel() {}

    public static Node of(Services services, Scope scope, Sheets sheets, ObservableValue<Campaign> campaign) {
        Session session = services.session();
        SlipFormViewModel form =
                new SlipFormViewModel(services.live(), session, services.files(), services.dialogs(), scope, campaign);
        SlipInboxViewModel inbox =
                new SlipInboxViewModel(services.live(), services.files(), services.dialogs(), scope, campaign);
        SlipChecker checker = new SlipChecker(session.chain().node(), session.chainId(), session.index());
        Runnable openForm = () -> sheets.show(life -> SlipFormSheet.of(form, life, sheets));
        Runnable openList = () -> sheets.show(life -> DeliverySheet.of(
                inbox,
                new DeliveryListViewModel(
                        services.live(),
                        services.files(),
                        services.dialogs(),
                        checker::check,
                        life,
                        campaign,
                        inbox.received()),
                life,
                sheets));
        Node forBacker = shownWhile(
                form.offered(),
                titledPanel(
                        "slip.panel",
                        paragraph(form.tier().map(tier -> Words.text("slip.panel.lead", tier)), "muted"),
                        column(
                                0.5,
                                enabledWhile(
                                        form.accountObstacle().map(String::isEmpty),
                                        wide(button("slip.open", Feather.PACKAGE, openForm))),
                                paragraph(form.accountObstacle(), "remark"))));
        Node forCreator = shownWhile(
                inbox.offered(),
                titledPanel(
                        "slips.panel",
                        paragraph(inbox.lead(), "muted"),
                        wide(button("slips.open", Feather.PACKAGE, openList))));
        return shownWhile(
                forBacker.visibleProperty().or(forCreator.visibleProperty()), column(2, forBacker, forCreator));
    }
}
