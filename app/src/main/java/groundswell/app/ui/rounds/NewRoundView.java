package groundswell.app.ui.rounds;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.titledPanel;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Attestations;
import groundswell.app.funding.Formulas;
import groundswell.app.funding.Fund;
import groundswell.app.funding.RoundId;
import groundswell.app.funding.TermRules;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Forms;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.DonorBatches;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The form that creates a round, with each choice explained. */
public final class NewRoundView {
    private final Services services;
    private final Scope scope;
    private final NewRoundViewModel model;

    private NewRoundView(Services services, Scope scope) {
        this.services = services;
        this.scope = scope;
        PitchInput pitch = new PitchInput(services, scope, TermRules::roundTitle);
        this.model = new NewRoundViewModel(
                services.session(), services.live(), services.dialogs(), services.files(), pitch, scope);
    }

    public static Node of(Services services, Scope scope) {
        return services.live().funds(Fund.Kind.ROUNDS).isEmpty()
                ? Forms.noContract(services, Fund.Kind.ROUNDS)
                : new NewRoundView(services, scope).build();
    }

    private Node build() {
        HBox limits = row(
                2,
                filling(Fields.text("newRound.cap", new TextField(), model.cap, model.capVerdict)),
                filling(Fields.amount("newRound.minGift", model.minGift, this::create)));
        limits.setAlignment(Pos.TOP_LEFT);
        Node period = Forms.period(model.period, "newRound.later");
        return Parts.form(
                column(
                        3,
                        column(
                                0.5,
                                Parts.back("round.back", () -> services.place().set(Place.Section.ROUNDS)),
                                Parts.header("newRound")),
                        titledPanel("newRound.about", Forms.pitch(model.pitch)),
                        titledPanel(
                                "newRound.when",
                                Forms.currency(model.contract),
                                Forms.trust(model.contract),
                                Forms.upgrade(services, scope, model.contract),
                                shownWhile(
                                        model.options.offered,
                                        Fields.option("newRound.guarded", model.options.guarded)),
                                period,
                                Fields.remark("newRound.timing", model.options.timing, period)),
                        titledPanel("newRound.sharing", formulas(), limits),
                        donors()),
                Forms.summary(scope, model.pitch, model.preview, model.obstacle, "newRound.review", this::create));
    }

    private void create() {
        model.create(round -> {
            if (scope.isOpen()) {
                services.place()
                        .set(new Place.RoundPage(new RoundId(round.fund().address(), round.number())));
            }
            DonorBatches.send(services, round.fund(), round.number(), round.organiser(), round.unlisted());
        });
    }

    private Node formulas() {
        ToggleGroup group = new ToggleGroup();
        VBox options = column(1.5);
        for (Formula formula : Formula.values()) {
            RadioButton option = new RadioButton(Formulas.title(formula));
            option.setToggleGroup(group);
            option.setSelected(formula == model.formula.get());
            option.selectedProperty().subscribe(selected -> {
                if (selected) {
                    model.formula.set(formula);
                }
            });
            options.getChildren()
                    .add(column(
                            0.25, option, paragraph(Formulas.explanation(formula), "muted", "small", "option-help")));
        }
        return options;
    }

    private Node donors() {
        Node buttons = row(
                1,
                button("newRound.import", Feather.UPLOAD, model::importDonors),
                shownWhile(
                        model.matchesEverybody().map(everybody -> !everybody),
                        button("newRound.everybody", model::matchEverybody, Styles.FLAT)));
        Node byList = column(
                2,
                shownWhile(
                        model.matchesEverybody(),
                        named(
                                "sybil-warning",
                                Parts.notice(
                                        Feather.ALERT_TRIANGLE,
                                        Tone.WARNING,
                                        paragraph(Words.text("newRound.sybil"))))),
                paragraph(Words.text("newRound.list"), "muted"),
                column(1, buttons, Fields.remark("newRound.donors", model.donors, buttons)));
        RoundOptionsInput options = model.options;
        VBox byAttestation = column(
                2,
                Fields.text("newRound.attester", new TextField(), options.attester, options.attesterVerdict),
                Fields.text("newRound.schema", new TextField(), options.schema, options.schemaVerdict));
        if (Attestations.hasCoinbase(services.session().chainId())) {
            byAttestation.getChildren().add(0, row(0, button("newRound.coinbase", options::useCoinbase, Styles.SMALL)));
        }
        return titledPanel(
                "detail.matched",
                shownWhile(options.isAttested.map(attested -> !attested), byList),
                shownWhile(options.offered, Fields.option("newRound.attested", options.attested)),
                shownWhile(options.isAttested, byAttestation));
    }
}
