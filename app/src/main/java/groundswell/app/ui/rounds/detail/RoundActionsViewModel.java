package groundswell.app.ui.rounds.detail;

import groundswell.app.csv.DonorList;
import groundswell.app.funding.AmountRule;
import groundswell.app.funding.ProjectDraft;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundAction;
import groundswell.app.funding.Rounds;
import groundswell.app.funding.TermRules;
import groundswell.app.ui.input.PayeeCheck;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.DonorBatches;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.RecipientInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the present account can do in a round, apart from giving. The rules themselves are {@link RoundAction}'s. */
final class RoundActionsViewModel {
    /** An application being written, and what keeps it from being sent. */
    record Application(PitchInput pitch, RecipientInput payout, ObservableValue<String> obstacle) {}

    private final Services services;
    private final Scope scope;
    private final Live live;
    private final Rounds rounds;
    private final ObservableValue<Round> round;
    // Kept with the page, so that backing out of the review does not lose a story.
    private Optional<Application> application = Optional.empty();

    RoundActionsViewModel(Services services, Scope scope, ObservableValue<Round> round) {
        this.services = services;
        this.scope = scope;
        this.live = services.live();
        this.rounds = services.session().chain().rounds();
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

    Application application() {
        if (application.isEmpty()) {
            PitchInput pitch = new PitchInput(services, scope, TermRules::projectTitle);
            RecipientInput payout = PayeeCheck.recipient(
                    services.session(),
                    services.background(),
                    scope,
                    new SimpleObjectProperty<>(round.getValue().fund()));
            application = Optional.of(
                    new Application(pitch, payout, scope.firstOf(List.of(pitch.obstacle, payout.obstacle))));
        }
        return application.get();
    }

    void topUp(AmountInput input) {
        input.amount().ifPresent(amount -> review(shown -> rounds.fund(shown, amount)));
    }

    void apply() {
        Application form = application();
        if (form.obstacle().getValue().isEmpty()) {
            PitchInput pitch = form.pitch();
            ProjectDraft draft = new ProjectDraft(
                    pitch.titleText(),
                    pitch.storyText(),
                    pitch.cover.cover().getValue(),
                    form.payout().address());
            Round shown = round.getValue();
            services.dialogs()
                    .review(shown.id(), () -> rounds.apply(shown, draft), receipt -> application = Optional.empty());
        }
    }

    void listDonors() {
        Round shown = round.getValue();
        services.files()
                .open(Words.text("newRound.import"))
                .ifPresent(file -> services.background()
                        .fetch(
                                () -> DonorList.read(file, services.session()::address),
                                list -> {
                                    list.warnings().forEach(services.dialogs()::announce);
                                    DonorBatches.send(
                                            services,
                                            shown.fund(),
                                            shown.number(),
                                            shown.viewer(),
                                            Rounds.batches(list.donors()));
                                },
                                services.dialogs()::report));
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
        boolean visible = action.fits(shown.phase(now())) && concernsViewer;
        return live.account().getValue().isEmpty()
                ? new Offer(visible, label, Words.text("missing.account"))
                : Offer.of(visible, label, obstacle);
    }

    private void review(Function<Round, Proposal> prepare) {
        Round shown = round.getValue();
        services.dialogs().review(shown.id(), () -> prepare.apply(shown), receipt -> {});
    }

    private Instant now() {
        return live.now().getValue();
    }
}
