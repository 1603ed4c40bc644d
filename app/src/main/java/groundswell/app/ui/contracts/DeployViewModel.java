package groundswell.app.ui.contracts;

import groundswell.app.funding.Deployment;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A new contract: its currency, and its step with the smallest and largest amount that follow from it. */
final class DeployViewModel {
    /** The assets already in use, then an empty one, which stands for a token given by its address. */
    final List<Optional<Asset>> currencies;

    final ObjectProperty<Optional<Asset>> currency;
    final ObjectProperty<Fund.Kind> kind = new SimpleObjectProperty<>(Fund.Kind.CAMPAIGNS);
    final StringProperty token = new SimpleStringProperty("");
    final StringProperty step = new SimpleStringProperty("");
    final ObservableValue<Verdict<Amount>> stepVerdict;
    final ObservableValue<String> obstacle;

    private final Services services;
    private final Live live;
    private final ObjectProperty<Verdict<Asset>> asset = new SimpleObjectProperty<>(Verdict.waiting(""));

    DeployViewModel(Services services, Scope scope) {
        this.services = services;
        this.live = services.live();
        Stream<Optional<Asset>> known = Stream.concat(live.funds().stream().map(Fund::asset), Stream.of(Asset.ETH))
                .distinct()
                .map(Optional::of);
        currencies = Stream.concat(known, Stream.of(Optional.<Asset>empty())).toList();
        currency = new SimpleObjectProperty<>(currencies.get(0));
        scope.watch(this::findAsset, currency, token);
        scope.watch(() -> asset.get().value().map(Funds::usualStep).ifPresent(this::choose), asset);
        stepVerdict = scope.derive(this::readStep, step, asset);
        obstacle = scope.derive(
                () -> live.account().getValue().isEmpty()
                        ? Words.text("missing.account")
                        : stepVerdict.getValue().isFine() ? "" : Words.text("deploy.missing"),
                stepVerdict,
                live.account());
    }

    ObservableValue<Verdict<Asset>> asset() {
        return asset;
    }

    /** The usual step, a coarser and a finer one. */
    ObservableValue<List<Amount>> suggestions() {
        return asset.map(found -> found.value().stream()
                .flatMap(chosen -> {
                    BigInteger usual = Funds.usualStep(chosen).units();
                    BigInteger hundred = BigInteger.valueOf(100);
                    return Stream.of(usual.divide(hundred), usual, usual.multiply(hundred))
                            .filter(units -> units.signum() > 0)
                            .map(chosen::units);
                })
                .toList());
    }

    ObservableValue<String> smallest() {
        return stepVerdict.map(
                found -> found.value().map(Words.amounts()::exact).orElse("–"));
    }

    ObservableValue<String> largest() {
        return stepVerdict.map(found -> found.value()
                .map(chosen -> Funds.largestWith(kind.get(), chosen))
                .map(Words.amounts()::exact)
                .orElse("–"));
    }

    void choose(Amount chosen) {
        step.set(Words.amounts().editable(chosen, 0));
    }

    void deploy() {
        if (obstacle.getValue().isEmpty()) {
            Amount chosen = stepVerdict.getValue().value().orElseThrow();
            Fund.Kind chosenKind = kind.get();
            Address from = live.account().getValue().orElseThrow().address();
            AtomicReference<Deployment> prepared = new AtomicReference<>();
            services.dialogs()
                    .review(
                            chosen,
                            () -> {
                                Deployment deployment =
                                        services.session().chain().funds().deployment(chosenKind, from, chosen);
                                prepared.set(deployment);
                                return deployment.proposal();
                            },
                            receipt -> connect(Objects.requireNonNull(prepared.get()), receipt));
        }
    }

    private void connect(Deployment deployment, Receipt receipt) {
        services.background()
                .run(
                        () -> {
                            Address created = deployment.address(receipt);
                            services.session().chain().funds().awaitCode(created);
                            services.session().contracts().connect(created);
                            live.catchUp();
                        },
                        () -> {},
                        services.dialogs()::report);
    }

    private void findAsset() {
        if (currency.get().isPresent()) {
            asset.set(Verdict.fine(currency.get().get(), ""));
        } else if (token.get().isBlank()) {
            asset.set(Verdict.waiting(Words.text("deploy.token.hint")));
        } else {
            String typed = token.get();
            asset.set(Verdict.waiting(Words.text("connect.checking")));
            services.background()
                    .fetch(
                            () -> services.session()
                                    .chain()
                                    .tokens()
                                    .describe(services.session().knownTokens().named(typed)),
                            found -> answer(
                                    typed,
                                    Verdict.fine(
                                            found, Words.text("deploy.token.read", found.symbol(), found.decimals()))),
                            failure -> answer(typed, Verdict.refused(failure.getMessage())));
        }
    }

    /** An answer about what is no longer in the field is dropped. */
    private void answer(String typed, Verdict<Asset> found) {
        if (currency.get().isEmpty() && token.get().equals(typed)) {
            asset.set(found);
        }
    }

    private Verdict<Amount> readStep() {
        Optional<Asset> chosen = asset.get().value();
        if (chosen.isEmpty() || step.get().isBlank()) {
            return Verdict.waiting(Words.text("deploy.step.hint"));
        }
        return Verdict.trying(() -> {
            Amount amount = AmountParser.forWindow(Words.locale()).parse(step.get(), chosen.get());
            return Verdict.unless(Funds.objectionToStep(amount), amount, Words.text("deploy.step.hint"));
        });
    }
}
