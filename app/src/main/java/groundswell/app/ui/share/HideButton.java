package groundswell.app.ui.share;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.spacer;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Hidden;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Keeps a campaign or a round out of the lists, or says that it is hidden. */
public final class HideButton {
    private HideButton() {}

    public static Node of(Services services, Scope scope, Sheets sheets, Optional<Campaign> campaign, Address creator) {
        Hidden hidden = services.hidden();
        ObservableValue<String> whyHidden = scope.derive(
                () -> reason(campaign.filter(hidden::has).isPresent(), hidden.has(creator)), hidden.choices());
        Runnable hide = () -> HiddenSheets.ask(services, sheets, campaign, creator);
        Runnable undo = () -> {
            campaign.ifPresent(shown -> hidden.set(shown, false));
            hidden.set(creator, false);
        };

        HBox notice = Parts.notice(Feather.EYE_OFF, Tone.NEUTRAL, whyHidden);
        notice.setAlignment(Pos.CENTER_LEFT);
        notice.getChildren().add(button("hidden.undo", undo, Styles.SMALL));
        Node button = shownWhile(
                whyHidden.map(String::isEmpty),
                row(1, spacer(), button("hidden.hide", Feather.EYE_OFF, hide, Styles.SMALL, Styles.FLAT)));
        return styled(column(1, button, notice), "share-bar");
    }

    private static String reason(boolean itself, boolean itsCreator) {
        if (itsCreator) {
            return Words.text("hidden.here.creator");
        }
        return itself ? Words.text("hidden.here") : "";
    }
}
