package groundswell.app.session;

import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.app.names.NameService;
import groundswell.app.web.WalletNetwork;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.node.Endpoint;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the app knows of chains, from {@code groundswell/networks.json}. */
record NetworkPresets(List<Preset> presets, Set<Long> testChains) {
    record Preset(
            String name,
            String title,
            long chainId,
            List<String> urls,
            URI explorer,
            List<Network.Faucet> faucets,
            List<String> tokens,
            NameService names) {}

    static NetworkPresets load() {
        try (InputStream in = NetworkPresets.class.getResourceAsStream("/groundswell/networks.json")) {
            return new ObjectMapper().readValue(in, NetworkPresets.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<Preset> of(long chainId) {
        return presets.stream().filter(preset -> preset.chainId() == chainId).findFirst();
    }

    List<Network> networks() {
        return presets.stream()
                .map(preset -> describe(
                        preset.name(),
                        preset.title(),
                        preset.chainId(),
                        preset.urls().stream().map(Endpoint::parse).toList(),
                        Optional.empty()))
                .toList();
    }

    /** A chain that has a preset gets its explorer, faucets and tokens, but never its URLs. */
    Network describe(String name, String title, long chainId, List<Endpoint> endpoints, Optional<URI> explorer) {
        Optional<Preset> known = of(chainId);
        return new Network(
                name,
                title,
                chainId,
                endpoints,
                explorer.or(() -> known.map(Preset::explorer)),
                known.map(Preset::faucets).orElse(List.of()),
                known.map(Preset::tokens).orElse(List.of()).stream()
                        .map(Address::new)
                        .toList(),
                !testChains.contains(chainId));
    }

    /** What anyone may be told of it. The title of a bare URL is its host, which is the user's own affair too. */
    WalletNetwork publicPart(Network network) {
        Optional<Preset> known = of(network.chainId());
        String title = network.name().isEmpty()
                ? Words.text("network.numbered", Long.toString(network.chainId()))
                : network.title();
        return new WalletNetwork(
                network.chainId(),
                known.map(Preset::title).orElse(title),
                known.map(Preset::urls).orElse(List.of()),
                network.explorer());
    }
}
