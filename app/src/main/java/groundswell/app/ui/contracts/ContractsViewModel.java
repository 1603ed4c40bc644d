package groundswell.app.ui.contracts;

import groundswell.app.funding.AddressLinks;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.session.Contracts;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The connected contracts, and connecting to another. */
final class ContractsViewModel {
    record Row(Fund fund, long count, boolean common) {}

    final ObservableValue<List<Row>> rows;
    final StringProperty address = new SimpleStringProperty("");

    private final Live live;
    private final Dialogs dialogs;
    private final Contracts contracts;
    private final ObjectProperty<Verdict<Address>> verdict = new SimpleObjectProperty<>();

    ContractsViewModel(Live live, Dialogs dialogs, Contracts contracts, Scope scope) {
        this.live = live;
        this.dialogs = dialogs;
        this.contracts = contracts;
        // Working out a common address hashes a whole contract, and this list is redone with every block.
        Map<Fund, Boolean> common = new HashMap<>();
        this.rows = scope.derive(
                () -> live.funds().stream()
                        .sorted(Comparator.comparingInt(fund -> fund.kind().newestVersion() - fund.version()))
                        .map(fund -> new Row(
                                fund,
                                Stream.concat(
                                                live.campaigns().stream().map(Campaign::fund),
                                                live.rounds().stream().map(Round::fund))
                                        .filter(fund::equals)
                                        .count(),
                                common.computeIfAbsent(fund, contracts::isCommon)))
                        .toList(),
                live.snapshot());
        scope.watch(() -> verdict.set(read()), address);
    }

    ObservableValue<Verdict<Address>> verdict() {
        return verdict;
    }

    void connect() {
        verdict.get().value().ifPresent(chosen -> {
            verdict.set(Verdict.waiting(Words.text("connect.checking")));
            live.background()
                    .fetch(
                            () -> {
                                Fund fund = contracts.connect(chosen);
                                live.catchUp();
                                return fund;
                            },
                            fund -> {
                                address.set("");
                                dialogs.announce(news(fund));
                            },
                            failure -> verdict.set(Verdict.refused(failure.getMessage())));
        });
    }

    void disconnect(Fund fund) {
        live.change(() -> contracts.disconnect(fund), () -> {}, dialogs::report);
    }

    private static String news(Fund fund) {
        String symbol = fund.asset().symbol();
        return fund.isClassic()
                ? Words.text("connect.classic", symbol)
                : Words.text("connect.done", fund.kind(), symbol);
    }

    private Verdict<Address> read() {
        return address.get().isBlank()
                ? Verdict.waiting(Words.text("connect.hint"))
                : Verdict.trying(() -> Verdict.fine(AddressLinks.parse(address.get()), Words.text("connect.hint")));
    }
}
