package groundswell.app.ui.rounds.detail;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.titledPanel;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundAction;
import groundswell.app.funding.RoundOptionAction;
import groundswell.app.funding.TermRules;
import groundswell.app.ui.controls.Actions;
import groundswell.app.ui.controls.Forms;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.input.PayeeCheck;
import groundswell.app.ui.model.DonorBatches;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.RecipientInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.rounds.detail.ApplicationViewModel.Form;
import groundswell.app.words.Words;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** The buttons for sponsors, projects and the organiser, and the sheets behind some of them. */
final class RoundActionPanel {
    private final Services services;
    private final RoundActionsViewModel model;
    private final ApplicationViewModel application;
    private final ObservableValue<Round> round;
    private final Sheets sheets;

    RoundActionPanel(
            Services services, Scope scope, Sheets sheets, RoundActionsViewModel model, ObservableValue<Round> round) {
        this.services = services;
        this.model = model;
        this.application = new ApplicationViewModel(
                services.dialogs(), services.session().chain().rounds(), () -> blankForm(scope));
        this.round = round;
        this.sheets = sheets;
    }

    Node root(ObservableValue<String> explanation) {
        return titledPanel(
                "round.takePart",
                paragraph(explanation, "muted", "small"),
                named("stake", paragraph(model.stake(), "strong")),
                Parts.notice(Feather.CLOCK, Tone.ACCENT, model.pending()),
                column(
                        1,
                        action(RoundAction.FINALIZE, model::finalizeRound, Styles.ACCENT, "main"),
                        action(RoundAction.COLLECT, model::collect, Styles.ACCENT, "main"),
                        action(RoundAction.FUND, this::askToTopUp),
                        Actions.offered(RoundOptionAction.UNFUND, model.unfundOffer(), this::askToUnfund),
                        action(RoundAction.APPLY, this::askToApply),
                        action(RoundAction.LIST_DONORS, this::listDonors),
                        action(RoundAction.CANCEL, model::cancel, Styles.DANGER, Styles.BUTTON_OUTLINED)));
    }

    private Node action(RoundAction action, Runnable run, String... classes) {
        return Actions.offered(action, model.offer(action), run, classes);
    }

    private void askToTopUp() {
        sheets.show(scope ->
                Actions.amountSheet(sheets, "topUp", Words.text("topUp.text"), model.topUpAmount(scope), model::topUp));
    }

    private void askToUnfund() {
        sheets.show(scope -> Actions.amountSheet(
                sheets, "unfund", Words.text("unfund.text"), model.unfundAmount(scope), model::unfund));
    }

    private void listDonors() {
        model.listDonors(
                (shown, batches) -> DonorBatches.send(services, shown.fund(), shown.number(), shown.viewer(), batches));
    }

    private Form blankForm(Scope scope) {
        PitchInput pitch = new PitchInput(services, scope, TermRules::projectTitle);
        RecipientInput payout = PayeeCheck.recipient(
                services.session(),
                services.live(),
                scope,
                new SimpleObjectProperty<>(round.getValue().fund()));
        return new Form(pitch, payout, scope.firstOf(List.of(pitch.obstacle, payout.obstacle)));
    }

    private void askToApply() {
        Form form = application.form();
        Runnable apply = () -> application.apply(round.getValue());
        sheets.show(scope -> sheets.form(
                "apply",
                enabledWhile(form.obstacle().map(String::isEmpty), mainButton("common.review", apply)),
                Forms.pitch(form.pitch()),
                Forms.textPreview(scope.derive(form.pitch().story::get, form.pitch().story), form.pitch().host),
                Forms.recipient(form.payout())));
    }
}
