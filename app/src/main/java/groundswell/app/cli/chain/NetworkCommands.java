package groundswell.app.cli.chain;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
import groundswell.app.cli.support.Usage;
import groundswell.app.devnet.Devnet;
import groundswell.app.session.Network;
import groundswell.app.session.Networks;
import groundswell.app.session.Target;
import groundswell.app.words.Words;
import groundswell.wallet.node.Endpoint;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The networks that {@code --network} and the window know. Of a URL, only the host is ever printed. */
@Command(name = "network")
public final class NetworkCommands {
    private final Invocation invocation;

    public NetworkCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "list")
    void list() {
        List<Network> all = networks().all();
        ArrayNode json = Output.array(Stream.concat(
                Stream.of(json(Target.DEVNET, Words.text("network.devnet"), Devnet.CHAIN_ID, false, List.of())),
                all.stream().map(NetworkCommands::json)));
        invocation.result(json, () -> {
            TextTable table = new TextTable("", 1)
                    .headings("label.name", "label.chainId", "label.money", "label.hosts")
                    .row(Target.DEVNET, Long.toString(Devnet.CHAIN_ID), money(false), Words.text("cli.network.here"));
            all.forEach(network -> table.row(
                    network.name(),
                    Long.toString(network.chainId()),
                    money(network.realMoney()),
                    network.endpoints().stream().map(Endpoint::toString).collect(Collectors.joining(", "))));
            return table.toString();
        });
    }

    @Command(name = "add")
    void add(
            @Parameters(paramLabel = "TITLE", descriptionKey = "help.network.add.title") String title,
            @Option(names = "--fallback", paramLabel = "URL", descriptionKey = "help.network.add.fallback")
                    Optional<String> fallback,
            @Option(names = "--explorer", paramLabel = "URL", descriptionKey = "help.network.add.explorer")
                    Optional<String> explorer) {
        String name = networks().nameFor(title);
        List<Endpoint> endpoints = Stream.concat(
                        Stream.of(Endpoint.parse(invocation
                                .rpc()
                                .orElseThrow(() -> Words.refusal("Usage.network", GlobalOptions.RPC_VARIABLE)))),
                        fallback.map(url -> Usage.naming("--fallback", () -> Endpoint.parse(url))).stream())
                .toList();
        Optional<URI> links = Usage.naming("--explorer", () -> explorer.map(Networks::explorer));
        invocation.change(Words.text("cli.would.addNetwork", name), () -> {
            Network added = networks().add(title, endpoints, links);
            if (added.realMoney()) {
                invocation.output().note(Words.text("network.realMoney"));
            }
            invocation.result(
                    json(added), () -> Words.text("cli.network.added", added.name(), Long.toString(added.chainId())));
        });
    }

    @Command(name = "remove")
    void remove(@Parameters(paramLabel = "NAME", descriptionKey = "help.network.remove.name") String name) {
        if (!(networks().target(Optional.of(name), Optional.empty()) instanceof Network network)
                || networks().isPreset(network)) {
            throw Words.refusal("PresetNetwork", name);
        }
        invocation.change(Words.text("cli.would.removeNetwork", name), () -> {
            networks().remove(network);
            invocation.result(json(network), () -> Words.text("cli.network.removed", name));
        });
    }

    private Networks networks() {
        return new Networks(invocation.folder());
    }

    private static String money(boolean isReal) {
        return Words.text(isReal ? "cli.network.real" : "cli.network.test");
    }

    private static ObjectNode json(Network network) {
        return json(network.name(), network.title(), network.chainId(), network.realMoney(), network.endpoints());
    }

    private static ObjectNode json(String name, String title, long chainId, boolean isReal, List<Endpoint> endpoints) {
        ObjectNode json = Output.object()
                .put("name", name)
                .put("title", title)
                .put("chainId", chainId)
                .put("realMoney", isReal);
        ArrayNode hosts = json.putArray("hosts");
        endpoints.forEach(endpoint -> hosts.add(endpoint.toString()));
        return json;
    }
}
