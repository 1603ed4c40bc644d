package groundswell.app.ui.tiereditor;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;

import groundswell.app.tiers.TierDraft;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.tiers.TierCard;
import groundswell.app.words.Words;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The fields of one tier, beside its card as backers will see it. */
final class TierSheet {
    private TierSheet() {}

    /** With the wording under {@code key}: its {@code title}, {@code note} and {@code confirm}. */
    static Node of(Sheets sheets, String key, TierViewModel model, Consumer<TierDraft> done) {
        Runnable confirm = () -> model.tier().ifPresent(done);
        TextArea description = Fields.area();
        description.setPrefRowCount(3);
        Node month = Fields.menu("tierForm.month", model.months(), model.month, TierSheet::name);
        VBox fields = column(
                1.5,
                Fields.text("tierForm.title", line(confirm), model.title, model.titleVerdict),
                Fields.amount("tierForm.price", model.price, confirm),
                Fields.text("tierForm.description", description, model.description, model.descriptionVerdict),
                abreast(
                        filling(Fields.text("tierForm.stock", line(confirm), model.stock, model.stockVerdict)),
                        filling(Fields.labelled(
                                "tierForm.month", month, Fields.remark("tierForm.month", model.monthVerdict, month)))));
        VBox beside = column(
                1.5,
                label(Words.text("preview.title"), "field-label"),
                named(
                        "tier-preview",
                        listing(column(0), model.preview.map(List::of), tier -> new TierCard(tier, tier.stock()))),
                Parts.notice(Feather.LOCK, Tone.NEUTRAL, paragraph(Words.text(key + ".note"))));
        Node submit = named("tierForm-confirm", mainButton(key + ".confirm", confirm));
        return styled(
                Sheets.layout(
                        paragraph(Words.text(key + ".title")),
                        abreast(filling(fields), styled(beside, "tier-sheet-side")),
                        filling(named("tierForm-obstacle", paragraph(model.obstacle, "remark"))),
                        button("common.cancel", sheets::close),
                        enabledWhile(model.obstacle.map(String::isEmpty), submit)),
                "tier-sheet");
    }

    private static TextField line(Runnable onEnter) {
        TextField field = new TextField();
        field.setOnAction(event -> onEnter.run());
        return field;
    }

    private static HBox abreast(Node left, Node right) {
        HBox both = row(3, left, right);
        both.setAlignment(Pos.TOP_LEFT);
        return both;
    }

    private static String name(Optional<YearMonth> month) {
        return month.map(DateTimeFormatter.ofPattern("LLLL uuuu", Words.locale())::format)
                .orElseGet(() -> Words.text("tierForm.month.none"));
    }
}
