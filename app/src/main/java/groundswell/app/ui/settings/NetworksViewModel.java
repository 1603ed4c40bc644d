package groundswell.app.ui.settings;

import groundswell.app.session.Network;
import groundswell.app.session.Networks;
import groundswell.app.session.Target;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import groundswell.wallet.node.Endpoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The networks that can be switched to. */
final class NetworksViewModel {
    /** {@code id} is the network's name on the command line. */
    record Row(String id, Target target, String title, String detail, boolean current, boolean removable) {}

    private final Services services;
    private final Networks networks;
    private final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());

    NetworksViewModel(Services services) {
        this.services = services;
        this.networks = new Networks(services.session().folder());
        reload();
    }

    ObservableValue<List<Row>> rows() {
        return rows;
    }

    /** Why the network cannot be left now; empty if it can. */
    ObservableValue<String> obstacle() {
        return services.live().pending().map(sent -> sent.isEmpty() ? "" : Words.text("networks.pending"));
    }

    void use(Row row) {
        services.background()
                .run(
                        () -> networks.remember(row.target()),
                        () -> services.host().switchTo(row.target()),
                        services.dialogs()::report);
    }

    void test(Network network) {
        services.background()
                .fetch(
                        () -> networks.test(network.endpoints()),
                        probe -> {
                            String found = Long.toString(probe.chainId());
                            if (probe.chainId() == network.chainId()) {
                                services.dialogs().announce(Words.text("network.answers", found, probe.block()));
                            } else {
                                services.dialogs()
                                        .report(Words.refusal("WrongChain", found, Long.toString(network.chainId())));
                            }
                        },
                        services.dialogs()::report);
    }

    void remove(Network network) {
        services.background().run(() -> networks.remove(network), this::reload, services.dialogs()::report);
    }

    void reload() {
        services.background().fetch(this::list, rows::set, services.dialogs()::report);
    }

    private List<Row> list() {
        Optional<String> current = services.session().network().map(Network::name);
        List<Row> found = new ArrayList<>();
        found.add(new Row(
                Target.DEVNET,
                new Target.Embedded(),
                Words.text("network.devnet"),
                Words.text("networks.devnet"),
                current.isEmpty(),
                false));
        for (Network network : networks.all()) {
            boolean inUse = current.equals(Optional.of(network.name()));
            String detail = Words.text(
                    network.realMoney() ? "networks.real" : "networks.test",
                    Long.toString(network.chainId()),
                    network.endpoints().stream().map(Endpoint::toString).collect(Collectors.joining(", ")));
            found.add(new Row(
                    network.name(), network, network.title(), detail, inUse, !inUse && !networks.isPreset(network)));
        }
        return found;
    }
}
