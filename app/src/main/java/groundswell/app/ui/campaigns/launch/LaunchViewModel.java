package groundswell.app.ui.campaigns.launch;

import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.funding.LaunchSize;
import groundswell.app.funding.TermRules;
import groundswell.app.session.Account;
import groundswell.app.ui.input.ContractInput;
import groundswell.app.ui.input.PayeeCheck;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.PeriodInput;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.RecipientInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Standing;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** A campaign being written. Each field is checked as it is typed, by the same rules as the launch itself. */
final class LaunchViewModel {
    final BooleanProperty keepWhatYouRaise = new SimpleBooleanProperty();
    final BooleanProperty mayCloseEarly = new SimpleBooleanProperty();
    final ContractInput contract;
    final ObjectProperty<Fund> fund;
    final ObservableValue<Boolean> classic;
    final PitchInput pitch;
    /** Stands in for the pitch in the preview of a classic campaign, which is known by its number. */
    final PitchInput numbered;

    final AmountInput goal;
    final PeriodInput period;
    final RecipientInput beneficiary;
    final ObservableValue<Standing> preview;
    /** The goal, as the page will give it. */
    final ObservableValue<String> target;
    /** What the options mean for backers' money, as the page will say it. */
    final ObservableValue<String> terms;
    /** The network fee, or why it is not known; empty without an account. */
    final ObservableValue<String> cost;

    final DraftViewModel saved;
    /** What keeps the campaign from being launched; empty if nothing does. */
    final ObservableValue<String> obstacle;

    private final Services services;
    private final Scope scope;

    /** There must be a contract to launch on. */
    LaunchViewModel(Services services, Scope scope) {
        this.services = services;
        this.scope = scope;
        Live live = services.live();
        contract = new ContractInput(scope, live.funds(Fund.Kind.CAMPAIGNS), live::isUnproven);
        fund = contract.chosen;
        pitch = new PitchInput(services, scope, TermRules::title);
        classic = scope.derive(() -> fund.get().isClassic(), fund);
        numbered = new PitchInput(services, scope, TermRules::title);
        scope.watch(() -> numbered.title.set(Words.text("campaign.untitled", Long.toString(nextNumber()))), fund);
        goal = new AmountInput(scope, fund.map(chosen -> Optional.of(AmountRule.forGoal(chosen))));
        period = new PeriodInput(scope, live.now());
        beneficiary = PayeeCheck.recipient(services.session(), services.background(), scope, fund);
        obstacle = scope.firstOf(List.of(
                live.accountObstacle(scope),
                unlessClassic(pitch.obstacle),
                goal.verdict().map(verdict -> verdict.isFine() ? "" : Words.text("missing.goal")),
                contract.obstacle,
                period.obstacle,
                unlessClassic(beneficiary.obstacle)));
        preview = scope.derive(
                () -> Standing.atFirst(
                        period,
                        Words.amounts().exact(fund.get().asset().zero()),
                        Words.text("percent", 0),
                        Words.text("standing.backers", 0)),
                fund,
                period.countdown);
        target = goal.verdict()
                .map(verdict -> verdict.value()
                        .map(amount -> Words.text("preview.goal", amount))
                        .orElseGet(() -> Words.text("preview.noGoal")));
        terms = scope.derive(this::explain, period.deadline.verdict(), keepWhatYouRaise, mayCloseEarly);
        cost = price();
        saved = new DraftViewModel(services, scope, this);
    }

    void launch() {
        if (!obstacle.getValue().isEmpty()) {
            return;
        }
        Fund chosen = fund.get();
        Address creator = services.live().account().getValue().orElseThrow().address();
        Draft draft = draft();
        services.dialogs()
                .review(draft, () -> services.session().chain().campaigns().launch(chosen, creator, draft), receipt -> {
                    saved.forget();
                    if (scope.isOpen()) {
                        go(new Place.CampaignPage(new CampaignId(chosen.address(), Campaigns.launched(receipt))));
                    }
                });
    }

    void go(Place place) {
        services.place().set(place);
    }

    private String explain() {
        return period.deadline
                .moment()
                .map(end -> Standing.terms(keepWhatYouRaise.get(), mayCloseEarly.get(), end))
                .orElse("");
    }

    private ObservableValue<String> price() {
        ObservableValue<Optional<Account>> account = services.live().account();
        ObservableValue<Optional<LaunchSize>> size = scope.derive(
                () -> account.getValue()
                        .map(creator -> LaunchSize.of(
                                fund.get(),
                                creator.address(),
                                pitch.titleText(),
                                pitch.storyText(),
                                pitch.cover.cover().getValue())),
                account,
                fund,
                pitch.title,
                pitch.story,
                pitch.cover.cover());
        Loader<Optional<Amount>> fee = new Loader<>(
                services,
                scope,
                size,
                asked -> asked.map(known -> known.likelyFee(services.session().chain())));
        return scope.derive(
                () -> fee.problem().getValue().isEmpty()
                        ? fee.value()
                                .getValue()
                                .map(found -> found.map(amount -> Words.text(
                                                "cost.fee", Words.amounts().roughly(amount)))
                                        .orElse(""))
                                .orElseGet(() -> Words.text("cost.working"))
                        : Words.text("cost.failed", fee.problem().getValue()),
                fee.value(),
                fee.problem());
    }

    private Draft draft() {
        Amount amount = goal.amount().orElseThrow();
        Instant end = period.deadline.moment().orElseThrow();
        if (classic.getValue()) {
            return new Draft("", "", Cover.NONE, amount, period.chosenStart(), end, Optional.empty(), false, false);
        }
        return new Draft(
                pitch.titleText(),
                pitch.storyText(),
                pitch.cover.cover().getValue(),
                amount,
                period.chosenStart(),
                end,
                beneficiary.address(),
                keepWhatYouRaise.get(),
                mayCloseEarly.get());
    }

    private ObservableValue<String> unlessClassic(ObservableValue<String> hidden) {
        return scope.derive(() -> classic.getValue() ? "" : hidden.getValue(), classic, hidden);
    }

    private long nextNumber() {
        return 1
                + services.live().campaigns().stream()
                        .filter(campaign -> campaign.fund().equals(fund.get()))
                        .mapToLong(Campaign::number)
                        .max()
                        .orElse(0);
    }
}
