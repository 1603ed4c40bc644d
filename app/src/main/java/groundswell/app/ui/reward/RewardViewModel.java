package groundswell.app.ui.reward;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Reward;
import groundswell.app.funding.Reward.Stage;
import groundswell.app.funding.RewardAction;
import groundswell.app.funding.RewardRules;
import groundswell.app.funding.RewardToken;
import groundswell.app.funding.Rewards;
import groundswell.app.session.Session;
import groundswell.app.ui.input.AddressLookup;
import groundswell.app.ui.input.PayeeCheck;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;

/** A campaign's reward. It is read when the campaign changes, never by the clock, which only moves its stage. */
final class RewardViewModel {
    /** The count of the viewer's own transactions here makes each of them a new question. */
    private record Question(Campaign campaign, int sent) {}

    private record Answer(Address viewer, Optional<Reward> reward) {}

    private static final BigInteger HUNDRED = BigInteger.valueOf(100);

    private final Session session;
    private final Live live;
    private final Dialogs dialogs;
    private final Scope scope;
    private final ObservableValue<Campaign> campaign;
    private final ObservableValue<Instant> now;
    private final Rewards rewards;
    private final IntegerProperty sent = new SimpleIntegerProperty();
    private final Loader<Answer> loader;
    private final ObservableValue<Optional<Reward>> reward;

    RewardViewModel(Session session, Live live, Dialogs dialogs, Scope scope, ObservableValue<Campaign> campaign) {
        this.session = session;
        this.live = live;
        this.dialogs = dialogs;
        this.scope = scope;
        this.campaign = campaign;
        this.now = live.now();
        this.rewards = session.rewards();
        this.loader = new Loader<>(
                live,
                scope,
                scope.derive(() -> new Question(campaign.getValue(), sent.get()), campaign, sent),
                asked -> new Answer(asked.campaign().viewer(), rewards.find(asked.campaign())));
        this.reward = scope.derive(
                () -> answer().flatMap(Answer::reward).map(found -> found.on(campaign.getValue())),
                loader.value(),
                campaign);
    }

    ObservableValue<Boolean> hasReward() {
        return reward.map(Optional::isPresent);
    }

    ObservableValue<Boolean> mayAdd() {
        return scope.derive(
                () -> answer().filter(found -> found.reward().isEmpty()).isPresent()
                        && RewardRules.adding(campaign.getValue(), now.getValue())
                                .isEmpty(),
                loader.value(),
                campaign,
                now);
    }

    /** Empty unless the last reading failed. */
    ObservableValue<String> problem() {
        return loader.problem().map(cause -> cause.isEmpty() ? "" : Words.text("reward.unread", cause));
    }

    ObservableValue<String> amount() {
        return text(shown -> Words.amounts().exact(shown.amount()));
    }

    ObservableValue<String> stage() {
        return text(shown -> Words.text("reward.stage", shown.stage(now.getValue())));
    }

    /** Empty once the shares are fixed. */
    ObservableValue<String> finePrint() {
        return text(shown -> shown.stage(now.getValue()) == Stage.PROMISED
                ? FinePrint.ofReward().value()
                : "");
    }

    /** What a hundredth of the pledges would get, for somebody who has not pledged yet. */
    ObservableValue<String> example() {
        return text(shown -> {
            Campaign state = shown.campaign();
            Amount total = Collections.max(List.of(state.goal(), state.pledged()));
            return shown.stage(now.getValue()) != Stage.PROMISED
                            || !state.mine().isZero()
                            || hundredth(total).isZero()
                            || hundredth(shown.amount()).isZero()
                    ? ""
                    : Words.text(
                            "reward.example", brief(total), brief(hundredth(total)), brief(hundredth(shown.amount())));
        });
    }

    ObservableValue<String> shareLabel() {
        return text(shown ->
                Words.text(shown.stage(now.getValue()) == Stage.PROMISED ? "reward.share.soFar" : "reward.share"));
    }

