package groundswell.app.ui.settings;

import groundswell.app.session.Network;
import groundswell.app.session.Networks;
import groundswell.app.session.Target;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Host;
import groundswell.app.ui.model.Live;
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

    private final Live live;
    private final Dialogs dialogs;
    private final Host host;
    private final Networks networks;
    private final Optional<Network> inUse;
    private final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());

    NetworksViewModel(Live live, Dialogs dialogs, Host host, Networks networks, Optional<Network> inUse) {
        this.live = live;
        this.dialogs = dialogs;
        this.host = host;
        this.networks = networks;
        this.inUse = inUse;
        reload();
    }

    ObservableValue<List<Row>> rows() {
        return rows;
    }

    /** Why the network cannot be left now; empty if it can. */
    ObservableValue<String> obstacle() {
        return live.pending().map(sent -> sent.isEmpty() ? "" : Words.text("networks.pending"));
    }

    void use(Row row) {
        live.background()
                .run(() -> networks.remember(row.target()), () -> host.switchTo(row.target()), dialogs::report);
    }

    void test(Network network) {
        live.background()
                .fetch(
                        () -> networks.test(network.endpoints()),
                        probe -> {
                            String found = Long.toString(probe.chainId());
                            if (probe.chainId() == network.chainId()) {
                                dialogs.announce(Words.text("network.answers", found, probe.block()));
                            } else {
                                dialogs.report(Words.refusal("WrongChain", found, Long.toString(network.chainId())));
                            }
                        },
                        dialogs::report);
    }

    void remove(Network network) {
        live.background().run(() -> networks.remove(network), this::reload, dialogs::report);
    }

    void reload() {
        live.background().fetch(this::list, rows::set, dialogs::report);
    }

    private List<Row> list() {
        Optional<String> current = inUse.map(Network::name);
        List<Row> found = new ArrayList<>();
        found.add(new Row(
                Target.DEVNET,
                new Target.Embedded(),
                Words.text("network.devnet"),
                Words.text("networks.devnet"),
                current.isEmpty(),
                false));
        for (Network network : networks.all()) {
            boolean isCurrent = current.equals(Optional.of(network.name()));
            String detail = Words.text(
                    network.realMoney() ? "networks.real" : "networks.test",
                    Long.toString(network.chainId()),
                    network.endpoints().stream().map(Endpoint::toString).collect(Collectors.joining(", ")));
            found.add(new Row(
                    network.name(),
                    network,
                    network.title(),
                    detail,
                    isCurrent,
                    !isCurrent && !networks.isPreset(network)));
        }
        return found;
    }
}
