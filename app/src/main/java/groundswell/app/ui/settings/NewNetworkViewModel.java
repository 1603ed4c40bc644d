package groundswell.app.ui.settings;

import groundswell.app.session.Networks;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.node.Endpoint;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A network being added. Nothing is contacted until the person asks for a test, or saves. */
final class NewNetworkViewModel {
    final StringProperty title = new SimpleStringProperty("");
    final StringProperty url = new SimpleStringProperty("");
    final StringProperty fallback = new SimpleStringProperty("");
    final StringProperty explorer = new SimpleStringProperty("");
    final ObservableValue<Verdict<Optional<String>>> titleVerdict;
    final ObservableValue<Verdict<Optional<Endpoint>>> urlVerdict;
    final ObservableValue<Verdict<Optional<Endpoint>>> fallbackVerdict;
    final ObservableValue<Verdict<Optional<URI>>> explorerVerdict;
    /** What the last test found, until a URL changes. */
    final ObjectProperty<Verdict<Networks.Probe>> result = new SimpleObjectProperty<>(Verdict.waiting(""));

    final ObservableValue<Boolean> canTest;
    final ObservableValue<Boolean> canSave;

    private final Background background;
    private final Networks networks;

    NewNetworkViewModel(Background background, Networks networks, Scope scope) {
        this.background = background;
        this.networks = networks;
        titleVerdict = field(scope, title, networks::nameFor, "");
        urlVerdict = field(scope, url, Endpoint::parse, Words.text("newNetwork.url.hint"));
        fallbackVerdict = field(scope, fallback, Endpoint::parse, Words.text("newNetwork.fallback.hint"));
        explorerVerdict = field(scope, explorer, Networks::explorer, Words.text("newNetwork.explorer.hint"));
        canTest = scope.derive(
                () -> value(urlVerdict).isPresent()
                        && fallbackVerdict.getValue().isFine(),
                urlVerdict,
                fallbackVerdict);
        canSave = scope.derive(
                () -> canTest.getValue()
                        && value(titleVerdict).isPresent()
                        && explorerVerdict.getValue().isFine(),
                canTest,
                titleVerdict,
                explorerVerdict);
        scope.watch(() -> result.set(Verdict.waiting("")), url, fallback);
    }

    void test() {
        List<Endpoint> endpoints = endpoints();
        ask(() -> networks.test(endpoints), probe -> {
            String found = Words.text("network.answers", Long.toString(probe.chainId()), probe.block());
            return Verdict.fine(probe, probe.realMoney() ? found + " " + Words.text("network.realMoney") : found);
        });
    }

    void save(Runnable saved) {
        String name = title.get();
        List<Endpoint> endpoints = endpoints();
        Optional<URI> chosenExplorer = value(explorerVerdict);
        ask(() -> networks.add(name, endpoints, chosenExplorer), network -> {
            saved.run();
            return Verdict.waiting("");
        });
    }

    private <T> void ask(Supplier<T> question, Function<T, Verdict<Networks.Probe>> answer) {
        Verdict<Networks.Probe> asking = Verdict.waiting(Words.text("newNetwork.testing"));
        result.set(asking);
        background.fetch(
                question,
                found -> show(asking, answer.apply(found)),
                failure -> show(asking, Verdict.refused(failure.getMessage())));
    }

    /** An answer about URLs that have changed since is dropped. */
    private void show(Verdict<Networks.Probe> asking, Verdict<Networks.Probe> answer) {
        if (result.get().equals(asking)) {
            result.set(answer);
        }
    }

    private List<Endpoint> endpoints() {
        return Stream.concat(value(urlVerdict).stream(), value(fallbackVerdict).stream())
                .toList();
    }

    private static <T> Optional<T> value(ObservableValue<Verdict<Optional<T>>> field) {
        return field.getValue().value().flatMap(Function.identity());
    }

    private static <T> ObservableValue<Verdict<Optional<T>>> field(
            Scope scope, StringProperty text, Function<String, T> read, String hint) {
        return scope.derive(
                () -> text.get().isBlank()
                        ? Verdict.fine(Optional.empty(), hint)
                        : Verdict.trying(() -> Verdict.fine(Optional.of(read.apply(text.get())), hint)),
                text);
    }
}
