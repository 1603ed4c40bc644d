package groundswell.app.ui.campaigns.launch;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.growing;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.wide;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Fund;
import groundswell.app.funding.TermRules;
import groundswell.app.session.Session;
import groundswell.app.store.Drafts;
import groundswell.app.ui.controls.ClassicNote;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Forms;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.input.ContractInput;
import groundswell.app.ui.input.PayeeCheck;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.tiereditor.TierListPanel;
import groundswell.app.words.Words;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;

/** The form, with the campaign beside it as others will see it. */
public final class LaunchView {
    private LaunchView() {}

    public static Node of(Services services, Scope scope, Sheets sheets) {
        if (services.live().funds(Fund.Kind.CAMPAIGNS).isEmpty()) {
            return Forms.noContract(services, Fund.Kind.CAMPAIGNS);
        }
        Session session = services.session();
        LaunchViewModel model = new LaunchViewModel(
                services.live(),
                services.dialogs(),
                session.chain().campaigns()::launch,
                size -> size.likelyFee(session.chain()),
                () -> new PitchInput(services, scope, TermRules::title),
                fund -> PayeeCheck.recipient(session, services.live(), scope, fund),
                scope);
        DraftViewModel saved = new DraftViewModel(
                new Drafts(session.folder(), session.chainKey()), services.background(), scope, model);

        Runnable launch = () -> model.launch(launched -> {
            saved.forget();
            if (scope.isOpen()) {
                services.place().set(new Place.CampaignPage(launched));
            }
        });
        HBox goal = row(2, filling(Fields.amount("launch.goal", model.goal, launch)), Forms.currency(model.contract));
        goal.setAlignment(Pos.TOP_LEFT);
        ObservableValue<Boolean> ours = model.classic.map(classic -> !classic);
        Node pitch = Forms.pitch(model.pitch);
        ScrollPane fields = Parts.page(
                column(
                        0.5,
                        Parts.back("page.back", () -> services.place().set(Place.Section.CAMPAIGNS)),
                        Parts.header("launch")),
                shownWhile(ours, titledPanel("launch.idea", pitch)),
                shownWhile(model.classic, ClassicNote.limits()),
                titledPanel(
                        "launch.target",
                        goal,
                        Forms.trust(model.contract),
                        Forms.upgrade(services, scope, model.contract),
                        Forms.period(model.period, "launch.later")),
                shownWhile(
                        offeredOrUsed(model.has(Feature.TIERS), model.tiers.tiers),
                        TierListPanel.of(model.tiers, sheets)),
                shownWhile(
                        offeredOrUsed(model.has(Feature.STAGES), model.schedule.typed),
                        SchedulePanel.of(model.schedule)),
                shownWhile(
                        ours,
                        titledPanel(
                                "launch.options",
                                paragraph(Words.text("launch.usual"), "muted"),
                                shownWhile(
                                        model.has(Feature.FAIR_FINISH),
                                        Fields.option("launch.fairFinish", model.fairFinish)),
                                Fields.option("launch.keep", model.keepWhatYouRaise),
                                Fields.option("launch.mayClose", model.mayCloseEarly),
                                Forms.recipient(model.beneficiary),
                                versions(model.contract))));
        Node preview = styled(PagePreview.of(scope, model), "launch-preview");
        PagePreview.follow(preview, pitch, model);
        Node footer = styled(
                column(
                        1,
                        draft(saved),
                        named("launch-cost", paragraph(model.cost, "small")),
                        named("form-obstacle", paragraph(model.obstacle, "remark")),
                        // The footer grows upwards, so its last line stays put.
                        enabledWhile(model.obstacle.map(String::isEmpty), wide(mainButton("launch.review", launch)))),
                "form-summary");
        return styled(
                row(0, filling(fields), styled(column(0, growing(Parts.scrolling(preview)), footer), "launch-side")),
                "launch");
    }

    /** What was entered stays in view on a contract that cannot have it, so that it can be taken out. */
    private static ObservableValue<Boolean> offeredOrUsed(
            ObservableValue<Boolean> offered, ObservableValue<? extends List<?>> entered) {
        return offered.flatMap(has -> entered.map(list -> has || !list.isEmpty()));
    }

    private static Node versions(ContractInput contract) {
        Node menu = Fields.menu(
                "launch.version",
                contract.versions,
                contract.chosen,
                contract::choose,
                fund -> Words.text(
                        "launch.version.choice", fund.version(), fund.address().brief()));
        return shownWhile(
                contract.versions.map(versions -> !versions.isEmpty()), Fields.labelled("launch.version", menu));
    }

    private static Node draft(DraftViewModel draft) {
        Button keep = button("draft.keep", () -> draft.confirmingDiscard.set(false), Styles.SMALL);
        Runnable ask = () -> {
            draft.confirmingDiscard.set(true);
            keep.requestFocus();
        };
        Button discard = shownWhile(draft.exists, button("draft.discard", ask, Styles.SMALL, Styles.FLAT));
        return column(
                0,
                shownWhile(
                        draft.confirmingDiscard.not(),
                        row(1, filling(Fields.remark("draft", draft.status(), discard)), discard)),
                shownWhile(
                        draft.confirmingDiscard,
                        row(
                                1,
                                filling(paragraph(Words.text("draft.question"), "small")),
                                keep,
                                button("draft.confirm", draft::discard, Styles.SMALL, Styles.DANGER))));
    }
}
