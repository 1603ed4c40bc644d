package groundswell.app.ui.tiereditor;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.panel;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.tiereditor.TierListViewModel.Line;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The launch form's tiers, with the buttons that add, edit, move and remove one. */
public final class TierListPanel {
    private final TierListViewModel model;
    private final Sheets sheets;
    private final VBox list = named("tier-list", column(1));
    private final Button add;

    private TierListPanel(TierListViewModel model, Sheets sheets) {
        this.model = model;
        this.sheets = sheets;
        this.add = button("tierList.add", Feather.PLUS, this::add);
    }

    public static Node of(TierListViewModel model, Sheets sheets) {
        return new TierListPanel(model, sheets).build();
    }

    private Node build() {
        ObservableValue<Boolean> some = model.lines.map(lines -> !lines.isEmpty());
        Button reprice = named("tierList-reprice", Fields.chip("", () -> {
            model.reprice();
            focus("edit", 0);
        }));
        reprice.textProperty().bind(model.repricing);
        return panel(
                row(
                        2,
                        filling(column(
                                0.5,
                                label(Words.text("tierList.title"), "heading"),
                                paragraph(Words.text("tierList.lead"), "muted", "small"))),
                        enabledWhile(model.full.map(String::isEmpty), add)),
                paragraph(model.full, "remark"),
                shownWhile(model.repricing.map(offer -> !offer.isEmpty()), reprice),
                shownWhile(some, listing(list, model.lines, this::line)),
                shownWhile(some, paragraph(Words.text("tierList.final"), "muted", "small")));
    }

    private Node line(Line line) {
        int place = line.place();
        Button up = action("up", line, Feather.ARROW_UP, () -> move("up", place, place - 1));
        Button down = action("down", line, Feather.ARROW_DOWN, () -> move("down", place, place + 1));
        Button remove = action("remove", line, Feather.TRASH_2, () -> {
            model.remove(place);
            focus("edit", Math.max(0, place - 1));
        });
        // Hidden and not left out, so that the buttons of all lines stand under each other.
        up.setVisible(place > 0);
        down.setVisible(!line.isLast());
        Label problem = paragraph(new SimpleStringProperty(line.problem()), "remark");
        problem.pseudoClassStateChanged(Styles.STATE_DANGER, true);
        VBox text = filling(column(0.25, paragraph(line.tier().inWords()), problem));
        text.setAlignment(Pos.CENTER_LEFT);
        return styled(
                row(0, text, up, down, action("edit", line, Feather.EDIT_2, () -> edit(line)), remove),
                "tile",
                "tier-line");
    }

    private static Button action(String name, Line line, Ikon ikon, Runnable run) {
        Button button = named(id(name, line.place()), Parts.iconButton("tierList." + name, ikon, run));
        button.setAccessibleText(Words.text(
                "tierList.action", button.getText(), Untrusted.line(line.tier().title())));
        return button;
    }

    private void add() {
        sheets.show(scope -> TierSheet.of(sheets, "newTier", model.editor(scope), tier -> {
            sheets.close();
            model.add(tier);
        }));
    }

    private void edit(Line line) {
        sheets.show(scope -> {
            TierViewModel editor = model.editor(scope);
            editor.fill(line.tier());
            return TierSheet.of(sheets, "editTier", editor, tier -> {
                sheets.close();
                model.replace(line.place(), tier);
                focus("edit", line.place());
            });
        });
    }

    private void move(String name, int from, int to) {
        model.swap(from, to);
        focus(name, to);
    }

    /** The lines are made anew with each change, and the keyboard would lose its place. */
    private void focus(String name, int place) {
        Stream.of(name, "edit")
                .flatMap(wanted -> Stream.ofNullable(list.lookup("#" + id(wanted, place))))
                .filter(Node::isVisible)
                .findFirst()
                .orElse(add)
                .requestFocus();
    }

    private static String id(String name, int place) {
        return "tierList-" + name + "-" + (place + 1);
    }
}
