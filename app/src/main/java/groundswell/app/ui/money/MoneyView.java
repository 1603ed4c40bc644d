package groundswell.app.ui.money;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Holding;
import groundswell.app.funding.Holding.Stage;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.money.MoneyViewModel.Line;
import groundswell.app.ui.money.MoneyViewModel.State;
import groundswell.app.words.Words;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The totals, and under them what is due, what is at stake and what is settled. */
public final class MoneyView {
    private final MoneyViewModel model;
    private final Scope scope;
    private final ObservableValue<String> pending;

    public MoneyView(MoneyViewModel model, Scope scope) {
        this.model = model;
        this.scope = scope;
        this.pending = model.pending(scope);
    }

    public Node root() {
        ObservableValue<Integer> due = local(model.due());
        ObservableValue<State> state = local(model.state());
        Button takeAll = mainButton("money.takeAll", model::takeAll);
        takeAll.setGraphic(icon(Feather.DOWNLOAD));
        takeAll.textProperty().bind(due.map(count -> Words.text("money.takeAll", count)));
        HBox totals = row(2, Stream.of(Stage.values()).map(this::total).toArray(Node[]::new));
        VBox lists = column(3, totals);
        Stream.of(Stage.values()).map(this::list).forEach(lists.getChildren()::add);
        return Parts.page(
                row(2, filling(Parts.header("money")), shownWhile(due.map(count -> count > 0), whileIdle(takeAll))),
                named("money-doubts", Parts.notice(Feather.ALERT_TRIANGLE, Tone.WARNING, local(model.doubts()))),
                named("money-warnings", Parts.notice(Feather.CALENDAR, Tone.WARNING, model.warnings(scope))),
                Parts.notice(Feather.CLOCK, Tone.ACCENT, pending),
                listing(column(0), state.map(List::of), now -> now == State.LISTED ? lists : placeholder(now)),
                row(
                        1,
                        label(model.coverage(scope), "muted", "small"),
                        button(
                                "money.contracts",
                                () -> model.go(Place.Section.CONTRACTS),
                                Styles.FLAT,
                                Styles.ACCENT,
                                Styles.SMALL,
                                "link")));
    }

    /** The model outlives the screen, so nodes listen to copies that end with it. */
    private <T> ObservableValue<T> local(ObservableValue<T> lasting) {
        return scope.derive(lasting::getValue, lasting);
    }

    private Button whileIdle(Button button) {
        return enabledWhile(pending.map(String::isEmpty), button);
    }

    private Node total(Stage stage) {
        ObservableValue<List<String>> sums = model.totals(stage, scope)
                .map(all -> all.isEmpty()
                        ? List.of(Words.text("money.none"))
                        : all.stream().map(Words.amounts()::brief).toList());
        VBox tile = column(
                0.25,
                label(Words.text("money.stage", stage), "strong"),
                named("total-" + Words.scriptName(stage), listing(column(0), sums, sum -> paragraph(sum, "balance"))),
                paragraph(Words.text("money.stage.help", stage), "muted", "small"));
        return filling(styled(tile, "panel", "money-total", Words.scriptName(stage)));
    }

    private Node list(Stage stage) {
        Paged<Line> lines = model.lines(stage, scope);
        VBox rows = named("money-" + Words.scriptName(stage), styled(column(0), "panel", "holdings"));
        lines.shown().subscribe(shown -> refill(rows, shown));
        return shownWhile(
                lines.shown().map(some -> !some.isEmpty()),
                column(
                        1,
                        label(Words.text("money.stage", stage), "heading"),
                        rows,
                        shownWhile(
                                lines.hasMore(),
                                button("page.more", lines::showMore, Styles.FLAT, Styles.ACCENT, "link"))));
    }

    /** Others' pledges change the lines, which must not take the keyboard's place in them away. */
    private void refill(VBox rows, List<Line> lines) {
        OptionalInt focused = IntStream.range(0, rows.getChildren().size())
                .filter(place -> rows.getChildren().get(place).isFocusWithin())
                .findFirst();
        rows.getChildren().setAll(lines.stream().map(this::line).toList());
        if (focused.isPresent() && !lines.isEmpty()) {
            rows.getChildren()
                    .get(Math.min(focused.getAsInt(), lines.size() - 1))
                    .lookup(".holding-action")
                    .requestFocus();
        }
    }

    private Node line(Line line) {
        Holding holding = line.holding();
        Label kind = Parts.badge(
                Words.text("holding", holding.kind()),
                switch (holding.kind().stage()) {
                    case DUE -> Tone.SUCCESS;
                    case HELD -> Tone.ACCENT;
                    case SETTLED -> Tone.NEUTRAL;
                });
        HBox title = row(1, Parts.titleLink(holding.title(), () -> model.open(holding)), kind);
        if (line.hidden()) {
            title.getChildren().add(Parts.badge(Words.text("hidden.badge"), Tone.NEUTRAL));
        }
        Button act = holding.taking().isPresent()
                ? whileIdle(button("money.open", () -> model.take(holding), Styles.ACCENT, Styles.BUTTON_OUTLINED))
                : button("money.open", () -> model.open(holding));
        if (holding.taking().isPresent()) {
            act.setText(Words.text("holding.take", holding.kind()));
        }
        act.setId("holding-" + Words.scriptName(holding.kind()) + "-" + holding.number());
        act.setAccessibleText(
                String.join(", ", act.getText(), Words.amounts().exact(holding.amount()), holding.title()));
        HBox row = row(
                2,
                filling(column(0.25, title, paragraph(holding.remark(), "muted", "small"))),
                whole(label(Words.amounts().exact(holding.amount()), "heading")),
                styled(act, "holding-action"));
        return styled(row, "holding");
    }

    private Node placeholder(State state) {
        Node picture = switch (state) {
            case LOADING -> Parts.spinner();
            case UNREACHABLE -> icon(Feather.WIFI_OFF);
            default -> icon(Feather.DOLLAR_SIGN);
        };
        Node[] actions = switch (state) {
            case NO_ACCOUNT ->
                new Node[] {button("page.needsAccount", () -> model.go(Place.Section.WALLET), Styles.ACCENT)};
            case NOTHING -> new Node[] {button("money.browse", () -> model.go(Place.Section.CAMPAIGNS), Styles.ACCENT)};
            default -> new Node[0];
        };
        return Parts.placeholder(picture, Words.text("money.state", state), Words.text("money.advice", state), actions);
    }
}
