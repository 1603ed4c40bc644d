package groundswell.app.ui.reward;

import groundswell.app.funding.AddressLinks;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.RewardRules;
import groundswell.app.funding.RewardToken;
import groundswell.app.funding.Rewards;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.money.Asset;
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

    /** What was found at a typed address: the creator's balance of that token, or why there is none. */
    private record Lookup(Optional<Address> address, Verdict<Amount> balance) {}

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

    private final Services services;
    private final Rewards rewards;
    private final Campaign campaign;
    private final Runnable locked;

    NewRewardViewModel(Services services, Scope scope, Rewards rewards, Campaign campaign, Runnable locked) {
        this.services = services;
        this.rewards = rewards;
        this.campaign = campaign;
        this.locked = locked;
        nameVerdict = scope.derive(() -> judge(name, "reward.name.hint", RewardRules::name), name);
        symbolVerdict = scope.derive(
                () -> judge(symbol, "reward.symbol.hint", text -> RewardRules.symbol(text, campaign.fund())), symbol);
        supplyVerdict = scope.derive(this::judgeSupply, supply, symbolVerdict);

        ObservableValue<Verdict<Address>> address = scope.derive(this::judgeAddress, token);
        Loader<Lookup> lookup = new Loader<>(
                services, scope, scope.derive(() -> address.getValue().value(), address), this::lookUp);
        tokenVerdict =
                scope.derive(() -> judgeToken(address.getValue(), lookup), address, lookup.value(), lookup.problem());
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
        services.dialogs().review(campaign.id(), first, receipt -> {
            if (deploys.get()) {
                services.dialogs().review(campaign.id(), second, last -> locked.run());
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

    private Verdict<Address> judgeAddress() {
        return token.get().isBlank()
                ? Verdict.waiting(Words.text("reward.address.hint"))
                : Verdict.trying(() -> Verdict.fine(AddressLinks.parse(token.get()), ""));
    }

    private Lookup lookUp(Optional<Address> address) {
        return new Lookup(
                address,
                address.map(found -> Verdict.trying(() -> balanceOf(found))).orElse(Verdict.waiting("")));
    }

    private Verdict<Amount> balanceOf(Address address) {
        RewardToken found = rewards.token(address, campaign.fund());
        Amount balance = services.session().chain().tokens().balance(found.asset(), campaign.viewer());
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

    private static Verdict<Amount> judgeToken(Verdict<Address> address, Loader<Lookup> lookup) {
        if (!address.isFine()) {
            return new Verdict<>(Optional.empty(), address.message(), address.wrong());
        }
        String problem = lookup.problem().getValue();
        return lookup.value()
                .getValue()
                .filter(found -> found.address().equals(address.value()))
                .map(Lookup::balance)
                .orElse(problem.isEmpty() ? Verdict.waiting(Words.text("common.loading")) : Verdict.refused(problem));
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
