package groundswell.app.ui.contracts;

import groundswell.app.funding.AddressLinks;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.session.Contracts;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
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

    private final Services services;
    private final Contracts contracts;
    private final StringProperty address = new SimpleStringProperty("");
    private final ObjectProperty<Verdict<Address>> verdict = new SimpleObjectProperty<>();
    private final ObservableValue<List<Row>> rows;

    ContractsViewModel(Services services, Scope scope) {
        this.services = services;
        this.contracts = services.session().contracts();
        Live live = services.live();
        // Working out a common address hashes a whole contract, and this list is redone with every block.
        Map<Fund, Boolean> common = new HashMap<>();
        this.rows = scope.derive(
                () -> live.funds().stream()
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

    ObservableValue<List<Row>> rows() {
        return rows;
    }

    StringProperty address() {
        return address;
    }

    ObservableValue<Verdict<Address>> verdict() {
        return verdict;
    }

    void connect() {
        verdict.get().value().ifPresent(chosen -> {
            verdict.set(Verdict.waiting(Words.text("connect.checking")));
            services.background()
                    .fetch(
                            () -> {
                                Fund fund = contracts.connect(chosen);
                                services.live().catchUp();
                                return fund;
                            },
                            fund -> {
                                address.set("");
                                services.dialogs().announce(news(fund));
                            },
                            failure -> verdict.set(Verdict.refused(failure.getMessage())));
        });
    }

    void disconnect(Fund fund) {
        services.background()
                .run(
                        () -> {
                            contracts.disconnect(fund);
                            services.live().catchUp();
                        },
                        () -> {},
                        services.dialogs()::report);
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
