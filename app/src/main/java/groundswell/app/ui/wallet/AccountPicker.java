package groundswell.app.ui.wallet;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.model.Verdict;
import groundswell.app.ui.wallet.AccountPickerViewModel.Row;
import groundswell.app.words.Words;
import groundswell.wallet.keys.AccountPath.Scheme;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The accounts of a phrase to tick, with the search for them above and a way to name one below. */
final class AccountPicker {
    private AccountPicker() {}

    static Node of(AccountPickerViewModel model) {
        Button look = button("find.look", Feather.SEARCH, model::search, Styles.SMALL);
        look.textProperty().bind(model.searched.map(searched -> Words.text(searched ? "find.further" : "find.look")));
        return column(
                2,
                row(
                        1.5,
                        shownWhile(model.searching, Parts.spinner()),
                        filling(column(
                                0,
                                named("find-status", paragraph(model.status)),
                                named("find-trouble", Parts.notice(Feather.WIFI_OFF, Tone.WARNING, model.trouble)))),
                        shownWhile(model.searching.not(), look)),
                shownWhile(
                        model.rows.map(rows -> !rows.isEmpty()),
                        named("find-accounts", listing(column(1), model.rows, AccountPicker::account))),
                byNumber(model));
    }

    /** Whether the node is asked, and what it then learns. */
    static Node consent(AccountPickerViewModel model, BooleanProperty search) {
        CheckBox box = named("find-search", new CheckBox(Words.text("find.search")));
        box.selectedProperty().bindBidirectional(search);
        return column(0.25, box, paragraph(model.privacy(), "muted", "small", "option-help"));
    }

    private static Node account(Row row) {
        String title = Words.text(
                "find.account",
                Words.text("find.scheme", row.path().scheme()),
                Long.toString(row.path().index() + 1L));
        CheckBox box = named("choose-" + row.address(), new CheckBox());
        box.setAccessibleText(title + ", " + row.address());
        if (row.isHere()) {
            box.setSelected(true);
            box.setDisable(true);
        } else {
            box.selectedProperty().bindBidirectional(row.chosen());
        }
        VBox facts = column(
                0,
                row(1, label(title, "strong"), label(row.path().toString(), "muted", "small")),
                label(row.address().toString(), "muted", "small"));
        if (!row.signsOfUse().isEmpty()) {
            facts.getChildren().add(paragraph(row.signsOfUse(), "small"));
        }
        HBox tile = row(1.5, box, Parts.avatar(row.address(), 16), filling(facts));
        if (row.isHere()) {
            tile.getChildren().add(Parts.badge(Words.text("find.here"), Tone.ACCENT));
        }
        return styled(tile, "tile");
    }

    private static Node byNumber(AccountPickerViewModel model) {
        TextField number = Fields.bound("find.number", new TextField(), model.number);
        number.setPromptText(Words.text("find.number"));
        number.setAccessibleText(number.getPromptText());
        number.setOnAction(event -> {
            // Or the sheet would take Enter for its last button.
            event.consume();
            model.addNamed();
        });
        Node schemes = whole(Fields.menu(
                "find.schemes", List.of(Scheme.values()), model.scheme, scheme -> Words.text("find.scheme", scheme)));
        Node add = enabledWhile(model.named.map(Verdict::isFine), button("find.add", Feather.PLUS, model::addNamed));
        return Fields.labelled(
                "find.byNumber",
                row(1, schemes, filling(number), add),
                Fields.remark("find.number", model.named, number));
    }
}
