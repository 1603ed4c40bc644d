package groundswell.app.ui.campaigns.launch;

import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Fund;
import groundswell.app.funding.LaunchSize;
import groundswell.app.funding.Proposal;
import groundswell.app.session.Account;
import groundswell.app.ui.input.ContractInput;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.PeriodInput;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.RecipientInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.tiereditor.TierListViewModel;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** A campaign being written. Each field is checked as it is typed, by the same rules as the launch itself. */
final class LaunchViewModel {
    /** Blocks. */
    @FunctionalInterface
    interface Proposer {
        Proposal launch(Fund fund, Address creator, Draft draft);
    }

    final BooleanProperty keepWhatYouRaise = new SimpleBooleanProperty();
    final BooleanProperty mayCloseEarly = new SimpleBooleanProperty();
    final BooleanProperty fairFinish = new SimpleBooleanProperty(true);
    final ScheduleViewModel schedule;
    final TierListViewModel tiers;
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

    /** What keeps the campaign from being launched; empty if nothing does. */
    final ObservableValue<String> obstacle;

    /** Those that the contract has, valid or not. */
    private final ObservableValue<DraftOptions> options;

    private final Live live;
    private final Scope scope;
    private final Dialogs dialogs;
    private final Proposer proposer;

    /** There must be a contract to launch on. */
    LaunchViewModel(
            Live live,
            Dialogs dialogs,
            Proposer proposer,
            Function<LaunchSize, Amount> likelyFee,
            Supplier<PitchInput> pitches,
            Function<ObservableValue<Fund>, RecipientInput> recipients,
            Scope scope) {
        this.live = live;
        this.dialogs = dialogs;
        this.proposer = proposer;
        this.scope = scope;
        contract = new ContractInput(scope, live.funds(Fund.Kind.CAMPAIGNS), live::isUnproven);
        fund = contract.chosen;
        pitch = pitches.get();
        classic = scope.derive(() -> fund.get().isClassic(), fund);
        numbered = pitches.get();
        scope.watch(() -> numbered.title.set(Words.text("campaign.untitled", Long.toString(nextNumber()))), fund);
        goal = new AmountInput(scope, fund.map(chosen -> Optional.of(AmountRule.forGoal(chosen))));
        period = new PeriodInput(scope, live.now());
        beneficiary = recipients.apply(fund);
        schedule = new ScheduleViewModel(scope, goal.verdict());
        tiers = new TierListViewModel(scope, fund, live.now());
        options = scope.derive(this::sketchOptions, fund, fairFinish, schedule.sketch, tiers.tiers);
        obstacle = scope.firstOf(List.of(
                live.accountObstacle(scope),
                unlessClassic(pitch.obstacle),
                goal.verdict().map(verdict -> verdict.isFine() ? "" : Words.text("missing.goal")),
                contract.obstacle,
                period.obstacle,
                scope.derive(this::unsupported, fund, schedule.count, tiers.tiers),
                tiers.obstacle,
                schedule.obstacle,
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
        terms = scope.derive(this::explain, period.deadline.verdict(), keepWhatYouRaise, mayCloseEarly, options);
        cost = price(likelyFee);
    }

    void launch(Consumer<CampaignId> launched) {
        if (!obstacle.getValue().isEmpty()) {
            return;
        }
        Fund chosen = fund.get();
        Address creator = live.account().getValue().orElseThrow().address();
        Draft draft = draft();
        dialogs.review(
                draft,
                () -> proposer.launch(chosen, creator, draft),
                receipt -> launched.accept(new CampaignId(chosen.address(), Campaigns.launched(receipt))));
    }

    ObservableValue<Boolean> has(Feature feature) {
        return fund.map(chosen -> chosen.has(feature));
    }

    private DraftOptions sketchOptions() {
        Fund chosen = fund.get();
        return new DraftOptions(
                chosen.has(Feature.FAIR_FINISH) && fairFinish.get(),
                chosen.has(Feature.STAGES) ? schedule.sketch.getValue() : List.of(),
                chosen.has(Feature.TIERS) ? tiers.tiers.get() : List.of());
    }

    /** The fair finish is on unasked, so it may go unasked. Stages and tiers are never dropped in silence. */
    private String unsupported() {
        if (!fund.get().has(Feature.TIERS) && !tiers.tiers.get().isEmpty()) {
            return Words.text("missing.noTiers");
        }
        return !fund.get().has(Feature.STAGES) && schedule.count.getValue() > 0 ? Words.text("missing.noStages") : "";
    }

    private String explain() {
        boolean fair = options.getValue().fairFinish();
        Stream<String> funding = period.deadline.moment().stream()
                .map(end -> Standing.terms(keepWhatYouRaise.get(), mayCloseEarly.get() && !fair, end));
        Stream<String> notice = Stream.of(
                fair && mayCloseEarly.get() ? Words.text("finePrint.closeNotice.text") : "",
                fair ? Words.text("finePrint.fairFinish.text") : "");
        return Stream.concat(funding, notice).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    private ObservableValue<String> price(Function<LaunchSize, Amount> likelyFee) {
        ObservableValue<Optional<Account>> account = live.account();
        ObservableValue<Optional<LaunchSize>> size = scope.derive(
                () -> account.getValue()
                        .map(creator -> LaunchSize.of(
                                        fund.get(),
                                        creator.address(),
                                        pitch.titleText(),
                                        pitch.storyText(),
                                        pitch.cover.cover().getValue())
                                .with(options.getValue())),
                account,
                options,
                fund,
                pitch.title,
                pitch.story,
                pitch.cover.cover());
        Loader<Optional<Amount>> fee = new Loader<>(live, scope, size, asked -> asked.map(likelyFee));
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
                mayCloseEarly.get(),
                options.getValue());
    }

    private ObservableValue<String> unlessClassic(ObservableValue<String> hidden) {
        return scope.derive(() -> classic.getValue() ? "" : hidden.getValue(), classic, hidden);
    }

    private long nextNumber() {
        return 1
                + live.campaigns().stream()
                        .filter(campaign -> campaign.fund().equals(fund.get()))
                        .mapToLong(Campaign::number)
                        .max()
                        .orElse(0);
    }
}
