package groundswell.app.ui.slips;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.spacer;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.slips.DeliveryField;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The backer's form beside the text that it makes, and then the signed slip. */
final class SlipFormSheet {
    private static final int FIRST_FIELD_EXTRA = 64;

    private final SlipFormViewModel model;
    private final Scope scope;
    private final Sheets sheets;

    private SlipFormSheet(SlipFormViewModel model, Scope scope, Sheets sheets) {
        this.model = model;
        this.scope = scope;
        this.sheets = sheets;
    }

    static Node of(SlipFormViewModel model, Scope scope, Sheets sheets) {
        model.open(scope);
        return new SlipFormSheet(model, scope, sheets).build();
    }

    private Node build() {
        ObservableValue<String> signed = forSheet(model.signedText());
        Node form = shownWhile(signed.map(String::isEmpty), form());
        Node result = shownWhile(signed.map(text -> !text.isEmpty()), result(signed));
        return new StackPane(form, result);
    }

    private Node form() {
        TextArea address = Fields.area();
        address.setPrefRowCount(2);
        Node fields = filling(column(
                1.5,
                paragraph(forSheet(model.tier()).map(tier -> Words.text("slip.lead", tier)), "muted"),
                field(DeliveryField.NAME),
                field(DeliveryField.ADDRESS, address),
                beside(DeliveryField.CITY, DeliveryField.POSTCODE, DeliveryField.COUNTRY),
                beside(DeliveryField.EMAIL, DeliveryField.PHONE),
                field(DeliveryField.NOTE)));
        Node preview = styled(
                column(
                        1.5,
                        column(
                                0.75,
                                label(Words.text("slip.preview"), "field-label"),
                                named("slip-preview", paragraph(forSheet(model.message()), "tile", "slip-text"))),
                        Parts.notice(Feather.INFO, Tone.ACCENT, paragraph(Words.text("slip.free")))),
                "slip-side");
        HBox both = row(3, fields, preview);
        both.setAlignment(Pos.TOP_LEFT);
        ObservableValue<Boolean> ready = scope.derive(
                () -> model.obstacle().getValue().isEmpty() && !model.signing().getValue(),
                model.obstacle(),
                model.signing());
        VBox sheet = Sheets.layout(
                paragraph(Words.text("slip.title")),
                both,
                shownWhile(forSheet(model.signing()), Parts.spinner()),
                filling(named("slip-obstacle", paragraph(forSheet(model.obstacle()), "remark"))),
                button("common.cancel", sheets::close),
                enabledWhile(ready, mainButton("slip.sign", model::sign)));
        sheet.getChildren().add(sheet.getChildren().size() - 1, unlocking());
        return styled(sheet, "slip-sheet");
    }

    /** Outside the part that scrolls, so that it is in view on a small screen. */
    private Node unlocking() {
        PasswordField password = Fields.bound("review.password", new PasswordField(), model.password);
        password.setOnAction(event -> model.sign());
        Node asked = shownWhile(forSheet(model.needsPassword()), Fields.labelled("review.password", password));
        Node problem = problem();
        return shownWhile(
                asked.visibleProperty().or(problem.visibleProperty()),
                styled(column(1, problem, asked), "sheet-pinned"));
    }

    private Node result(ObservableValue<String> signed) {
        Consumer<String> clipboard =
                text -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        return Sheets.layout(
                paragraph(Words.text("slip.signed")),
                column(
                        1.5,
                        problem(),
                        Parts.notice(Feather.SEND, Tone.ACCENT, paragraph(Words.text("slip.send"))),
                        named("slip-text", paragraph(signed, "tile", "slip-text")),
                        paragraph(Words.text("slip.notKept"), "muted", "small")),
                button("slip.edit", model::edit, Styles.FLAT, "link"),
                spacer(),
                button("common.close", sheets::close),
                button("slip.copy", () -> model.copy(clipboard)),
                mainButton("slip.save", model::save));
    }

    private Node problem() {
        return Parts.notice(Feather.ALERT_TRIANGLE, Tone.DANGER, forSheet(model.problem()));
    }

    private Node beside(DeliveryField first, DeliveryField... others) {
        VBox widest = filling(field(first));
        widest.setPrefWidth(FIRST_FIELD_EXTRA);
        HBox row = row(1.5, widest);
        Stream.of(others).forEach(field -> row.getChildren().add(filling(field(field))));
        row.setAlignment(Pos.TOP_LEFT);
        return row;
    }

    private VBox field(DeliveryField field) {
        return field(field, new TextField());
    }

    private VBox field(DeliveryField field, TextInputControl control) {
        return Fields.text(field.key(), control, model.text(field), forSheet(model.verdict(field)));
    }

    /** The model outlives the sheet, and must not keep it in memory. */
    private <T> ObservableValue<T> forSheet(ObservableValue<T> value) {
        return scope.derive(value::getValue, value);
    }
}
