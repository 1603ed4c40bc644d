package groundswell.app.ui.stages;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;

import groundswell.app.stages.PlannedStage;
import groundswell.app.stages.Schedule;
import groundswell.app.ui.controls.Nodes;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Stages from first to last, each with its share, its time and its promise. */
public final class StageTimeline {
    private StageTimeline() {}

    /** Before launch, when there are no dates and no amounts yet. */
    public static VBox ofPlan(List<PlannedStage> stages) {
        VBox timeline = styled(column(0), "stage-timeline");
        for (int number = 1; number <= stages.size(); number++) {
            PlannedStage stage = stages.get(number - 1);
            timeline.getChildren()
                    .add(step(numeral(number), Tone.NEUTRAL, number == stages.size(), text(stage, headline(stage))));
        }
        return timeline;
    }

    public static VBox of(List<Schedule.Line> lines) {
        VBox timeline = styled(column(0), "stage-timeline");
        lines.forEach(line -> timeline.getChildren().add(step(line, line.number() == lines.size())));
        return timeline;
    }

    private static Node step(Schedule.Line line, boolean isLast) {
        Tone tone = switch (line.state()) {
            case PLANNED, HELD -> Tone.NEUTRAL;
            case CLAIMABLE -> Tone.ACCENT;
            case PAID -> Tone.SUCCESS;
            case RETURNED -> Tone.WARNING;
        };
        HBox headline = headline(line.plan());
        if (line.state() != Schedule.State.PLANNED) {
            headline.getChildren()
                    .addAll(
                            whole(label(Words.text("value", line.amount()), "strong")),
                            Parts.badge(Words.text("timeline.state." + line.state()), tone));
        }
        VBox text = text(line.plan(), headline);
        text.getChildren()
                .add(paragraph(
                        Words.text("timeline.date." + line.state(), line.opens(), line.lapses()), "muted", "small"));
        Node mark = line.state() == Schedule.State.PAID ? Nodes.icon(Feather.CHECK) : numeral(line.number());
        return Nodes.named("stage-" + line.number(), step(mark, tone, isLast, text));
    }

    public static HBox step(Node mark, Tone tone, boolean isLast, VBox text) {
        VBox rail = styled(column(0, styled(new StackPane(mark), "stage-mark")), "stage-rail");
        Nodes.tint(rail, tone);
        if (!isLast) {
            rail.getChildren().add(Nodes.growing(styled(new Region(), "stage-link")));
            text.getStyleClass().add("stage-gap");
        }
        HBox step = row(1.5, rail, filling(text));
        step.setAlignment(Pos.TOP_LEFT);
        return step;
    }

    public static Node numeral(int number) {
        return label(Words.text("value", number), "strong", "small");
    }

    private static HBox headline(PlannedStage stage) {
        return styled(row(1, filling(paragraph(stage.inWords(), "strong"))), "stage-headline");
    }

    private static VBox text(PlannedStage stage, HBox headline) {
        VBox text = column(0.25, headline);
        String promise = Untrusted.line(stage.promise());
        if (!promise.isEmpty()) {
            text.getChildren().add(paragraph(promise));
        }
        return text;
    }
}
