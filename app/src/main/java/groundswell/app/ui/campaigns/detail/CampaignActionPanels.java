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
import groundswell.app.funding.OptionAction;
import groundswell.app.ui.controls.Actions;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.MomentInput;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The buttons of a campaign's page, and the small sheets behind some of them. */
record CampaignActionPanels(
        CampaignActionsViewModel model,
        StakeViewModel stake,
        PledgeViewModel pledge,
        RefundAllViewModel refunds,
        Sheets sheets,
        Consumer<Place> go) {
    /** At most one of them is the main action at any time. */
    Node[] forAnyone(Runnable showTiers) {
        Node form = new PledgeForm(pledge, model.campaign().fund(), showTiers, () -> go.accept(new Place.BasketPage()))
                .build();
        return new Node[] {
            ownPledge(),
            named("left", Parts.notice(Feather.LOG_OUT, Tone.NEUTRAL, stake.afterLeaving)),
            Parts.notice(Feather.CLOCK, Tone.ACCENT, model.pending()),
            shownWhile(model.offer(CampaignAction.PLEDGE).map(Offer::shown), form),
            action(CampaignAction.CLAIM, model::claim, Styles.ACCENT, "main"),
            action(CampaignAction.REFUND, model::refund, Styles.ACCENT, "main"),
            explained(
                    Actions.offered(OptionAction.LEAVE, model.leaveOffer(), model::leave, "main"), stake.leavingLater),
            explained(
                    Actions.offered(OptionAction.REFUND_ALL, refunds.offer, refunds::refundAll, "main"),
                    refunds.remark),
            named("unreached", Parts.notice(Feather.ALERT_TRIANGLE, Tone.WARNING, refunds.unreached)),
            shownWhile(
                    model.needsAccount(), wide(mainButton("page.needsAccount", () -> go.accept(Place.Section.WALLET))))
        };
    }

    /** It shows while any of its tools does. */
    Node forCreator() {
        List<VBox> tools = List.of(
                action(CampaignAction.EXTEND, this::askToExtend),
                action(CampaignAction.CLOSE_EARLY, model::closeEarly),
                action(CampaignAction.CALL_OFF, model::callOff, Styles.DANGER, Styles.BUTTON_OUTLINED),
                action(CampaignAction.CANCEL, model::cancel, Styles.DANGER, Styles.BUTTON_OUTLINED),
                Actions.offered(
                        OptionAction.GIVE_BACK,
                        model.giveBackOffer(),
                        model::giveBack,
                        Styles.DANGER,
                        Styles.BUTTON_OUTLINED));
        HBox all = row(1);
        BooleanExpression anyShown = new SimpleBooleanProperty(false);
        for (VBox tool : tools) {
            tool.setAlignment(Pos.TOP_LEFT);
            all.getChildren().add(filling(tool));
            anyShown = anyShown.or(tool.visibleProperty());
        }
        return shownWhile(anyShown, titledPanel("page.manage", all));
    }

    private Node ownPledge() {
        ObservableValue<Offer> withdrawal = model.offer(CampaignAction.UNPLEDGE);
        // The reason that it is disabled needs the whole width, so it is not under the button.
        Button takeBack = named(
                Words.scriptName(CampaignAction.UNPLEDGE),
                button("action.UNPLEDGE", this::askToUnpledge, Styles.SMALL));
        enabledWhile(withdrawal.map(offer -> offer.obstacle().isEmpty()), takeBack);
        VBox tile = column(
                0.5,
                row(
                        1,
                        filling(column(
                                0,
                                label(Words.text("page.yourPledge"), "muted", "small"),
                                named("stake", paragraph(stake.pledge, "strong")))),
                        shownWhile(withdrawal.map(Offer::shown), takeBack)),
                named("stake-tier", paragraph(stake.tier, "small")),
                paragraph(withdrawal.map(offer -> offer.shown() ? offer.obstacle() : ""), "remark"),
                paragraph(stake.stages, "remark"));
        return shownWhile(stake.pledge.map(text -> !text.isEmpty()), styled(tile, "stake"));
    }

    private static Node explained(VBox action, ObservableValue<String> remark) {
        action.getChildren().add(paragraph(remark, "remark"));
        return action;
    }

    private VBox action(CampaignAction action, Runnable run, String... classes) {
        return Actions.offered(action, model.offer(action), run, classes);
    }

    private void askToUnpledge() {
        sheets.show(scope -> {
            AmountInput amount = model.unpledgeAmount(scope);
            Runnable next = () -> model.unpledge(amount);
            return sheets.form(
                    "unpledge",
                    enabledWhile(amount.verdict().map(Verdict::isFine), mainButton("common.review", next)),
                    paragraph(model.unpledgeText(scope)),
                    Fields.amount("unpledge.amount", amount, next),
                    Parts.notice(Feather.ALERT_TRIANGLE, Tone.WARNING, model.tierWarning(scope, amount)));
        });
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
                    paragraph(Words.text(
                            campaign.hasFairFinish() ? "extend.fairFinish" : "extend.text",
                            campaign.end(),
                            campaign.latestEnd())),
                    Fields.moment("extend.deadline", deadline));
        });
    }
}
