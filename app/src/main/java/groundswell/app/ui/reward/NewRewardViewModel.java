package groundswell.app.ui.reward;

import groundswell.app.funding.AddressLinks;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.RewardRules;
import groundswell.app.funding.RewardToken;
import groundswell.app.funding.Rewards;
import groundswell.app.ui.input.FieldLookup;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.money.Asset;
import groundswell.wallet.token.Tokens;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The form with which a creator locks a reward. The rules themselves are {@link RewardRules}'. */
final class NewRewardViewModel {
    enum Source {
        NEW,
        HELD
    }

    final ObjectProperty<Source> source = new SimpleObjectProperty<>(Source.NEW);
    final StringProperty name = new SimpleStringProperty("");
    final StringProperty symbol = new SimpleStringProperty("");
    final StringProperty supply = new SimpleStringProperty("");
    final StringProperty token = new SimpleStringProperty("");
    final StringProperty amount = new SimpleStringProperty("");

    final ObservableValue<Verdict<String>> nameVerdict;
    final ObservableValue<Verdict<String>> symbolVerdict;
    final ObservableValue<Verdict<Amount>> supplyVerdict;
    /** Its value is the creator's balance. */
    final ObservableValue<Verdict<Amount>> tokenVerdict;

    final ObservableValue<Verdict<Amount>> amountVerdict;
    /** Why the form cannot be reviewed; empty if it can. */
    final ObservableValue<String> obstacle;

    private final Dialogs dialogs;
    private final Rewards rewards;
    private final Tokens tokens;
    private final Campaign campaign;
    private final Runnable locked;

    NewRewardViewModel(
            Live live,
            Dialogs dialogs,
            Rewards rewards,
            Tokens tokens,
            Scope scope,
            Campaign campaign,
            Runnable locked) {
        this.dialogs = dialogs;
        this.rewards = rewards;
        this.tokens = tokens;
        this.campaign = campaign;
        this.locked = locked;
        nameVerdict = scope.derive(() -> judge(name, "reward.name.hint", RewardRules::name), name);
        symbolVerdict = scope.derive(
                () -> judge(symbol, "reward.symbol.hint", text -> RewardRules.symbol(text, campaign.fund())), symbol);
        supplyVerdict = scope.derive(this::judgeSupply, supply, symbolVerdict);

        tokenVerdict = FieldLookup.of(live, scope, token, NewRewardViewModel::judgeAddress, this::readToken);
        amountVerdict = scope.derive(this::judgeAmount, amount, tokenVerdict);
        obstacle = scope.derive(this::findObstacle, source, nameVerdict, symbolVerdict, supplyVerdict, amountVerdict);
    }

    /** On a chain that lacks the contract, its deployment is reviewed first. */
    void review() {
        if (!obstacle.getValue().isEmpty()) {
            return;
        }
        Supplier<Proposal> lock = lock();
        AtomicBoolean deploys = new AtomicBoolean();
        Supplier<Proposal> first = () -> {
            deploys.set(!rewards.isDeployed());
            return deploys.get() ? rewards.deploy(campaign.viewer()) : lock.get();
        };
        Supplier<Proposal> second = () -> {
            rewards.awaitContract();
            return lock.get();
        };
        dialogs.review(campaign.id(), first, receipt -> {
            if (deploys.get()) {
                dialogs.review(campaign.id(), second, last -> locked.run());
            } else {
                locked.run();
            }
        });
    }

    private Supplier<Proposal> lock() {
        if (source.get() == Source.HELD) {
            Amount held = amountVerdict.getValue().value().orElseThrow();
            return () -> rewards.lock(campaign, held);
        }
        String called = nameVerdict.getValue().value().orElseThrow();
        Amount all = supplyVerdict.getValue().value().orElseThrow();
        return () -> rewards.lockNew(campaign, called, all);
    }

    private String findObstacle() {
        if (source.get() == Source.HELD) {
            return amountVerdict.getValue().isFine() ? "" : Words.text("reward.missing.held");
        }
        boolean fine = nameVerdict.getValue().isFine()
                && symbolVerdict.getValue().isFine()
                && supplyVerdict.getValue().isFine();
        return fine ? "" : Words.text("reward.missing.new");
    }

    private Verdict<Amount> judgeSupply() {
        Asset asset = RewardRules.newAsset(symbolVerdict.getValue().value().orElse(Words.text("reward.tokens")));
        return supply.get().isBlank()
                ? Verdict.waiting(Words.text("reward.supply.hint"))
                : parse(supply, asset, RewardRules::supply);
    }

    private static Verdict<Amount> judgeAddress(String typed) {
        if (typed.isBlank()) {
            return Verdict.waiting(Words.text("reward.address.hint"));
        }
        // Refuses what is no address without a wait.
        AddressLinks.parse(typed);
        return Verdict.waiting(Words.text("common.loading"));
    }

    private Verdict<Amount> readToken(String typed) {
        RewardToken found = rewards.token(AddressLinks.parse(typed), campaign.fund());
        Amount balance = tokens.balance(found.asset(), campaign.viewer());
        return Verdict.fine(balance, found.introduction() + " " + Words.text("reward.address.read", balance));
    }

    private Verdict<Amount> judgeAmount() {
        return tokenVerdict
                .getValue()
                .value()
                .filter(balance -> !amount.get().isBlank())
                .map(balance -> parse(amount, balance.asset(), typed -> RewardRules.amount(typed, balance)))
                .orElse(Verdict.waiting(Words.text("reward.amount.hint")));
    }

    private static Verdict<String> judge(StringProperty field, String hint, Function<String, Optional<Refusal>> rule) {
        String text = field.get().strip();
        return text.isEmpty()
                ? Verdict.waiting(Words.text(hint))
                : Verdict.unless(rule.apply(text), text, Words.text(hint));
    }

    private static Verdict<Amount> parse(StringProperty field, Asset asset, Function<Amount, Optional<Refusal>> rule) {
        return Verdict.trying(() -> {
            Amount typed = AmountParser.forWindow(Words.locale()).parse(field.get(), asset);
            return Verdict.unless(rule.apply(typed), typed, Words.text("amount.read", typed));
        });
    }
}
