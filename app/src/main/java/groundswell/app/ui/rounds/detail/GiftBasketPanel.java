package groundswell.app.ui.rounds.detail;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.tint;
import static groundswell.app.ui.controls.Nodes.titledPanel;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.RoundAction;
import groundswell.app.ui.controls.Actions;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.rounds.detail.GiftBasketViewModel.Effect;
import groundswell.app.ui.rounds.detail.GiftBasketViewModel.Line;
import groundswell.app.words.Words;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The basket. Its lines come and go one by one, so that a field keeps the focus while others give. */
final class GiftBasketPanel {
    private GiftBasketPanel() {}

    static Node of(GiftBasketViewModel model) {
        VBox lines = column(2);
        model.lines().addListener((ListChangeListener<Line>) change -> {
            while (change.next()) {
                lines.getChildren().remove(change.getFrom(), change.getFrom() + change.getRemovedSize());
                change.getAddedSubList().forEach(added -> lines.getChildren().add(line(model, added)));
            }
        });
        ObservableValue<Boolean> empty = model.projects().map(List::isEmpty);
        return named(
                "basket",
                titledPanel(
                        "basket.title",
                        named("basket-standing", paragraph(model.attestation.standing, "small")),
                        shownWhile(
                                model.attestation.isWanted,
                                Fields.text(
                                        "attestation.uid",
                                        new TextField(),
                                        model.attestation.text,
                                        model.attestation.verdict)),
                        shownWhile(empty, paragraph(Words.text("basket.empty"), "muted")),
                        shownWhile(empty.map(isEmpty -> !isEmpty), lines),
                        Parts.notice(Feather.TRENDING_UP, Tone.ACCENT, model.summary()),
                        Actions.offered(RoundAction.GIVE, model.offer(), model::give, Styles.ACCENT, "main")));
    }

    private static Node line(GiftBasketViewModel model, Line line) {
        ObservableValue<Effect> effect = model.effect(line);
        Label sentence = paragraph(effect.map(Effect::sentence), "effect");
        effect.subscribe(now -> tint(sentence, now.matched() ? Tone.ACCENT : Tone.WARNING));
        VBox amount = Fields.bareAmount("gift." + line.project(), line.amount(), model::give);
        Node field = amount.getChildren().get(0);
        field.setAccessibleText(Words.text("basket.giftTo", line.title()));
        Platform.runLater(field::requestFocus);
        Node remove = styled(Parts.iconButton("basket.remove", Feather.X, () -> model.remove(line)), "inline");
        // A valid amount is repeated in the sentence, so the field's own remark would say it twice.
        Node remark = amount.getChildren().get(1);
        shownWhile(effect.map(now -> now.sentence().isEmpty()), remark);
        return column(0.5, row(1, filling(label(line.title(), "strong")), remove), amount, sentence);
    }
}
