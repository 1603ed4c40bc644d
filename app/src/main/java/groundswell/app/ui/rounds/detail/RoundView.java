package groundswell.app.ui.rounds.detail;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.spacer;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Parts.fact;

import groundswell.app.funding.Caps;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Formulas;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundId;
import groundswell.app.ui.controls.Actions;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Prose;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.controls.Vanishing;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.model.TimeSkip;
import groundswell.app.ui.model.Timeline;
import groundswell.app.ui.rings.RingCheckPanel;
import groundswell.app.ui.share.HideButton;
import groundswell.app.ui.share.ShareBar;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** The projects on the left; on the right the basket, and whatever else this account can do. */
public final class RoundView {
    private enum Tab {
        PROJECTS,
        APPLICATIONS,
        RESULTS,
        RING_CHECK,
        ABOUT
    }

    private final RoundViewModel model;
    private final Round first;
    private final Explorer explorer;
    private final ObjectProperty<Tab> tab;

    private RoundView(Services services, Scope scope, Round first) {
        this.first = first;
        this.explorer = new Explorer(services);
        this.model = new RoundViewModel(services.live(), services.session().index(), scope, first);
        this.tab = new SimpleObjectProperty<>(first.collectDeadline().isPresent() ? Tab.RESULTS : Tab.PROJECTS);
    }

    public static Node of(Services services, Scope scope, Sheets sheets, CoverImages covers, RoundId id) {
        return Vanishing.page(
                services,
                scope,
                () -> RoundViewModel.find(services.live(), id),
                round -> round.state().createdBlock(),
                (round, pageScope) ->
                        new RoundView(services, pageScope, round).build(services, pageScope, sheets, covers));
    }

    private Node build(Services services, Scope scope, Sheets sheets, CoverImages covers) {
        Live live = services.live();
        Dialogs dialogs = services.dialogs();

        GiftBasketViewModel basket =
                new GiftBasketViewModel(live, dialogs, services.session().chain(), scope, model);
        ProjectList projects = new ProjectList(
                services,
                new ProjectsViewModel(live, dialogs, services.session().chain(), scope, model, basket),
                model,
                sheets,
                covers);
        RoundActionsViewModel actions =
                new RoundActionsViewModel(services.session(), live, dialogs, services.files(), scope, model.round);
        ResultsViewModel results = new ResultsViewModel(services.background(), services.files(), dialogs, model);
        VBox left = column(
                2,
                Parts.heading(
                        Parts.back("round.back", () -> services.place().set(Place.Section.ROUNDS)),
                        row(
                                1,
                                Actions.skip(new TimeSkip(services, scope, model.span())),
                                ShareBar.of(services, scope, sheets, first)),
                        first.title(),
                        model.standing,
                        first.organiser(),
                        model.byline),
                Parts.unproven(first.fund(), live),
                figures(),
                tabs(),
                under(Tab.PROJECTS, projects.admitted()),
                under(Tab.APPLICATIONS, projects.waiting()),
                under(Tab.RESULTS, ResultsPanel.of(results, model.status)),
                whileUnder(
                        Tab.RING_CHECK, scope, tabScope -> RingCheckPanel.of(services, tabScope, sheets, model.round)),
                under(Tab.ABOUT, about()));
        VBox right = column(
                2,
                shownWhile(actions.takesGifts(), GiftBasketPanel.of(basket)),
                new RoundActionPanel(services, scope, sheets, actions, model.round).root(model.explanation),
                RoundTimeline.of(scope, model.round, live.now()),
                activity(services, scope),
                HideButton.of(services, scope, sheets, Optional.empty(), first.organiser()));
        return styled(Parts.form(left, right), "round");
    }

    private Node activity(Services services, Scope scope) {
        RoundActivityViewModel activity =
                new RoundActivityViewModel(services.live(), services.session().index(), scope, model.round);
        Timeline timeline = new Timeline(services, scope, activity.events, activity.status, model.titles());
        activity.supply(timeline.lines());
        return Lists.activity(timeline);
    }

    private Node figures() {
        ObservableValue<Round> round = model.round;
        return styled(
                row(
                        2,
                        figure("round.pool", round.map(shown -> Words.amounts().brief(shown.pool()))),
                        spacer(),
                        figure("round.given", round.map(shown -> Words.amounts().brief(shown.donated()))),
                        spacer(),
                        figure(
                                "round.donors",
                                round.map(shown ->
                                        Words.text("value", shown.state().donors()))),
                        spacer(),
                        figure("round.time", model.standing.map(Standing::time))),
                "panel",
                "figures");
    }

    private static Node figure(String key, ObservableValue<String> value) {
        return column(
                0, label(Words.text(key), "muted", "small"), named(key.replace('.', '-'), paragraph(value, "heading")));
    }

    private Node tabs() {
        List<Tab> all = List.of(Tab.values());
        SegmentedButton tabs = Fields.choice(all, tab, option -> Words.text("tab", option, 0));
        tabs.getButtons()
                .get(all.indexOf(Tab.APPLICATIONS))
                .textProperty()
                .bind(model.round.map(shown -> Words.text("tab", Tab.APPLICATIONS, shown.waiting())));
        return tabs;
    }

    private Node under(Tab owner, Node content) {
        return shownWhile(tab.map(owner::equals), content);
    }

    /** For content that is dear to keep up to date, and so exists only while it is shown. */
    private Node whileUnder(Tab owner, Scope page, Function<Scope, Node> content) {
        VBox holder = column(0);
        Scope[] shown = {new Scope()};
        page.watch(
                () -> {
                    shown[0].close();
                    shown[0] = new Scope();
                    holder.getChildren().setAll(tab.get() == owner ? List.of(content.apply(shown[0])) : List.of());
                },
                tab);
        page.onClose(() -> shown[0].close());
        return under(owner, holder);
    }

    private Node about() {
        ObservableValue<String> matched = model.round.map(Round::matchedDonors);
        String formula =
                Words.text("round.formula", Formulas.title(first.formula()), Formulas.explanation(first.formula()));
        VBox facts = column(
                1,
                fact(Words.text("detail.formula"), formula),
                fact(Words.text("detail.cap"), Caps.show(first.cap())),
                fact(
                        Words.text("detail.minGift"),
                        first.minGift().isZero()
                                ? Words.text("detail.noMinimum")
                                : Words.text("value", first.minGift())),
                fact(Words.text("detail.matched"), filling(paragraph(matched))),
                Parts.facts(FinePrint.of(first)),
                fact(Words.text("detail.opens"), Words.text("value", first.start())),
                fact(Words.text("detail.deadline"), Words.text("value", first.end())),
                Parts.address("round.organiser", first.organiser(), explorer),
                Parts.address("review.contract", first.fund().address(), explorer),
                fact(Words.text("page.number"), Long.toString(first.number())));
        return column(
                2,
                titledPanel(
                        "page.story",
                        named("story", Prose.of(model.story, explorer.services().host()))),
                titledPanel("page.facts", styled(facts, "small-facts")));
    }
}