    /** Empty if the viewer has none to look forward to. */
    ObservableValue<String> share() {
        return text(shown -> {
            Stage stage = shown.stage(now.getValue());
            if (shown.campaign().mine().isZero() || stage == Stage.RETURNABLE || stage == Stage.TAKEN_BACK) {
                return "";
            }
            if (shown.state().collected()) {
                return Words.text("reward.share.collected");
            }
            return shown.share().isZero() ? Words.text("reward.share.nothing") : brief(shown.share());
        });
    }

    ObservableValue<Optional<Address>> token() {
        return scope.derive(
                () -> reward.getValue().map(shown -> shown.token().asset().token()), reward);
    }

    /** Empty unless the token goes by the symbol of money that it is not, or the campaign has stages. */
    ObservableValue<String> warning() {
        return text(shown -> Stream.concat(
                        shown.token().borrowed().map(symbol -> shown.token().introduction()).stream(),
                        shown.caution().stream())
                .collect(Collectors.joining("\n")));
    }

    ObservableValue<String> introduction() {
        return text(shown -> {
            RewardToken token = shown.token();
            String said = token.borrowed().isPresent() ? "" : token.introduction();
            return shown.state().minted() ? (said + " " + Words.text("reward.token.minted")).strip() : said;
        });
    }

    ObservableValue<Offer> offer(RewardAction action) {
        return scope.derive(
                () -> Offer.of(isOpen(action), Words.text("reward.action", action), Optional.empty()), reward, now);
    }

    ObservableValue<Boolean> mayTake() {
        return scope.derive(() -> open().isPresent(), reward, now);
    }

    void take(RewardAction action) {
        take(action, Optional.empty());
    }

    /** Whichever of the two actions is open, paid to this address. */
    void takeTo(Address recipient) {
        open().ifPresent(action -> take(action, Optional.of(recipient)));
    }

    ObservableValue<Verdict<Address>> recipient(Scope sheet, ObservableValue<String> typed) {
        ObservableValue<Verdict<Address>> read = AddressLookup.of(session, live, sheet, typed);
        return PayeeCheck.of(
                session.chain().payments(),
                live.background(),
                sheet,
                sheet.derive(() -> readRecipient(typed.getValue(), read.getValue()), typed, read),
                Optional::of,
                campaign.map(shown -> shown.fund().asset()));
    }

    private Verdict<Address> readRecipient(String typed, Verdict<Address> read) {
        if (typed.isBlank()) {
            return Verdict.waiting(Words.text("reward.to.hint"));
        }
        return read.then(to -> Verdict.unless(
                reward.getValue().flatMap(shown -> RewardRules.recipient(shown, to)),
                to,
                Words.text("reward.to.read", to)));
    }

    NewRewardViewModel newReward(Scope sheet) {
        return new NewRewardViewModel(
                live, dialogs, rewards, session.chain().tokens(), sheet, campaign.getValue(), this::readAgain);
    }

    private void take(RewardAction action, Optional<Address> recipient) {
        Campaign shown = campaign.getValue();
        dialogs.review(shown.id(), () -> rewards.take(action, shown, recipient), receipt -> readAgain());
    }

    private void readAgain() {
        sent.set(sent.get() + 1);
    }

    private Optional<RewardAction> open() {
        return Stream.of(RewardAction.values()).filter(this::isOpen).findFirst();
    }

    private boolean isOpen(RewardAction action) {
        return reward.getValue()
                .filter(shown -> action.isOpen(shown, now.getValue())
                        && !action.amount(shown).isZero())
                .isPresent();
    }

    /** Never another account's. */
    private Optional<Answer> answer() {
        return loader.value()
                .getValue()
                .filter(found -> found.viewer().equals(campaign.getValue().viewer()));
    }

    private ObservableValue<String> text(Function<Reward, String> say) {
        return scope.derive(() -> reward.getValue().map(say).orElse(""), reward, now);
    }

    private static Amount hundredth(Amount whole) {
        return whole.asset().units(whole.units().divide(HUNDRED));
    }

    private static String brief(Amount amount) {
        return Words.amounts().brief(amount);
    }
}
