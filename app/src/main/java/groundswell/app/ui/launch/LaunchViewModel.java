package groundswell.app.ui.launch;

import groundswell.app.funding.AmountRule;
import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.funding.TermRules;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.PeriodInput;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.RecipientInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Standing;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A campaign being written. Each field is checked as it is typed, by the same rules as the launch itself. */
final class LaunchViewModel {
    final BooleanProperty keepWhatYouRaise = new SimpleBooleanProperty();
    final BooleanProperty mayCloseEarly = new SimpleBooleanProperty();
    final List<Fund> funds;
    final ObjectProperty<Fund> fund;
    final PitchInput pitch;
    final AmountInput goal;
    final PeriodInput period;
    final RecipientInput beneficiary;
    final ObservableValue<Standing> preview;
    /** What keeps the campaign from being launched; empty if nothing does. */
    final ObservableValue<String> obstacle;

    private final Services services;
    private final Scope scope;

    /** There must be a contract to launch on. */
    LaunchViewModel(Services services, Scope scope) {
        this.services = services;
        this.scope = scope;
        Live live = services.live();
        funds = live.funds(Fund.Kind.CAMPAIGNS);
        fund = new SimpleObjectProperty<>(funds.get(0));
        pitch = new PitchInput(services, scope, TermRules::title);
        goal = new AmountInput(scope, fund.map(chosen -> Optional.of(AmountRule.forGoal(chosen))));
        period = new PeriodInput(scope, live.now());
        beneficiary = new RecipientInput(scope, fund);
        obstacle = scope.firstOf(List.of(
                live.accountObstacle(scope),
                pitch.obstacle,
                goal.verdict().map(verdict -> verdict.isFine() ? "" : Words.text("missing.goal")),
                period.obstacle,
                beneficiary.obstacle));
        preview = scope.derive(
                () -> Standing.atFirst(
                        period,
                        Words.amounts().exact(fund.get().asset().zero()),
                        Words.text("percent", 0),
                        Words.text("standing.backers", 0)),
                fund,
                period.countdown);
    }

    void launch() {
        if (!obstacle.getValue().isEmpty()) {
            return;
        }
        Fund chosen = fund.get();
        Address creator = services.live().account().getValue().orElseThrow().address();
        Draft draft = new Draft(
                pitch.titleText(),
                pitch.storyText(),
                pitch.cover.cover().getValue(),
                goal.amount().orElseThrow(),
                period.chosenStart(),
                period.deadline.moment().orElseThrow(),
                beneficiary.address(),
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
}
