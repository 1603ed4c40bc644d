package groundswell.app.ui.reward;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;

import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Verdict;
import groundswell.app.ui.reward.NewRewardViewModel.Source;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TextField;

/** The two sheets behind the reward panel. */
record RewardForms(RewardViewModel model, Sheets sheets) {
    void askForReward() {
        sheets.show(scope -> {
            NewRewardViewModel form = model.newReward(scope);
            Node made = column(
                    1.5,
                    field("reward.name", form.name, form.nameVerdict, form::review),
                    field("reward.symbol", form.symbol, form.symbolVerdict, form::review),
                    field("reward.supply", form.supply, form.supplyVerdict, form::review));
            Node held = column(
                    1.5,
                    field("reward.address", form.token, form.tokenVerdict, form::review),
                    field("reward.amount", form.amount, form.amountVerdict, form::review));
            return sheets.form(
                    "reward.add",
                    enabledWhile(form.obstacle.map(String::isEmpty), mainButton("common.review", form::review)),
                    paragraph(Words.text("reward.add.text")),
                    row(0, Fields.choice(List.of(Source.values()), form.source, is -> Words.text("reward.source", is))),
                    shownWhile(form.source.isEqualTo(Source.NEW), made),
                    shownWhile(form.source.isEqualTo(Source.HELD), held),
                    paragraph(form.obstacle, "remark"));
        });
    }

    void askForRecipient() {
        sheets.show(scope -> {
            StringProperty typed = new SimpleStringProperty("");
            ObservableValue<Verdict<Address>> verdict = model.recipient(scope, typed);
            Runnable next = () -> verdict.getValue().value().ifPresent(model::takeTo);
            return sheets.form(
                    "reward.to",
                    enabledWhile(verdict.map(Verdict::isFine), mainButton("common.review", next)),
                    field("reward.to", typed, verdict, next));
        });
    }

    private static Node field(
            String key, StringProperty text, ObservableValue<? extends Verdict<?>> verdict, Runnable submit) {
        TextField field = new TextField();
        field.setOnAction(event -> submit.run());
        return Fields.text(key, field, text, verdict);
    }
}
