package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.wide;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.TimeSkip;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Buttons whose label and availability follow the chain. */
public final class Actions {
    private Actions() {}

    /** With the reason under it while it is disabled. The action's name gives the id. */
    public static VBox offered(Enum<?> action, ObservableValue<Offer> offer, Runnable run, String... classes) {
        Button button = wide(labelled(offer.map(Offer::label), run, classes));
        button.setId(Words.scriptName(action));
        enabledWhile(offer.map(present -> present.obstacle().isEmpty()), button);
        VBox both = column(0.5, button, paragraph(offer.map(Offer::obstacle), "remark"));
        both.setAlignment(Pos.CENTER_LEFT);
        return shownWhile(offer.map(Offer::shown), both);
    }

    public static Node skip(TimeSkip skip) {
        Button button = labelled(skip.label(), skip::run, Styles.SMALL, "devnet-action");
        button.setGraphic(icon(Feather.FAST_FORWARD));
        return shownWhile(skip.label().map(text -> !text.isEmpty()), button);
    }

    private static Button labelled(ObservableValue<String> label, Runnable run, String... classes) {
        Button button = styled(new Button(), classes);
        button.setMnemonicParsing(false);
        button.textProperty().bind(label);
        button.setOnAction(event -> run.run());
        return button;
    }

    /** A sheet that asks for one amount, worded by {@code key} and {@code key.amount}. */
    public static Node amountSheet(
            Sheets sheets, String key, String text, AmountInput amount, Consumer<AmountInput> review) {
        Runnable next = () -> review.accept(amount);
        return sheets.form(
                key,
                enabledWhile(amount.verdict().map(Verdict::isFine), Nodes.mainButton("common.review", next)),
                paragraph(text),
                Fields.amount(key + ".amount", amount, next));
    }
}
