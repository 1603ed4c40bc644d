package groundswell.app.ui.slips;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.spacer;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.slips.DeliveryField;
import groundswell.app.slips.DeliveryList;
import groundswell.app.tiers.Tier;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.controls.Table;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.slips.DeliveryListViewModel.Tab;
import groundswell.app.words.Words;
import java.io.File;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** Takes the slips that a creator received, and shows who gets what. */
final class DeliverySheet {
    private static final PseudoClass DRAGGED_OVER = PseudoClass.getPseudoClass("dragged-over");
    private static final KeyCombination PASTE = KeyCombination.keyCombination("Shortcut+V");
    private static final List<DeliveryField> WHERE =
            List.of(DeliveryField.ADDRESS, DeliveryField.CITY, DeliveryField.POSTCODE, DeliveryField.COUNTRY);
    private static final List<DeliveryField> CONTACT = List.of(DeliveryField.EMAIL, DeliveryField.PHONE);

    private final SlipInboxViewModel inbox;
    private final DeliveryListViewModel model;

    private DeliverySheet(SlipInboxViewModel inbox, DeliveryListViewModel model) {
        this.inbox = inbox;
        this.model = model;
    }

    static Node of(SlipInboxViewModel inbox, DeliveryListViewModel model, Scope scope, Sheets sheets) {
        return new DeliverySheet(inbox, model).build(scope, sheets);
    }

    private Node build(Scope scope, Sheets sheets) {
        ObservableValue<Boolean> reading = inbox.reading();
        ObservableValue<Boolean> busy =
                scope.derive(() -> reading.getValue() || model.checking().getValue(), reading, model.checking());
        Node lists = column(
                1.5,
                named("slips-summary", paragraph(model.summary())),
                tabs(),
                on(Tab.ANSWERED, answered()),
                on(Tab.UNANSWERED, unanswered()),
                on(
                        Tab.REFUSED,
                        Lists.of("slips.refused", model.refused(), new SimpleStringProperty(""), this::refused)));
        VBox sheet = Sheets.layout(
                paragraph(Words.text("slips.title")),
                column(
                        2,
                        dropZone(),
                        Parts.notice(Feather.ALERT_TRIANGLE, Tone.DANGER, model.problem()),
                        styled(column(0, shownWhile(model.loaded(), lists)), "slip-lists")),
                shownWhile(
                        scope.derive(() -> !inbox.received().getValue().isEmpty(), inbox.received()),
                        button("slips.clear", inbox::clear, Styles.FLAT, "link")),
                spacer(),
                shownWhile(
                        busy,
                        named(
                                "slips-checking",
                                row(1, Parts.spinner(), label(Words.text("slips.checking"), "muted", "small")))),
                button("common.close", sheets::close),
                enabledWhile(
                        scope.derive(
                                () -> !reading.getValue()
                                        && model.problem().getValue().isEmpty(),
                                reading,
                                model.problem()),
                        mainButton("slips.export", model::export)));
        acceptDrops(sheet);
        return styled(sheet, "slip-sheet");
    }

    private Node dropZone() {
        return styled(
                row(
                        1.5,
                        icon(Feather.INBOX),
                        filling(column(
                                0,
                                paragraph(Words.text("slips.drop"), "strong"),
                                paragraph(Words.text("slips.notKept"), "muted", "small"))),
                        button("slips.files", inbox::chooseFiles),
                        button("slips.folder", inbox::chooseFolder),
                        button("slips.paste", () -> take(Clipboard.getSystemClipboard()))),
                "slip-drop");
    }

    /** Anywhere on the sheet, so that a near miss counts. */
    private void acceptDrops(Node sheet) {
        sheet.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                event.acceptTransferModes(TransferMode.COPY);
                sheet.pseudoClassStateChanged(DRAGGED_OVER, true);
            }
        });
        sheet.setOnDragExited(event -> sheet.pseudoClassStateChanged(DRAGGED_OVER, false));
        sheet.setOnDragDropped(event -> {
            take(event.getDragboard());
            event.setDropCompleted(true);
        });
        sheet.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (PASTE.match(event)) {
                event.consume();
                take(Clipboard.getSystemClipboard());
            }
        });
    }

    private void take(Clipboard offered) {
        if (offered.hasFiles()) {
            inbox.add(offered.getFiles().stream().map(File::toPath).toList());
        } else {
            inbox.paste(Objects.requireNonNullElse(offered.getString(), ""));
        }
    }

    private Node tabs() {
        List<Tab> all = List.of(Tab.values());
        SegmentedButton tabs = Fields.choice(all, model.tab, tab -> "");
        for (Tab tab : all) {
            named("slips-tab-" + Words.scriptName(tab), tabs.getButtons().get(all.indexOf(tab)))
                    .textProperty()
                    .bind(model.title(tab));
        }
        return tabs;
    }

    private Node on(Tab tab, Node list) {
        return shownWhile(model.tab.map(tab::equals), named("slips-" + Words.scriptName(tab), list));
    }

    private Node answered() {
        Table<DeliveryList.Row> table = new Table<>();
        table.text(Words.text("slips.column.backer"), 130, row -> model.nameOf(row.backer()));
        table.text(Words.text("slips.column.tier"), 120, DeliverySheet::tier);
        table.text(Words.text("slip.name"), 120, row -> row.details().get(DeliveryField.NAME));
        table.text(Words.text("slips.column.where"), 260, row -> row.details().inOneLine(WHERE));
        table.text(Words.text("slips.column.contact"), 150, row -> row.details().inOneLine(CONTACT));
        table.text(Words.text("slips.column.note"), 100, row -> row.details().get(DeliveryField.NOTE));
        return filled(table, model.rows(Tab.ANSWERED), Words.text("slips.answered.none"));
    }

    private Node unanswered() {
        Table<DeliveryList.Row> table = new Table<>();
        table.text(Words.text("slips.column.backer"), 200, row -> model.nameOf(row.backer()));
        table.text(Words.text("slips.column.tier"), 260, DeliverySheet::tier);
        table.text(Words.text("slips.column.account"), 420, row -> row.backer().toString());
        return filled(table, model.rows(Tab.UNANSWERED), Words.text("slips.unanswered.none"));
    }

    private static Node filled(
            Table<DeliveryList.Row> table, ObservableValue<List<DeliveryList.Row>> rows, String none) {
        rows.subscribe(table::show);
        return column(
                0,
                shownWhile(rows.map(List::isEmpty), paragraph(none, "muted")),
                shownWhile(rows.map(some -> !some.isEmpty()), table.root()));
    }

    private static String tier(DeliveryList.Row row) {
        return row.tier().map(Tier::title).orElse("");
    }

    private Node refused(DeliveryList.Refused slip) {
        HBox who = row(1, paragraph(slip.source(), "strong"));
        slip.backer()
                .ifPresent(backer -> who.getChildren()
                        .add(whole(label(Words.text("slips.inNameOf", model.nameOf(backer)), "muted", "small"))));
        return column(0, who, paragraph(slip.fault().inWords()));
    }
}
