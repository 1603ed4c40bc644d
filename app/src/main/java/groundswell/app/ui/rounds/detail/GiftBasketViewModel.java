package groundswell.app.ui.rounds.detail;

import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Attestations;
import groundswell.app.funding.Chain;
import groundswell.app.funding.NoMatch;
import groundswell.app.funding.Preview;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundAction;
import groundswell.app.funding.Rounds;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The gifts that a donor is about to make, and on each key what they would do to the matches. */
final class GiftBasketViewModel {
    /** One project in the basket. */
    record Line(
            long project, String title, AmountInput amount, ObjectProperty<Optional<AmountRule>> rule, Scope scope) {}

    /** What a gift would add; {@code matched} is false if the sentence says why that is nothing. */
    record Effect(String sentence, boolean matched) {}

    final AttestationInput attestation;

    private final Live live;
    private final Dialogs dialogs;
    private final Rounds rounds;
    private final RoundViewModel page;
    private final ObservableList<Line> lines = FXCollections.observableArrayList();
    private final ObjectProperty<List<Long>> projects = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Map<Long, Amount>> gifts = new SimpleObjectProperty<>(Map.of());
    private final ObservableValue<Optional<Preview>> preview;
    private final ObservableValue<Offer> offer;

    GiftBasketViewModel(Live live, Dialogs dialogs, Chain chain, Scope scope, RoundViewModel page) {
        this.live = live;
        this.dialogs = dialogs;
        this.rounds = chain.rounds();
        this.attestation = new AttestationInput(live, new Attestations(chain.node()), scope, page.round);
        this.page = page;
        this.preview = scope.derive(
                () -> page.reading
                        .getValue()
                        .map(reading -> reading.standings()
                                .preview(gifts.get(), attestation.uid().isPresent())),
                page.reading,
                attestation.verdict,
                scope.derive(gifts::get, gifts));
        this.offer = scope.derive(
                this::judge,
                attestation.verdict,
                attestation.text,
                gifts,
                projects,
                page.round,
                live.now(),
                live.account());
        scope.watch(this::check, page.round, live.snapshot(), live.now());
        scope.onClose(() -> lines.forEach(line -> line.scope().close()));
    }

    ObservableList<Line> lines() {
        return lines;
    }

    /** The numbers of the projects in it. */
    ObservableValue<List<Long>> projects() {
        return projects;
    }

    ObservableValue<Offer> offer() {
        return offer;
    }

    ObservableValue<Effect> effect(Line line) {
        return line.scope()
                .derive(
                        () -> preview.getValue()
                                .flatMap(found -> found.giftTo(line.project()))
                                .map(GiftBasketViewModel::describe)
                                .orElse(new Effect("", false)),
                        preview);
    }

    /** What the whole basket adds and takes; empty while it adds nothing. */
    ObservableValue<String> summary() {
        return preview.map(found -> found.filter(whole -> !whole.added().isZero())
                .map(whole -> {
                    String added = Words.amounts().brief(whole.added());
                    String taken = Words.amounts().brief(whole.taken());
                    String key = added.equals(taken) ? "basket.allFromOthers" : "basket.fromOthers";
                    return Words.text(whole.taken().isZero() ? "basket.fromUnspent" : key, added, taken);
                })
                .orElse(""));
    }

    void add(Project project) {
        if (projects.get().contains(project.number())) {
            return;
        }
        Scope lineScope = new Scope();
        ObjectProperty<Optional<AmountRule>> rule = new SimpleObjectProperty<>(Optional.empty());
        Line line = new Line(project.number(), project.title(), new AmountInput(lineScope, rule), rule, lineScope);
        lines.add(line);
        lineScope.watch(this::check, line.amount().text());
    }

    void remove(Line line) {
        line.scope().close();
        lines.remove(line);
        check();
    }

    void give() {
        if (!offer.getValue().obstacle().isEmpty()) {
            return;
        }
        Round round = page.round.getValue();
        Map<Long, Amount> basket = gifts.get();
        List<Line> given = List.copyOf(lines);
        Optional<String> uid = attestation.uid();
        dialogs.review(round.id(), () -> rounds.give(round, basket, uid), receipt -> given.forEach(this::remove));
    }

    /** In order, each gift against what the ones before it leave. */
    private void check() {
        Round round = page.round.getValue();
        Optional<Amount> balance = live.balance(round.fund().asset());
        Amount before = round.fund().asset().zero();
        Map<Long, Amount> valid = new LinkedHashMap<>();
        for (Line line : lines) {
            line.rule()
                    .set(Optional.of(AmountRule.forGift(
                            round, before, balance, live.now().getValue())));
            Optional<Amount> amount = line.amount().amount();
            if (amount.isPresent()) {
                valid.put(line.project(), amount.get());
                before = before.plus(amount.get());
            }
        }
        gifts.set(valid);
        projects.set(lines.stream().map(Line::project).toList());
    }

    private Offer judge() {
        Round round = page.round.getValue();
        Amount total = gifts.get().values().stream().reduce(round.fund().asset().zero(), Amount::plus);
        String obstacle = RoundAction.GIVE
                .obstacle(round, live.now().getValue())
                .map(Refusal::getMessage)
                .or(() -> Optional.of(Words.text("missing.attestation")).filter(doubt -> attestation.isInDoubt()))
                .orElse(gifts.get().size() < projects.get().size() ? Words.text("missing.gifts") : "");
        return new Offer(
                !projects.get().isEmpty(),
                total.isZero() ? Words.text("basket.review") : Words.text("basket.give", total),
                live.account().getValue().isEmpty() ? Words.text("missing.account") : obstacle);
    }

    private static Effect describe(Preview.Gift gift) {
        return gift.noMatch()
                .map(NoMatch::sentence)
                .map(why -> new Effect(why, false))
                .orElseGet(() -> new Effect(
                        Words.text("basket.adds", gift.amount(), Words.amounts().brief(gift.adds())), true));
    }
}
