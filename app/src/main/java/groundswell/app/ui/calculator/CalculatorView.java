package groundswell.app.ui.calculator;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.panel;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.spacer;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.calculator.Comparison;
import groundswell.app.calculator.Figures;
import groundswell.app.funding.Formulas;
import groundswell.app.funding.Round;
import groundswell.app.ui.calculator.GiftsViewModel.State;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A file of gifts and how it is read, above the formulas side by side. */
public final class CalculatorView {
    private static final int MOST_ROUNDS = 20;

    private final CalculatorViewModel model;
    private final GiftsViewModel source;
    private final Services services;

    public CalculatorView(Services services, Scope scope) {
        this.model = new CalculatorViewModel(services.background(), services.files(), services.dialogs(), scope);
        this.source = model.source;
        this.services = services;
    }

    public Node root() {
        return styled(
                Parts.page(
                        Parts.header("calculator"),
                        shownWhile(source.name().map(String::isEmpty), invitation()),
                        shownWhile(source.name().map(name -> !name.isEmpty()), file()),
                        shownWhile(is(State.Read.class), results())),
                "calculator");
    }

    private Node invitation() {
        VBox invitation = Parts.placeholder(
                icon(Feather.FILE_TEXT),
                Words.text("calculator.empty.title"),
                Words.text("calculator.empty.text"),
                button("calculator.choose", Feather.FOLDER, source::choose, Styles.ACCENT, "main"),
                button("calculator.sample", model::trySample),
                roundMenu("calculator-round"));
        invitation.getChildren().add(3, label(Words.text("calculator.empty.example"), "tile", "example"));
        return panel(invitation);
    }

    /** It lists the rounds there are when it is opened. */
    private Node roundMenu(String id) {
        MenuButton menu = whole(named(id, new MenuButton(Words.text("calculator.round"))));
        Runnable list = () -> {
            List<Round> rounds = services.live().rounds().stream()
                    .filter(round ->
                            !round.donated().isZero() && !services.hidden().has(round.organiser()))
                    .sorted(Comparator.comparing(Round::end).reversed())
                    .limit(MOST_ROUNDS)
                    .toList();
            MenuItem none = new MenuItem(Words.text("calculator.round.none"));
            none.setDisable(true);
            menu.getItems()
                    .setAll(
                            rounds.isEmpty()
                                    ? List.of(none)
                                    : rounds.stream().map(this::item).toList());
        };
        menu.setOnShowing(event -> list.run());
        list.run();
        return menu;
    }

    private MenuItem item(Round round) {
        MenuItem item = new MenuItem(round.title());
        item.setMnemonicParsing(false);
        item.setOnAction(event -> model.open(round, services.session().index()));
        return item;
    }

    private Node file() {
        ObservableValue<String> counted = source.state()
                .map(state -> source.gifts()
                        .map(gifts -> Words.text(
                                "calculator.counted",
                                gifts.count(),
                                gifts.projects().size()))
                        .orElse(""));
        ObservableValue<List<String>> warnings = source.state()
                .map(state -> state instanceof State.Read read ? read.gifts().warnings() : List.<String>of());
        ObservableValue<String> refusal =
                source.state().map(state -> state instanceof State.Refused refused ? refused.reason() : "");
        Node notices = listing(
                column(1), warnings, text -> Parts.notice(Feather.ALERT_TRIANGLE, Tone.WARNING, paragraph(text)));
        return panel(
                row(
                        1.5,
                        label(source.name(), "heading"),
                        filling(label(counted, "muted")),
                        button("calculator.again", Feather.REFRESH_CW, source::readAgain, Styles.FLAT),
                        button("calculator.another", Feather.FOLDER, source::choose),
                        roundMenu("calculator-anotherRound")),
                shownWhile(source.file().map(Optional::isPresent), column(0, new FileOptionsPanel(source).root())),
                shownWhile(is(State.Reading.class), progress()),
                shownWhile(is(State.Stopped.class), paragraph(Words.text("calculator.stopped"), "muted")),
                named("calculator-refusal", Parts.notice(Feather.ALERT_CIRCLE, Tone.DANGER, refusal)),
                named("calculator-warnings", shownWhile(warnings.map(list -> !list.isEmpty()), notices)));
    }

    private Node progress() {
        ProgressBar bar = filling(new ProgressBar());
        bar.progressProperty().bind(source.progress());
        return row(2, label(Words.text("calculator.reading"), "muted"), bar, button("common.cancel", source::cancel));
    }

    private Node results() {
        TextField cap = new TextField();
        cap.setPromptText(Words.text("cap.none"));
        ObservableValue<Boolean> present = model.result().map(Optional::isPresent);
        Node export = enabledWhile(
                model.working().flatMap(working -> present.map(ready -> ready && !working)),
                button("calculator.export", Feather.DOWNLOAD, model::export));
        HBox terms = row(
                2,
                filling(Fields.text("calculator.pool", new TextField(), model.pool, model.poolVerdict)),
                filling(Fields.text("calculator.cap", cap, model.cap, model.capVerdict)),
                filling(styled(row(0, spacer(), export), "actions")));
        terms.setAlignment(Pos.TOP_LEFT);
        HBox formulas = row(2, Stream.of(Formula.values()).map(this::summary).toArray(Node[]::new));
        ObservableValue<String> donated = figure((comparison, figures) ->
                Words.text("calculator.donated", new Figures(comparison.donated()).show(comparison.donated())));
        HBox cocm = row(
                2,
                filling(Fields.option("calculator.cocm", model.withCocm)),
                shownWhile(
                        model.withCocm,
                        filling(Fields.text("calculator.blend", new TextField(), model.blend, model.blendVerdict))));
        cocm.setAlignment(Pos.TOP_LEFT);
        Node notes = named(
                "calculator-notes",
                listing(column(1), model.notes, text -> Parts.notice(Feather.INFO, Tone.WARNING, paragraph(text))));
        return panel(
                terms,
                cocm,
                shownWhile(present.map(ready -> !ready), paragraph(Words.text("calculator.waiting"), "muted")),
                shownWhile(
                        present,
                        column(
                                2,
                                shownWhile(model.notes.map(found -> !found.isEmpty()), notes),
                                new ResultTable(model.result()).root(),
                                formulas,
                                paragraph(donated, "muted", "small"))));
    }

    private Node summary(Formula formula) {
        ObservableValue<String> matched = figure(
                (comparison, figures) -> Words.text("calculator.matched", figures.show(comparison.matched(formula))));
        ObservableValue<String> unspent = figure(
                (comparison, figures) -> Words.text("calculator.unspent", figures.show(comparison.unspent(formula))));
        VBox tile = column(
                0.5,
                label(Formulas.title(formula), "heading"),
                paragraph(Formulas.explanation(formula), "muted", "small"),
                spacer(),
                paragraph(matched, "strong"),
                paragraph(unspent, "muted", "small"));
        return named("calculator-" + Formulas.name(formula), filling(styled(tile, "tile")));
    }

    private ObservableValue<String> figure(BiFunction<Comparison, Figures, String> words) {
        return model.result()
                .map(result -> result.map(comparison -> words.apply(comparison, new Figures(comparison.pool())))
                        .orElse(""));
    }

    private ObservableValue<Boolean> is(Class<? extends State> kind) {
        return source.state().map(kind::isInstance);
    }
}
