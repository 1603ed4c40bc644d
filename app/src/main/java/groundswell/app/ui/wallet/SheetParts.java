package groundswell.app.ui.wallet;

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
import static groundswell.app.ui.controls.Nodes.styled;

import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the wallet's sheets are made of. */
final class SheetParts {
    final SheetTask work;

    private final Sheets sheets;
    private final Scope scope;

    SheetParts(Services services, Scope scope, Sheets sheets) {
        this.sheets = sheets;
        this.scope = scope;
        this.work = new SheetTask(services.live(), services.dialogs(), scope, sheets::close);
    }

    /** Shows one sheet after another in the same scope. */
    static <T> Node steps(ObservableValue<T> step, Function<T, Node> sheet) {
        StackPane holder = new StackPane();
        step.subscribe(present -> {
            Node shown = sheet.apply(present);
            holder.getChildren().setAll(shown);
            Platform.runLater(() -> {
                shown.applyCss();
                shown.lookupAll(".text-input").stream()
                        .filter(SheetParts::isShown)
                        .min(Comparator.comparing(
                                field -> !field.getStyleClass().contains("first-field")))
                        .orElse(shown)
                        .requestFocus();
            });
        });
        return holder;
    }

    /** Does nothing until it is ready, or while work runs. */
    Button action(String key, ObservableValue<Boolean> ready, Runnable action) {
        return enabledWhile(
                scope.derive(() -> ready.getValue() && !work.running.get(), ready, work.running),
                mainButton(key, action));
    }

    Button action(String key, Runnable action) {
        return action(key, new SimpleBooleanProperty(true), action);
    }

    Button back(String key, Runnable action) {
        return enabledWhile(work.running.map(running -> !running), button(key, action));
    }

    /** A write that has begun is not undone, so the button stops promising that. */
    Button cancel() {
        Button cancel = button("common.cancel", sheets::close);
        cancel.textProperty().bind(work.running.map(running -> Words.text(running ? "common.close" : "common.cancel")));
        return cancel;
    }

    /** With the work's progress and its problem below the content. Enter in a field presses the last button. */
    Node sheet(String title, List<Node> content, Button... buttons) {
        return sheet(title, "wallet.working", content, buttons);
    }

    Node sheet(String title, String progressKey, List<Node> content, Button... buttons) {
        VBox body = column(2, content.toArray(Node[]::new));
        body.addEventHandler(ActionEvent.ACTION, event -> {
            if (event.getTarget() instanceof TextField) {
                buttons[buttons.length - 1].fire();
            }
        });
        body.getChildren()
                .addAll(
                        shownWhile(work.running, row(1, Parts.spinner(), label(Words.text(progressKey), "muted"))),
                        named("wallet-problem", Parts.notice(Feather.ALERT_TRIANGLE, Tone.DANGER, work.problem())));
        return Sheets.layout(paragraph(title), body, buttons);
    }

    static Node password(String key, StringProperty text) {
        return Fields.labelled(key, Fields.bound(key, new PasswordField(), text));
    }

    static Node newPassword(String key, NewPasswordInput password, boolean comesFirst) {
        PasswordField field = comesFirst ? styled(new PasswordField(), "first-field") : new PasswordField();
        return column(
                2,
                Fields.text(key, field, password.text, password.strength),
                Fields.text("create.repeat", new PasswordField(), password.repeated, password.match));
    }

    static Node warning(String text) {
        return Parts.notice(Feather.ALERT_TRIANGLE, Tone.WARNING, paragraph(text));
    }

    static Node account(String name, Address address) {
        return styled(
                row(
                        1.5,
                        Parts.avatar(address, 16),
                        filling(column(0, label(name, "strong"), label(address.toString(), "muted", "small")))),
                "tile");
    }

    private static boolean isShown(Node node) {
        return node.isVisible() && (node.getParent() == null || isShown(node.getParent()));
    }
}
