package groundswell.app.ui.campaigns.detail;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.wide;

import groundswell.app.funding.Feature;
import groundswell.app.funding.Fund;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.NoteFields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Scrolling;
import groundswell.app.words.Words;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** An amount and a button. A tier, a note and another backer unfold on request. */
record PledgeForm(PledgeViewModel model, Fund fund, Runnable showTiers, Runnable openBasket) {
    Node build() {
        Button back = enabledWhile(model.isReady, wide(mainButton("page.pledge", model::pledge)));
        Node field = Fields.amount("page.amount", model.amount, model::pledge);
        if (fund.isClassic()) {
            return column(1, field, back);
        }
        VBox options = column(1, shownWhile(model.other.wanted.not(), NoteFields.of(model.note)));
        if (fund.has(Feature.PLEDGE_FOR)) {
            options.getChildren().add(shownWhile(model.picked().map(tier -> tier == 0), otherBacker()));
        }
        VBox form = column(1.5, toTiers(), pickedTier(), field, options, column(1, back, basketButton()));
        // The tier's card may be far down the page.
        model.picked().subscribe((before, tier) -> {
            if (tier != 0) {
                field.lookup(".amount-field").requestFocus();
                Scrolling.reveal(form, 0);
                Scrolling.reveal(back, 0);
            }
        });
        return form;
    }

    private Node toTiers() {
        Button button = wide(button("page.toTiers", Feather.GIFT, showTiers));
        button.textProperty().bind(model.toTiers);
        return shownWhile(model.toTiers.map(text -> !text.isEmpty()), button);
    }

    private Node pickedTier() {
        Node title = filling(paragraph(model.pickedTitle.map(name -> Words.text("page.pickedTier", name)), "strong"));
        HBox picked =
                row(1, icon(Feather.GIFT), title, Parts.iconButton("page.unpick", Feather.X, () -> model.pick(0)));
        return shownWhile(model.picked().map(tier -> tier != 0), named("picked-tier", styled(picked, "picked-tier")));
    }

    private Node otherBacker() {
        OtherBackerInput other = model.other;
        CheckBox wanted = named("pledgeFor-wanted", new CheckBox(Words.text("pledgeFor.wanted")));
        wanted.selectedProperty().bindBidirectional(other.wanted);
        return column(
                1.5,
                wanted,
                shownWhile(other.wanted, Fields.text("pledgeFor.address", new TextField(), other.text, other.verdict)));
    }

    /** One button for both steps, so that it keeps the focus. */
    private Node basketButton() {
        ObservableValue<Boolean> added = model.isInBasket;
        Button basket = button("pledges.add", Feather.SHOPPING_BAG, () -> {
            boolean opens = added.getValue();
            model.addToBasket();
            if (opens) {
                openBasket.run();
            }
        });
        basket.textProperty().bind(added.map(isIn -> Words.text(isIn ? "pledges.open" : "pledges.add")));
        enabledWhile(model.basketObstacle.map(String::isEmpty), basket);
        return column(0.5, wide(basket), paragraph(model.basketObstacle, "remark"));
    }
}
