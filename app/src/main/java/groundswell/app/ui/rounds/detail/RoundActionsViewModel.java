package groundswell.app.ui.rounds.detail;

import groundswell.app.csv.DonorList;
import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundAction;
import groundswell.app.funding.RoundOptionAction;
import groundswell.app.funding.RoundOptionProposals;
import groundswell.app.funding.Rounds;
import groundswell.app.session.Session;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;

/** What the present account can do in a round, apart from giving and applying. The rules are {@link RoundAction}'s. */
final class RoundActionsViewModel {

    private final Session session;
    private final Live live;
    private final Dialogs dialogs;
    private final FilePicker files;
    private final Scope scope;
    private final Rounds rounds;
    private final ObservableValue<Round> round;

    RoundActionsViewModel(
            Session session, Live live, Dialogs dialogs, FilePicker files, Scope scope, ObservableValue<Round> round) {
        this.session = session;
        this.live = live;
        this.dialogs = dialogs;
        this.files = files;
        this.scope = scope;
        this.rounds = session.chain().rounds();
        this.round = round;
    }

    ObservableValue<Offer> offer(RoundAction action) {
        return scope.derive(() -> judge(action), round, live.now(), live.account());
    }

    ObservableValue<Boolean> takesGifts() {
        return scope.derive(() -> RoundAction.GIVE.fits(round.getValue().phase(now())), round, live.now());
    }

    ObservableValue<String> pending() {
        return live.pendingFor(round.getValue().id(), scope);
    }

    /** What the account has put in; empty if nothing. */
    ObservableValue<String> stake() {
        return round.map(shown -> {
            String given = shown.given().isZero() ? "" : Words.text("round.youGave", shown.given());
            String funded = shown.funded().isZero() ? "" : Words.text("round.youFunded", shown.funded());
            return (given + " " + funded).strip();
        });
    }

    AmountInput topUpAmount(Scope sheet) {
        return new AmountInput(
                sheet,
                sheet.derive(
                        () -> Optional.of(AmountRule.forTopUp(
                                round.getValue(),
                                live.balance(round.getValue().fund().asset()),
                                now())),
                        live.snapshot(),
                        live.now()));
    }

    ObservableValue<Offer> unfundOffer() {
        return scope.derive(
                () -> new Offer(
                        RoundOptionAction.UNFUND.isOpen(round.getValue(), now()), Words.text("roundAction.UNFUND"), ""),
                round,
                live.now());
    }

    AmountInput unfundAmount(Scope sheet) {
        AmountInput input = new AmountInput(
                sheet,
                sheet.derive(() -> Optional.of(AmountRule.forUnfund(round.getValue(), now())), round, live.now()));
        input.set(round.getValue().funded());
        return input;
    }

    void unfund(AmountInput input) {
        input.amount()
                .ifPresent(amount -> review(shown -> new RoundOptionProposals(session.chain()).unfund(shown, amount)));
    }

    void topUp(AmountInput input) {
        input.amount().ifPresent(amount -> review(shown -> rounds.fund(shown, amount)));
    }

    /** {@code send} is given the donors of the chosen file, in batches. */
    void listDonors(BiConsumer<Round, List<List<Address>>> send) {
        Round shown = round.getValue();
        Consumer<DonorList.Reading> read = list -> {
            list.warnings().forEach(dialogs::announce);
            send.accept(shown, Rounds.batches(list.donors()));
        };
        files.open(Words.text("newRound.import"))
                .ifPresent(file ->
                        live.background().fetch(() -> DonorList.read(file, session::resolve), read, dialogs::report));
    }

    void finalizeRound() {
        review(rounds::finalizeRound);
    }

    void collect() {
        review(shown -> rounds.collect(shown, Optional.empty()));
    }

    void cancel() {
        review(rounds::cancel);
    }

    private Offer judge(RoundAction action) {
        Round shown = round.getValue();
        Optional<Refusal> obstacle = action.obstacle(shown, now());
        boolean concernsViewer = switch (action) {
            case GIVE, FUND, APPLY, FINALIZE -> true;
            case COLLECT -> obstacle.isEmpty();
            case ADMIT, CANCEL -> shown.isViewersOwn();
            case LIST_DONORS -> shown.isViewersOwn() && shown.state().hasDonorList();
        };
        String label = action == RoundAction.APPLY && shown.isViewersOwn()
                ? Words.text("roundAction.addProject")
                : Words.text("roundAction", action, shown.due(now()));
        boolean visible = action.fits(shown, now()) && concernsViewer;
        return live.account().getValue().isEmpty()
                ? new Offer(visible, label, Words.text("missing.account"))
                : Offer.of(visible, label, obstacle);
    }

    private void review(Function<Round, Proposal> prepare) {
        Round shown = round.getValue();
        dialogs.review(shown.id(), () -> prepare.apply(shown), receipt -> {});
    }

    private Instant now() {
        return live.now().getValue();
    }
}
