package groundswell.app.ui.reward;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.panel;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.wide;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.RewardAction;
import groundswell.app.ui.controls.Actions;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A campaign's reward, or its creator's way to add one. It takes no room while there is neither. */
public final class RewardPanel {
    private RewardPanel() {}

    public static Node of(Services services, Scope scope, Sheets sheets, ObservableValue<Campaign> campaign) {
        RewardViewModel model =
                new RewardViewModel(services.session(), services.live(), services.dialogs(), scope, campaign);
        RewardForms forms = new RewardForms(model, sheets);
        Node invitation = shownWhile(
                model.mayAdd(),
                column(
                        1.5,
                        paragraph(Words.text("reward.invitation"), "muted"),
                        wide(button("reward.add", Feather.PLUS, forms::askForReward))));
        Node reward = shownWhile(model.hasReward(), reward(model, forms, new Explorer(services)));
        Node problem = Parts.notice(Feather.ALERT_TRIANGLE, Tone.WARNING, model.problem());
        Node title = row(1, icon(Feather.GIFT, "reward-icon"), label(Words.text("reward.title"), "heading"));
        return shownWhile(
                invitation.visibleProperty().or(reward.visibleProperty()).or(problem.visibleProperty()),
                named("reward", panel(title, invitation, reward, problem)));
    }

    private static VBox reward(RewardViewModel model, RewardForms forms, Explorer explorer) {
        ObservableValue<String> share = model.share();
        Node stake = styled(
                column(
                        0,
                        label(model.shareLabel(), "muted", "small"),
                        named("reward-share", paragraph(share, "strong"))),
                "stake");
        return column(
                1.5,
                column(
                        0.5,
                        named("reward-total", paragraph(model.amount(), "reward-total")),
                        paragraph(model.stage(), "muted")),
                Parts.notice(Feather.ALERT_TRIANGLE, Tone.DANGER, model.warning()),
                styled(paragraph(model.example(), "small"), "tile"),
                shownWhile(share.map(text -> !text.isEmpty()), stake),
                paragraph(model.finePrint(), "muted", "small"),
                action(model, RewardAction.COLLECT),
                action(model, RewardAction.TAKE_BACK),
                shownWhile(
                        model.mayTake(),
                        wide(button("reward.elsewhere", forms::askForRecipient, Styles.FLAT, Styles.SMALL))),
                column(
                        0.25,
                        label(Words.text("reward.address"), "muted", "small"),
                        listing(
                                styled(column(0), "small-facts"),
                                model.token().map(token -> token.stream().toList()),
                                token -> Parts.address(token, explorer)),
                        paragraph(model.introduction(), "muted", "small")));
    }

    private static Node action(RewardViewModel model, RewardAction action) {
        return Actions.offered(action, model.offer(action), () -> model.take(action), Styles.ACCENT, "main");
    }
}
