package groundswell.app.ui.launch;

import groundswell.app.funding.AmountRule;
import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.funding.TermRules;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.CoverInput;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.MomentInput;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A campaign being written. Each field is checked as it is typed, by the same rules as the launch itself. */
final class LaunchViewModel {
    final StringProperty title = new SimpleStringProperty("");
    final StringProperty story = new SimpleStringProperty("");
    final StringProperty beneficiary = new SimpleStringProperty("");
    final BooleanProperty startsLater = new SimpleBooleanProperty();
    final BooleanProperty keepWhatYouRaise = new SimpleBooleanProperty();
    final BooleanProperty mayCloseEarly = new SimpleBooleanProperty();
    final List<Fund> funds;
    final ObjectProperty<Fund> fund;
    final CoverInput cover;
    final AmountInput goal;
    final MomentInput start;
    final MomentInput deadline;
    final ObservableValue<Verdict<String>> titleVerdict;
    final ObservableValue<Verdict<String>> storyVerdict;
    final ObservableValue<Verdict<Optional<Address>>> beneficiaryVerdict;
    /** What keeps the campaign from being launched; empty if nothing does. */
    final ObservableValue<String> obstacle;

    final ObservableValue<Standing> preview;

    private final Services services;
    private final Scope scope;
    private final Live live;

    /** There must be a contract to launch on. */
    LaunchViewModel(Services services, Scope scope) {
        this.services = services;
        this.scope = scope;
        this.live = services.live();
        funds = live.funds();
        fund = new SimpleObjectProperty<>(funds.get(0));
        cover = new CoverInput(services);
        goal = new AmountInput(scope, fund.map(chosen -> Optional.of(AmountRule.forGoal(chosen))));
        start = new MomentInput(scope, ZoneId.systemDefault(), time -> Optional.empty(), live.now());
        start.set(now().plus(Duration.ofDays(1)));
        ObservableValue<Instant> opening = scope.derive(this::opening, start.verdict(), startsLater, live.now());
        deadline = new MomentInput(
                scope,
                ZoneId.systemDefault(),
                end -> TermRules.deadline(chosenStart(), end, now()),
                scope.derive(() -> List.of(opening.getValue(), now()), opening, live.now()));
        runFor(30);
        titleVerdict = scope.derive(
                () -> title.get().isBlank()
                        ? Verdict.waiting("")
                        : Verdict.unless(
                                TermRules.title(title.get().strip()),
                                title.get().strip(),
                                ""),
                title);
        storyVerdict = scope.derive(
                () -> Verdict.unless(
                        TermRules.story(story.get().strip()), story.get().strip(), ""),
                story);
        beneficiaryVerdict = scope.derive(this::readBeneficiary, beneficiary, fund);
        obstacle = scope.derive(
                this::firstObstacle,
                titleVerdict,
                storyVerdict,
                goal.verdict(),
                start.verdict(),
                startsLater,
                deadline.verdict(),
                beneficiaryVerdict,
                live.account());
        preview = scope.derive(this::preview, fund, opening, deadline.verdict());
    }

    /** To a full hour a little later, so that the countdown begins at the number that was chosen. */
    void runFor(int days) {
        deadline.set(Collections.min(List.of(
                opening()
                        .truncatedTo(ChronoUnit.HOURS)
                        .plus(Duration.ofDays(days).plusHours(2)),
                now().plus(CrowdFund.MAX_DURATION))));
    }

    void launch() {
        if (!obstacle.getValue().isEmpty()) {
            return;
        }
        Fund chosen = fund.get();
        Address creator = live.account().getValue().orElseThrow().address();
        Draft draft = new Draft(
                titleVerdict.getValue().value().orElseThrow(),
                storyVerdict.getValue().value().orElseThrow(),
                cover.cover().getValue(),
                goal.amount().orElseThrow(),
                chosenStart(),
                deadline.moment().orElseThrow(),
                beneficiaryVerdict.getValue().value().orElseThrow(),
                keepWhatYouRaise.get(),
                mayCloseEarly.get());
        services.dialogs()
                .review(draft, () -> services.session().chain().campaigns().launch(chosen, creator, draft), receipt -> {
                    if (scope.isOpen()) {
                        go(new Place.CampaignPage(new CampaignId(chosen.address(), Campaigns.launched(receipt))));
                    }
                });
    }

    void go(Place place) {
        services.place().set(place);
    }

    private Optional<Instant> chosenStart() {
        return startsLater.get() ? start.moment() : Optional.empty();
    }

    private Instant opening() {
        return chosenStart().filter(now()::isBefore).orElse(now());
    }

    private Verdict<Optional<Address>> readBeneficiary() {
        if (beneficiary.get().isBlank()) {
            return Verdict.fine(Optional.empty(), Words.text("launch.beneficiary.hint"));
        }
        return Verdict.trying(() -> {
            Address address = Address.parse(beneficiary.get());
            return Verdict.unless(
                    TermRules.recipient(fund.get(), address),
                    Optional.of(address),
                    Words.text("launch.beneficiary.read", address));
        });
    }

    private String firstObstacle() {
        String field = "";
        if (live.account().getValue().isEmpty()) {
            field = "account";
        } else if (!titleVerdict.getValue().isFine()) {
            field = titleVerdict.getValue().wrong() ? "shortTitle" : "title";
        } else if (!storyVerdict.getValue().isFine()) {
            field = "story";
        } else if (goal.amount().isEmpty()) {
            field = "goal";
        } else if (deadline.moment().isEmpty()
                || (startsLater.get() && start.moment().isEmpty())) {
            field = "dates";
        } else if (!beneficiaryVerdict.getValue().isFine()) {
            field = "beneficiary";
        }
        return field.isEmpty() ? "" : Words.text("launch.missing." + field);
    }

    private Standing preview() {
        boolean later = opening().isAfter(now());
        String time = later
                ? Words.text("time.opensIn", Times.span(Duration.between(now(), opening())))
                : deadline.moment()
                        .map(end -> Words.text("time.left", Times.span(Duration.between(now(), end))))
                        .orElse("");
        return new Standing(
                Words.text("status", later ? Phase.UPCOMING : Phase.OPEN),
                later ? Tone.NEUTRAL : Tone.ACCENT,
                Words.amounts().exact(fund.get().asset().zero()),
                "",
                Words.text("percent", 0),
                0,
                Words.text("standing.backers", 0),
                time,
                "");
    }

    private Instant now() {
        return live.now().getValue();
    }
}
