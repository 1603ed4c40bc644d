package groundswell.app.ui.payments;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.wide;

import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;

/** The button that sends ETH or a token, and the form behind it. */
public final class SendButton {
    private SendButton() {}

    public static Node of(Services services, Scope scope, Sheets sheets) {
        Live live = services.live();
        ObservableValue<Boolean> possible = scope.derive(
                () -> live.account()
                                .getValue()
                                .filter(account -> !account.isWatchOnly())
                                .isPresent()
                        && !live.balances().isEmpty(),
                live.account(),
                live.snapshot());
        return enabledWhile(
                possible,
                button(
                        "send.open",
                        Feather.ARROW_UP_RIGHT,
                        () -> live.account()
                                .getValue()
                                .ifPresent(account ->
                                        sheets.show(sheet -> form(services, sheet, sheets, account.address())))));
    }

    private static Node form(Services services, Scope scope, Sheets sheets, Address from) {
        SendViewModel model = new SendViewModel(services.session(), services.live(), services.dialogs(), scope, from);
        TextField amount = new TextField();
        amount.setAccessibleText(Words.text("send.amount"));
        amount.setOnAction(event -> model.review());
        Button all = enabledWhile(model.balance.map(Verdict::isFine), button("send.all", model::useAll));
        return sheets.form(
                "send",
                enabledWhile(model.ready, mainButton("common.review", model::review)),
                Fields.text("send.to", new TextField(), model.recipient, model.recipientVerdict),
                Fields.labelled(
                        "send.asset",
                        wide(Fields.menu("send.asset", model.choices(), model.choice, SendViewModel::nameOf))),
                shownWhile(
                        model.choice.map(Optional::isEmpty),
                        Fields.text("send.token", new TextField(), model.otherToken, model.balance)),
                Fields.labelled(
                        "send.amount",
                        row(1, filling(Fields.bound("send.amount", amount, model.amount)), all),
                        Fields.remark("send.amount", model.amountVerdict, amount)),
                Parts.notice(Feather.ALERT_TRIANGLE, Tone.DANGER, model.problem));
    }
}
