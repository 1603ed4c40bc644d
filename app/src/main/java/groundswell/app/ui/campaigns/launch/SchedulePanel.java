package groundswell.app.ui.campaigns.launch;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.panel;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.words.Words;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The choice of a schedule, and under it a row for each stage. */
final class SchedulePanel {
    private SchedulePanel() {}

    static Node of(ScheduleViewModel model) {
        Node menu = whole(Fields.menu(
                "stageForm.schedule",
                new SimpleObjectProperty<>(List.of(ScheduleChoice.values())),
                model.choice(),
                model::choose,
                choice -> Words.text("schedule", choice)));
        VBox rows = column(1);
        model.rows.forEach(stage -> rows.getChildren()
                .add(shownWhile(model.count.map(count -> stage.number <= count), stage(model, stage))));
        Runnable add = () -> {
            model.add();
            rows.lookup("#stageForm-percent-" + model.count.getValue()).requestFocus();
        };
        Node sum = Fields.remark("stageForm.sum", model.verdict, rows);
        HBox foot = row(
                2,
                filling(column(0, sum, paragraph(model.full, "remark"))),
                enabledWhile(
                        model.full.map(String::isEmpty), button("stageForm.add", Feather.PLUS, add, Styles.SMALL)));
        foot.setFillHeight(false);
        return panel(
                column(
                        0.5,
                        row(2, filling(label(Words.text("stageForm.title"), "heading")), menu),
                        paragraph(Words.text("stageForm.lead"), "muted", "small")),
                shownWhile(
                        model.count.map(count -> count > 0),
                        column(1.5, rows, foot, paragraph(Words.text("stageForm.rules"), "muted", "small"))));
    }

    private static Node stage(ScheduleViewModel model, StageViewModel stage) {
        TextField percent = styled(field("percent", stage, stage.percent), "count-field");
        TextField days = styled(field("days", stage, stage.days), "count-field");
        TextField promise = field("promise", stage, stage.promise);
        promise.setPromptText(Words.text("stageForm.promise.prompt"));
        Button remove = named(
                "stageForm-remove-" + stage.number,
                Parts.iconButton("stageForm.remove", Feather.TRASH_2, () -> model.remove(stage)));
        remove.setAccessibleText(Words.text("stageForm.remove.numbered", stage.number));
        return named(
                "stageForm-" + stage.number,
                styled(
                        column(
                                0.75,
                                row(
                                        1,
                                        whole(label(Words.text("stage.number", stage.number), "strong")),
                                        filling(label(stage.pays, "muted", "small")),
                                        remove),
                                row(
                                        1,
                                        percent,
                                        whole(label(Words.text("stageForm.percent.unit"))),
                                        days,
                                        whole(label(Words.text("stageForm.days.unit")))),
                                Fields.remark(percent.getId(), stage.percentVerdict, percent),
                                Fields.remark(days.getId(), stage.delayVerdict, days),
                                promise,
                                Fields.remark(promise.getId(), stage.promiseVerdict, promise)),
                        "tile",
                        "stage-row"));
    }

    private static TextField field(String name, StageViewModel stage, StringProperty text) {
        TextField field = Fields.bound("stageForm." + name + "." + stage.number, new TextField(), text);
        field.setAccessibleText(Words.text("stageForm." + name, stage.number));
        return field;
    }
}
