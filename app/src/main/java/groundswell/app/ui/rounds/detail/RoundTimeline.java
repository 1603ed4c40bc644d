package groundswell.app.ui.rounds.detail;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;

import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Round;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.stages.StageTimeline;
import groundswell.app.words.Words;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What closes when in a guarded round, and what can still change for a sponsor. */
final class RoundTimeline {
    private RoundTimeline() {}

    static Node of(Scope scope, ObservableValue<Round> round, ObservableValue<Instant> now) {
        Round first = round.getValue();
        List<Map.Entry<String, Instant>> steps = List.of(
                Map.entry("roundTimeline.entries", first.entriesClose()),
                Map.entry("roundTimeline.start", first.start()),
                Map.entry("roundTimeline.end", first.end()),
                Map.entry("roundTimeline.review", first.reviewEnd()));
        ObservableValue<List<Long>> passed = scope.derive(
                () -> List.of(steps.stream()
                        .filter(step -> !now.getValue().isBefore(step.getValue()))
                        .count()),
                now);
        ObservableValue<Boolean> isUndecided = scope.derive(
                () -> first.isGuarded()
                        && !round.getValue().phase(now.getValue()).collectingIsOpen(),
                round,
                now);
        return named(
                "round-timeline",
                shownWhile(
                        isUndecided,
                        titledPanel(
                                "roundTimeline.title",
                                listing(column(0), passed, count -> steps(steps, count)),
                                named(
                                        "sponsor-note",
                                        paragraph(
                                                scope.derive(
                                                        () -> FinePrint.forSponsor(round.getValue(), now.getValue())
                                                                .value(),
                                                        round,
                                                        now),
                                                "muted",
                                                "small")))));
    }

    private static Node steps(List<Map.Entry<String, Instant>> steps, long passed) {
        VBox timeline = styled(column(0), "stage-timeline");
        for (int place = 0; place < steps.size(); place++) {
            Map.Entry<String, Instant> step = steps.get(place);
            Tone tone = place < passed ? Tone.SUCCESS : place == passed ? Tone.ACCENT : Tone.NEUTRAL;
            timeline.getChildren()
                    .add(StageTimeline.step(
                            place < passed ? icon(Feather.CHECK) : StageTimeline.numeral(place + 1),
                            tone,
                            place == steps.size() - 1,
                            column(
                                    0.25,
                                    styled(
                                            row(0, filling(paragraph(Words.text(step.getKey()), "strong"))),
                                            "stage-headline"),
                                    paragraph(Words.text("value", step.getValue()), "muted", "small"))));
        }
        return timeline;
    }
}
