package groundswell.app.ui.campaigns.detail;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.wide;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.ui.controls.Actions;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.NoteFields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.MomentInput;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The buttons of a campaign's page, and the small sheets behind some of them. */
record CampaignActionPanels(CampaignActionsViewModel model, PledgeViewModel pledge, Sheets sheets, Consumer<Place> go) {
    /** At most one of them is the main action at any time. */
    Node[] forAnyone() {
        Node stake = styled(
                row(
                        1,
                        filling(column(
                                0,
                                label(Words.text("page.yourPledge"), "muted", "small"),
                                named("stake", paragraph(model.stake(), "strong")))),
                        action(CampaignAction.UNPLEDGE, this::askToUnpledge, Styles.SMALL)),
                "stake");
        return new Node[] {
            shownWhile(model.stake().map(text -> !text.isEmpty()), stake),
            Parts.notice(Feather.CLOCK, Tone.ACCENT, model.pending()),
            pledgeForm(),
            action(CampaignAction.CLAIM, model::claim, Styles.ACCENT, "main"),
            action(CampaignAction.REFUND, model::refund, Styles.ACCENT, "main"),
            shownWhile(
                    model.needsAccount(), wide(mainButton("page.needsAccount", () -> go.accept(Place.Section.WALLET))))
        };
    }

    Node forCreator() {
        VBox cancel = action(CampaignAction.CANCEL, model::cancel, Styles.DANGER, Styles.BUTTON_OUTLINED);
        VBox callOff = action(CampaignAction.CALL_OFF, model::callOff, Styles.DANGER, Styles.BUTTON_OUTLINED);
        HBox tools = row(1);
        for (VBox tool : List.of(
                action(CampaignAction.EXTEND, this::askToExtend),
                action(CampaignAction.CLOSE_EARLY, model::closeEarly),
                callOff,
                cancel)) {
            tool.setAlignment(Pos.TOP_LEFT);
            tools.getChildren().add(filling(tool));
        }
        return shownWhile(cancel.visibleProperty().or(callOff.visibleProperty()), titledPanel("page.manage", tools));
    }

    private Node pledgeForm() {
        Button back = enabledWhile(pledge.isReady, wide(mainButton("page.pledge", pledge::pledge)));
        Node field = Fields.amount("page.amount", pledge.amount, pledge::pledge);
        return shownWhile(
                model.offer(CampaignAction.PLEDGE).map(Offer::shown),
                model.campaign().fund().isClassic()
                        ? column(1, field, back)
                        : column(1.5, field, NoteFields.of(pledge.note), column(1, back, basketButton())));
    }

    /** One button for both steps, so that it keeps the focus. */
    private Node basketButton() {
        ObservableValue<Boolean> added = pledge.isInBasket;
        Button basket = button("pledges.add", Feather.SHOPPING_BAG, () -> {
            boolean opens = added.getValue();
            pledge.addToBasket();
            if (opens) {
                go.accept(new Place.BasketPage());
            }
        });
        basket.textProperty().bind(added.map(isIn -> Words.text(isIn ? "pledges.open" : "pledges.add")));
        return wide(basket);
    }

    private VBox action(CampaignAction action, Runnable run, String... classes) {
        return Actions.offered(action, model.offer(action), run, classes);
    }

    private void askToUnpledge() {
        sheets.show(scope -> Actions.amountSheet(
                sheets,
                "unpledge",
                Words.text("unpledge.text", model.campaign().mine()),
                model.unpledgeAmount(scope),
                model::unpledge));
    }

    private void askToExtend() {
        sheets.show(scope -> {
            MomentInput deadline = model.newDeadline(scope);
            Campaign campaign = model.campaign();
            return sheets.form(
                    "extend",
                    enabledWhile(
                            deadline.verdict().map(Verdict::isFine),
                            mainButton("common.review", () -> model.extend(deadline))),
                    paragraph(Words.text("extend.text", campaign.end(), campaign.latestEnd())),
                    Fields.moment("extend.deadline", deadline));
        });
    }
}
