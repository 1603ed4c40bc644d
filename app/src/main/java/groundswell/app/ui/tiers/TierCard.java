package groundswell.app.ui.tiers;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.paragraph;

import groundswell.app.tiers.TierDraft;
import groundswell.app.ui.controls.Nodes;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import java.util.OptionalLong;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** A tier as backers see it. A control that is added to its children goes to its foot. */
public final class TierCard extends VBox {
    private static final PseudoClass SOLD_OUT = PseudoClass.getPseudoClass("sold-out");

    private final Label places = Parts.badge("", Tone.NEUTRAL);
    private final TierDraft tier;

    /** {@code left} is empty for no limit, so a preview passes the draft's stock. */
    public TierCard(TierDraft tier, OptionalLong left) {
        this.tier = tier;
        getStyleClass().add("tier-card");
        VBox text = column(
                0.5,
                paragraph(Words.text("tierCard.price", tier.price()), "tier-price"),
                paragraph(Untrusted.line(tier.title()), "heading"));
        String description = Untrusted.paragraphs(tier.description());
        if (!description.isEmpty()) {
            text.getChildren().add(paragraph(description, "muted", "tier-description"));
        }
        FlowPane facts = Nodes.styled(new FlowPane(places), "tier-facts");
        tier.expectation().ifPresent(month -> facts.getChildren().add(Nodes.label(month, "muted", "small")));
        getChildren().addAll(Nodes.growing(text), facts);
        showLeft(left);
    }

    void showLeft(OptionalLong left) {
        boolean isSoldOut = left.orElse(1) <= 0;
        if (left.isEmpty()) {
            places.setText(Words.text("tierCard.unlimited"));
        } else if (isSoldOut) {
            places.setText(Words.text("tierCard.soldOut"));
        } else {
            places.setText(
                    Words.text("tierCard.left", left.getAsLong(), tier.stock().orElse(0)));
        }
        Nodes.tint(places, isSoldOut ? Tone.WARNING : Tone.NEUTRAL);
        pseudoClassStateChanged(SOLD_OUT, isSoldOut);
        setAccessibleText(tier.inWords() + " · " + places.getText());
    }
}
