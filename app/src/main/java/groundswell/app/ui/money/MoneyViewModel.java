package groundswell.app.ui.money;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Holding;
import groundswell.app.funding.Holding.Stage;
import groundswell.app.funding.Money;
import groundswell.app.funding.OptionMilestone;
import groundswell.app.funding.Rewards;
import groundswell.app.funding.Round;
import groundswell.app.session.Account;
import groundswell.app.session.Session;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Hidden;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The account's money. It lives as long as the window is on one network, since the side bar counts what is due. */
public final class MoneyViewModel {
    enum State {
        NO_ACCOUNT,
        LOADING,
        UNREACHABLE,
        NOTHING,
        LISTED
    }

    /** {@code hidden} says that its campaign or round is kept out of the lists. */
    record Line(Holding holding, boolean hidden) {}

    private record Question<S>(Optional<Account> account, S subject) {}

    private record Answer(Question<?> question, Money money) {}

    /** Taking a reward changes no campaign, but like every transaction it changes the balance of ETH. */
    private record Ended(List<Campaign> campaigns, Optional<Amount> eth) {}

    /** The parts of the account's money that the lists' reading lacks. Each blocks. */
    record Sources(
            Supplier<Money> unread, Function<List<Round>, Money> earned, Function<List<Campaign>, Money> rewards) {
        static Sources of(Session session) {
            return new Sources(
                    () -> Money.unread(session.contracts().unreadable()),
                    rounds -> Money.earnedIn(session.chain().node(), rounds),
                    session.rewards()::money);
        }
    }

    private final Live live;
    private final Hidden hidden;
    private final Dialogs dialogs;
    private final Chain chain;
    private final String network;
    private final Consumer<Place> navigation;
    private final ObservableValue<Money> money;
    private final ObservableValue<String> doubts;
    private final ObservableValue<State> state;
    private final ObservableValue<Integer> due;
    private final StringProperty skipped = new SimpleStringProperty("");

    public MoneyViewModel(Services services, Scope scope) {
        this(
                services.live(),
                services.hidden(),
                services.dialogs(),
                services.session().chain(),
                Sources.of(services.session()),
                services.session().networkName(),
                services.place()::set,
                scope);
    }

    MoneyViewModel(
            Live live,
            Hidden hidden,
            Dialogs dialogs,
            Chain chain,
            Sources sources,
            String network,
            Consumer<Place> navigation,
            Scope scope) {
        this.live = live;
        this.hidden = hidden;
        this.dialogs = dialogs;
        this.chain = chain;
        this.network = network;
        this.navigation = navigation;
        List<ObservableValue<Money>> parts = List.of(
                onBoard(scope),
                fromNode(scope, live::funds, listed -> sources.unread().get()),
                fromNode(
                        scope, () -> Money.unfinalized(live.rounds(), live.now().getValue()), sources.earned()),
                fromNode(scope, this::ended, ended -> sources.rewards().apply(ended.campaigns())));
        this.money = scope.derive(
                () -> parts.stream().map(ObservableValue::getValue).reduce(Money.NONE, Money::and),
                parts.toArray(ObservableValue<?>[]::new));
        this.doubts = scope.derive(this::doubt, money, live.trouble(), live.snapshot(), skipped);
        this.state = scope.derive(this::judge, money, live.account(), live.snapshot(), live.trouble());
        this.due = scope.derive(() -> money.getValue().in(Stage.DUE).size(), money);
        scope.watch(() -> skipped.set(""), live.account());
    }

    /** How many things can be taken now. */
    public ObservableValue<Integer> due() {
        return due;
    }

    ObservableValue<State> state() {
        return state;
    }

    /** Why the list may not be the whole truth; empty if it is. */
    ObservableValue<String> doubts() {
        return doubts;
    }

    /** A line for each stage that is about to open on the account's money; empty if none is. */
    ObservableValue<String> warnings(Scope screen) {
        return screen.derive(
                () -> live.catalogue().relevant().stream()
                        .flatMap(campaign -> OptionMilestone.stageWarning(
                                campaign, live.now().getValue())
                                .map(text -> Words.text("money.warning", campaign.title(), text))
                                .stream())
                        .collect(Collectors.joining("\n")),
                live.snapshot(),
                live.now());
    }

    ObservableValue<List<Amount>> totals(Stage stage, Scope screen) {
        return screen.derive(() -> money.getValue().totals(stage), money);
    }

