package groundswell.app.ui.tiers;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.wide;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.TierActions;
import groundswell.app.tiers.Tier;
import groundswell.app.ui.controls.Scrolling;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.tiers.TiersViewModel.Choice;
import groundswell.app.ui.tiers.TiersViewModel.Entry;
import groundswell.app.words.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** A campaign's tiers as cards to pick from. It takes no room if there are none. */
public final class TiersPanel {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final TiersViewModel model;

    // A card is kept, so that its button keeps the focus while others take places.
    private final Map<List<Object>, Node> cards = new HashMap<>();

    private TiersPanel(TiersViewModel model) {
        this.model = model;
    }

    public static Node of(Services services, Scope scope, ObservableValue<Campaign> campaign, TierPick pick) {
        TierActions actions = new TierActions(services.session().chain());
        return new TiersPanel(
                        new TiersViewModel(services.live(), services.dialogs(), actions::choose, pick, scope, campaign))
                .build();
    }

    private Node build() {
        VBox list = listing(column(1.5), model.shown, this::cardOf);
        Button more = button("tiers.all", () -> unfold(list));
        more.textProperty().bind(model.count.map(count -> Words.text("tiers.all", count)));
        VBox panel = column(
                1.5,
                column(
                        0.25,
                        label(Words.text("tiers.title"), "heading"),
                        paragraph(Words.text("tiers.lead"), "muted", "small")),
                list,
                shownWhile(model.hasMore, wide(more)));
        return shownWhile(model.count.map(count -> count > 0), named("tiers", styled(panel, "tier-list")));
    }

    /** The button goes away, so Tab goes on from the first card that it brought. */
    private void unfold(VBox list) {
        List<Node> before = List.copyOf(list.getChildren());
        model.showAll();
        list.getChildren().stream()
                .filter(card -> !before.contains(card))
                .findFirst()
                .ifPresent(card -> {
                    card.requestFocus();
                    Scrolling.reveal(card, 1);
                });
    }

    private Node cardOf(int number) {
        Tier tier = model.entry(number).getValue().orElseThrow().tier();
        return cards.computeIfAbsent(List.of(number, tier.terms()), key -> card(tier));
    }

    private Node card(Tier tier) {
        TierCard card = named("tier-" + tier.number(), new TierCard(tier.terms(), tier.placesLeft()));
        Button choose = named("tier-choose-" + tier.number(), wide(new Button()));
        choose.setOnAction(event -> model.choose(tier.number()));
        ObservableValue<Optional<Entry>> entry = model.entry(tier.number());
        card.getChildren()
                .add(shownWhile(entry.map(now -> now.map(Entry::choice).orElse(Choice.NONE) != Choice.NONE), choose));
        entry.subscribe(now -> now.ifPresent(present -> show(present, card, choose)));
        return card;
    }

    private static void show(Entry entry, TierCard card, Button choose) {
        Tier tier = entry.tier();
        if (entry.isOver()) {
            card.showTaken(tier.taken());
        } else {
            card.showLeft(tier.placesLeft());
        }
        card.markHeld(entry.isHeld());
        card.pseudoClassStateChanged(CHOSEN, entry.isHeld() || entry.choice() == Choice.UNPICK);
        choose.setText(entry.label());
        choose.setAccessibleText(Words.text("tiers.spoken", entry.label(), card.getAccessibleText()));
        choose.setAccessibleHelp(tier.terms().description());
    }
}
