package groundswell.app.ui.tiers;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.OptionAction;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.TierActions;
import groundswell.app.tiers.Tier;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** A campaign's tiers, the cheapest first, and what the present account can do about each. */
final class TiersViewModel {
    private static final int FIRST = 3;

    /** What a card's button does. */
    enum Choice {
        NONE,
        /** Puts the tier into the pledge form. */
        PICK,
        UNPICK,
        /** The pledge covers it already. */
        TAKE,
        SWITCH,
        GIVE_UP
    }

    /** Tiers count from 1, and zero is none. Blocks. */
    @FunctionalInterface
    interface Proposer {
        Proposal choose(Campaign campaign, int tier);
    }

    /** {@code isOver} once no place can be taken any more. */
    record Entry(Tier tier, boolean isHeld, boolean isOver, Choice choice, String label) {}

    /** The numbers of those that have a card. The one that is held or picked is always among them. */
    final ObservableValue<List<Integer>> shown;

    final ObservableValue<Integer> count;
    final ObservableValue<Boolean> hasMore;
    private final Dialogs dialogs;
    private final Proposer proposer;
    private final TierPick pick;
    private final ObservableValue<Campaign> campaign;
    private final ObservableValue<List<Entry>> entries;
    private final BooleanProperty unfolded = new SimpleBooleanProperty();

    TiersViewModel(
            Live live,
            Dialogs dialogs,
            Proposer proposer,
            TierPick pick,
            Scope scope,
            ObservableValue<Campaign> campaign) {
        this.dialogs = dialogs;
        this.proposer = proposer;
        this.pick = pick;
        this.campaign = campaign;
        ObservableValue<Boolean> canChoose = scope.derive(
                () -> live.account().getValue().isPresent()
                        && OptionAction.CHOOSE_TIER.fits(
                                campaign.getValue(), live.now().getValue()),
                campaign,
                live.now(),
                live.account());
        ObservableValue<Boolean> isOver = scope.derive(
                () -> !OptionAction.ADD_TIER.fits(
                        campaign.getValue(), live.now().getValue()),
                campaign,
                live.now());
        entries = scope.derive(
                () -> campaign.getValue().tiers().stream()
                        .sorted(Comparator.comparing(Tier::price))
                        .map(tier -> describe(tier, canChoose.getValue(), isOver.getValue()))
                        .toList(),
                campaign,
                canChoose,
                isOver,
                pick.picked());
        shown = scope.derive(this::select, entries, unfolded);
        count = entries.map(List::size);
        hasMore = scope.derive(() -> shown.getValue().size() < count.getValue(), shown, count);
    }

    /** Empty once the tier is gone, as it can be in a reorganisation. */
    ObservableValue<Optional<Entry>> entry(int number) {
        return entries.map(all ->
                all.stream().filter(entry -> entry.tier().number() == number).findFirst());
    }

    void showAll() {
        unfolded.set(true);
    }

    void choose(int number) {
        switch (entry(number).getValue().map(Entry::choice).orElse(Choice.NONE)) {
            case PICK -> pick.pick(number);
            case UNPICK -> pick.pick(0);
            case TAKE, SWITCH -> review(number);
            case GIVE_UP -> review(0);
            case NONE -> {}
        }
    }

    private void review(int number) {
        Campaign seen = campaign.getValue();
        dialogs.review(seen.id(), () -> proposer.choose(seen, number), receipt -> pick.pick(0));
    }

    private List<Integer> select() {
        List<Entry> all = entries.getValue();
        // A button that hides one card would save no room.
        int most = unfolded.get() || all.size() <= FIRST + 1 ? all.size() : FIRST;
        return IntStream.range(0, all.size())
                .filter(place -> place < most
                        || all.get(place).isHeld()
                        || all.get(place).choice() == Choice.UNPICK)
                .mapToObj(place -> all.get(place).tier().number())
                .toList();
    }

    private Entry describe(Tier tier, boolean canChoose, boolean isOver) {
        Campaign seen = campaign.getValue();
        boolean isHeld = seen.myTier().equals(Optional.of(tier));
        Choice choice = canChoose ? choiceFor(tier.number(), isHeld) : Choice.NONE;
        String label = choice == Choice.PICK && !seen.mine().isZero()
                ? Words.text("tiers.topUp", TierActions.missingFor(seen, tier.number()))
                : choice == Choice.NONE ? "" : Words.text("tiers.choice", choice);
        return new Entry(tier, isHeld, isOver, choice, label);
    }

    private Choice choiceFor(int number, boolean isHeld) {
        Campaign seen = campaign.getValue();
        if (isHeld) {
            return Choice.GIVE_UP;
        }
        if (pick.picked().getValue() == number) {
            return Choice.UNPICK;
        }
        if (TierActions.obstacleToPlace(seen, number).isPresent()) {
            return Choice.NONE;
        }
        if (!TierActions.missingFor(seen, number).isZero()) {
            return Choice.PICK;
        }
        return seen.myTier().isPresent() ? Choice.SWITCH : Choice.TAKE;
    }
}
