package groundswell.app.session;

import groundswell.app.devnet.Devnet;
import groundswell.app.store.DataFolder;
import groundswell.app.store.JsonFile;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The presets, the networks that the user added, and the one that the window was last on. */
public final class Networks {
    /** What a connection test found. */
    public record Probe(long chainId, long block, boolean realMoney) {}

    private record Stored(String current, List<Saved> networks) {}

    /** {@code explorer} is empty if there is none. */
    private record Saved(String name, String title, long chainId, List<String> urls, String explorer) {}

    private final NetworkPresets presets = NetworkPresets.load();
    private final JsonFile<Stored> file;
    private final Path lock;

    public Networks(DataFolder folder) {
        this.file = new JsonFile<>(folder.networks(), Stored.class, 1);
        this.lock = folder.root().resolve("networks.lock");
    }

    /** The presets first. */
    public List<Network> all() {
        return Stream.concat(
                        presets.networks().stream(), read().networks().stream().map(this::restore))
                .toList();
    }

    public boolean isPreset(Network network) {
        return presets.presets().stream().anyMatch(preset -> preset.name().equals(network.name()));
    }

    /** From the options {@code --network} and {@code --rpc}. With both, only that URL is used, and must serve it. */
    public Target target(Optional<String> name, Optional<String> rpc) {
        Optional<Endpoint> endpoint = rpc.map(Endpoint::parse);
        if (name.isEmpty()) {
            return endpoint.<Target>map(Target.Url::new).orElseGet(Target.Embedded::new);
        }
        if (name.get().equals(Target.DEVNET)) {
            return endpoint.<Target>map(url -> at(url, Devnet.CHAIN_ID)).orElseGet(Target.Embedded::new);
        }
        Network network = find(name.get())
                .orElseThrow(() -> Words.refusal(
                        "UnknownNetwork",
                        String.join(", ", all().stream().map(Network::name).toList())));
        return endpoint.map(network::through).orElse(network);
    }

    /** The devnet, until another has been chosen in the window. */
    public Target lastUsed() {
        return find(read().current()).<Target>map(network -> network).orElseGet(Target.Embedded::new);
    }

    public void remember(Target target) {
        String name = target instanceof Network network ? network.name() : Target.DEVNET;
        update(stored -> new Stored(name, stored.networks()));
    }

    /** Asks each URL by itself, and refuses URLs of different chains. Blocks. */
    public Probe test(List<Endpoint> endpoints) {
        List<Probe> probes = endpoints.stream().map(this::probe).toList();
        for (Probe probe : probes) {
            if (probe.chainId() != probes.get(0).chainId()) {
                throw Words.refusal(
                        "WrongChain.mixed", Long.toString(probes.get(0).chainId()), Long.toString(probe.chainId()));
            }
        }
        return probes.get(0);
    }

    /** The name that {@code --network} will have for a new network with this title. */
    public String nameFor(String title) {
        // A title is shown everywhere, and a URL may hold a key.
        if (title.contains("://")) {
            throw Words.refusal("BadNetworkName.url");
        }
        String name = title.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        if (name.isEmpty()) {
            throw Words.refusal("BadNetworkName");
        }
        if (name.equals(Target.DEVNET) || find(name).isPresent()) {
            throw Words.refusal("BadNetworkName.taken");
        }
        return name;
    }

    /** A web address with nothing but a path after its host. */
    public static URI explorer(String typed) {
        try {
            URI uri = new URI(typed.strip());
            if (Set.of("http", "https").contains(String.valueOf(uri.getScheme()))
                    && uri.getHost() != null
                    && uri.getUserInfo() == null
                    && uri.getQuery() == null
                    && uri.getFragment() == null) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // Not passed on as the cause: an RPC URL may have been pasted here.
        }
        throw Words.refusal("BadUrl.explorer");
    }

    /** Tests the URLs, and from then on expects the chain that they are on now. Blocks. */
    public Network add(String title, List<Endpoint> endpoints, Optional<URI> explorer) {
        Saved saved = new Saved(
                nameFor(title),
                Untrusted.line(title),
                test(endpoints).chainId(),
                endpoints.stream().map(Endpoint::reveal).toList(),
                explorer.map(URI::toString).orElse(""));
        change(networks -> Stream.concat(networks, Stream.of(saved)));
        return restore(saved);
    }

    public void remove(Network network) {
        change(networks -> networks.filter(saved -> !saved.name().equals(network.name())));
    }

    /** A network that has no name but its URL's host. */
    Network at(Endpoint endpoint, long chainId) {
        return presets.describe("", endpoint.toString(), chainId, List.of(endpoint), Optional.empty());
    }

    private Probe probe(Endpoint endpoint) {
        try (Node node = new Node(endpoint)) {
            long chainId = node.chainId();
            return new Probe(
                    chainId, node.head().number(), at(endpoint, chainId).realMoney());
        }
    }

    private Optional<Network> find(String name) {
        return all().stream().filter(network -> network.name().equals(name)).findFirst();
    }

    private Network restore(Saved saved) {
        return presets.describe(
                saved.name(),
                saved.title(),
                saved.chainId(),
                saved.urls().stream().map(Endpoint::parse).toList(),
                Optional.of(saved.explorer()).filter(url -> !url.isEmpty()).map(Networks::explorer));
    }

    private void change(UnaryOperator<Stream<Saved>> change) {
        update(stored -> new Stored(
                stored.current(), change.apply(stored.networks().stream()).toList()));
    }

    private void update(UnaryOperator<Stored> change) {
        file.update(lock, () -> change.apply(read()));
    }

    private Stored read() {
        return file.read().orElse(new Stored(Target.DEVNET, List.of()));
    }
}
