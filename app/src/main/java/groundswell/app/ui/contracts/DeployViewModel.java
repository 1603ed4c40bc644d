package groundswell.app.ui.contracts;

import groundswell.app.funding.Deployment;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.session.Session;
import groundswell.app.ui.input.FieldLookup;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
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

/** A new contract of the newest version: its currency, and its step with the smallest and largest amount that follow from it. */
final class DeployViewModel {
    /** The assets already in use, then an empty one, which stands for a token given by its address. */
    final List<Optional<Asset>> currencies;

    final ObjectProperty<Optional<Asset>> currency;
    final ObjectProperty<Fund.Kind> kind = new SimpleObjectProperty<>(Fund.Kind.CAMPAIGNS);
    final StringProperty token = new SimpleStringProperty("");
    final StringProperty step = new SimpleStringProperty("");
    final ObservableValue<Verdict<Amount>> stepVerdict;
    final ObservableValue<String> obstacle;

    final ObservableValue<Verdict<Asset>> asset;

    private final Session session;
    private final Live live;
    private final Dialogs dialogs;

    DeployViewModel(Session session, Live live, Dialogs dialogs, Scope scope) {
        this.session = session;
        this.live = live;
        this.dialogs = dialogs;
        Stream<Optional<Asset>> known = Stream.concat(live.funds().stream().map(Fund::asset), Stream.of(Asset.ETH))
                .distinct()
                .map(Optional::of);
        currencies = Stream.concat(known, Stream.of(Optional.<Asset>empty())).toList();
        currency = new SimpleObjectProperty<>(currencies.get(0));
        ObservableValue<Verdict<Asset>> other = FieldLookup.of(
                live,
                scope,
                token,
                typed -> Verdict.waiting(Words.text(typed.isBlank() ? "deploy.token.hint" : "connect.checking")),
                this::readToken);
        asset = scope.derive(
                () -> currency.get().map(chosen -> Verdict.fine(chosen, "")).orElse(other.getValue()), currency, other);
        scope.watch(() -> asset.getValue().value().map(Funds::usualStep).ifPresent(this::choose), asset);
        stepVerdict = scope.derive(this::readStep, step, asset);
        obstacle = scope.derive(
                () -> live.account().getValue().isEmpty()
                        ? Words.text("missing.account")
                        : stepVerdict.getValue().isFine() ? "" : Words.text("deploy.missing"),
                stepVerdict,
                live.account());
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
            dialogs.review(
                    chosen,
                    () -> {
                        Deployment deployment = session.chain()
                                .funds()
                                .deployment(chosenKind, from, chosen, chosenKind.newestVersion());
                        prepared.set(deployment);
                        return deployment.proposal();
                    },
                    receipt -> connect(Objects.requireNonNull(prepared.get()), receipt));
        }
    }

    private void connect(Deployment deployment, Receipt receipt) {
        live.change(
                () -> {
                    Address created = deployment.address(receipt);
                    session.chain().funds().awaitCode(created);
                    session.contracts().connect(created);
                },
                () -> {},
                dialogs::report);
    }

    private Verdict<Asset> readToken(String typed) {
        Asset found = session.chain().tokens().describe(session.knownTokens().named(typed));
        return Verdict.fine(found, Words.text("deploy.token.read", found.symbol(), found.decimals()));
    }

    private Verdict<Amount> readStep() {
        Optional<Asset> chosen = asset.getValue().value();
        if (chosen.isEmpty() || step.get().isBlank()) {
            return Verdict.waiting(Words.text("deploy.step.hint"));
        }
        return Verdict.trying(() -> {
            Amount amount = AmountParser.forWindow(Words.locale()).parse(step.get(), chosen.get());
            return Verdict.unless(Funds.objectionToStep(amount), amount, Words.text("deploy.step.hint"));
        });
    }
}