    ObservableValue<String> coverage(Scope screen) {
        return screen.derive(() -> Words.text("money.coverage", live.funds().size(), network), live.snapshot());
    }

    Paged<Line> lines(Stage stage, Scope screen) {
        return new Paged<>(
                screen,
                stage == Stage.SETTLED ? 5 : 30,
                () -> money.getValue().in(stage).stream().map(holding -> new Line(holding, isHidden(holding))),
                money,
                hidden.choices());
    }

    /** What is on its way, while a due that it may be taking cannot be sent again; empty if nothing is. */
    ObservableValue<String> pending(Scope screen) {
        return screen.derive(
                () -> live.pending().getValue().stream()
                        .filter(sent -> sent.subject().equals(Place.Section.MONEY)
                                || money.getValue().in(Stage.DUE).stream()
                                        .anyMatch(holding -> holding.subject().equals(sent.subject())))
                        .map(sent -> Words.text("page.pending", sent.title()))
                        .collect(Collectors.joining("\n")),
                live.pending(),
                money);
    }

    void take(Holding holding) {
        dialogs.review(
                holding.subject(), () -> holding.taking().orElseThrow().propose(chain), receipt -> skipped.set(""));
    }

    void takeAll() {
        Money shown = money.getValue();
        skipped.set("");
        dialogs.reviewAll(
                Place.Section.MONEY,
                () -> shown.takeAll(
                        chain,
                        (holding, refusal) -> live.background()
                                .publish(() -> skipped.set((skipped.get() + "\n"
                                                + Words.text("money.skipped", holding.title(), refusal.getMessage()))
                                        .strip()))),
                () -> {});
    }

    void open(Holding holding) {
        go(Place.page(holding.fund().kind(), holding.fund().address(), holding.number()));
    }

    void go(Place place) {
        navigation.accept(place);
    }

    private Ended ended() {
        return new Ended(
                Rewards.mayBeDue(live.catalogue().relevant(), live.now().getValue()), live.balance(Asset.ETH));
    }

    private ObservableValue<Money> onBoard(Scope scope) {
        return scope.derive(
                () -> live.account().getValue().isEmpty()
                        ? Money.NONE
                        : Money.of(
                                live.catalogue().relevant(),
                                live.rounds(),
                                live.now().getValue()),
                live.snapshot(),
                live.now(),
                live.account());
    }

    /**
     * A part that is read in the background, and again whenever its subject or the account changes. An earlier
     * subject's reading is never shown, since it could be another account's or offer a due that was just taken.
     */
    private <S> ObservableValue<Money> fromNode(Scope scope, Supplier<S> subject, Function<S, Money> read) {
        ObservableValue<Question<S>> question = scope.derive(
                () -> new Question<>(live.account().getValue(), subject.get()),
                live.account(),
                live.snapshot(),
                live.now());
        Loader<Answer> loader =
                new Loader<>(live, scope, question, asked -> new Answer(asked, read.apply(asked.subject())));
        return scope.derive(
                () -> {
                    String problem = loader.problem().getValue();
                    List<String> gaps = problem.isEmpty() ? List.of() : List.of(Words.text("money.partly", problem));
                    return loader.value()
                            .getValue()
                            .filter(answer -> answer.question().equals(question.getValue()))
                            .map(Answer::money)
                            .orElse(Money.NONE)
                            .and(new Money(List.of(), gaps));
                },
                question,
                loader.value(),
                loader.problem());
    }

    private String doubt() {
        boolean stale = live.trouble().getValue().isPresent()
                && live.snapshot().getValue().isPresent();
        return Stream.concat(
                        Stream.of(stale ? Words.text("money.stale") : "", skipped.get()),
                        money.getValue().gaps().stream())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private boolean isHidden(Holding holding) {
        Object subject = holding.subject();
        return (subject instanceof CampaignId id
                        && live.catalogue().find(id).filter(hidden::covers).isPresent())
                || live.rounds().stream()
                        .anyMatch(round -> round.id().equals(subject) && hidden.has(round.organiser()));
    }

    private State judge() {
        if (live.account().getValue().isEmpty()) {
            return State.NO_ACCOUNT;
        }
        if (live.snapshot().getValue().isEmpty()) {
            return live.trouble().getValue().isPresent() ? State.UNREACHABLE : State.LOADING;
        }
        return money.getValue().holdings().isEmpty() ? State.NOTHING : State.LISTED;
    }
}
