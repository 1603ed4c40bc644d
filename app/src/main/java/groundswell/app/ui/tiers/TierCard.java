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
    private final Label held = Parts.badge(Words.text("tierCard.held"), Tone.ACCENT);
    private final TierDraft tier;

    /** {@code left} is empty for no limit, so a preview passes the draft's stock. */
    public TierCard(TierDraft tier, OptionalLong left) {
        this.tier = tier;
        getStyleClass().add("tier-card");
        VBox text = column(
                0.5,
                Nodes.row(1, Nodes.filling(paragraph(Words.text("tierCard.price", tier.price()), "tier-price")), held),
                paragraph(Untrusted.line(tier.title()), "heading"));
        String description = Untrusted.paragraphs(tier.description());
        if (!description.isEmpty()) {
            text.getChildren().add(paragraph(description, "muted", "tier-description"));
        }
        FlowPane facts = Nodes.styled(new FlowPane(places), "tier-facts");
        tier.expectation().ifPresent(month -> facts.getChildren().add(Nodes.label(month, "muted", "small")));
        getChildren().addAll(Nodes.growing(text), facts);
        held.managedProperty().bind(held.visibleProperty());
        markHeld(false);
        showLeft(left);
    }

    void markHeld(boolean isHeld) {
        held.setVisible(isHeld);
    }

    /** For when no place can be taken any more. */
    void showTaken(long backers) {
        showPlaces(Words.text("standing.backers", backers), false);
    }

    void showLeft(OptionalLong left) {
        if (left.isEmpty()) {
            showPlaces(Words.text("tierCard.unlimited"), false);
        } else if (left.getAsLong() <= 0) {
            showPlaces(Words.text("tierCard.soldOut"), true);
        } else {
            showPlaces(
                    Words.text("tierCard.left", left.getAsLong(), tier.stock().orElse(0)), false);
        }
    }

    private void showPlaces(String text, boolean isSoldOut) {
        places.setText(text);
        Nodes.tint(places, isSoldOut ? Tone.WARNING : Tone.NEUTRAL);
        pseudoClassStateChanged(SOLD_OUT, isSoldOut);
        setAccessibleText(tier.inWords() + " · " + places.getText());
    }
}
