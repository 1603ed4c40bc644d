package groundswell.app.session;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.app.devnet.Devnet;
import groundswell.app.words.Words;
import groundswell.wallet.node.Endpoint;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The network that the user asked for. */
public sealed interface Target {
    /** The chain that the app runs itself. */
    record Embedded() implements Target {}

    /** A node elsewhere. Without an expected chain id, the node's is taken. */
    record Remote(String title, Endpoint endpoint, OptionalLong chainId) implements Target {}

    /** From the options {@code --network} and {@code --rpc}. With both, the URL must serve that network. */
    static Target of(Optional<String> network, Optional<String> rpc) {
        record Preset(String name, String title, long chainId, String url) {}

        Optional<Endpoint> endpoint = rpc.map(Endpoint::parse);
        if (network.isEmpty() || network.get().equals("devnet")) {
            OptionalLong chainId = network.isEmpty() ? OptionalLong.empty() : OptionalLong.of(Devnet.CHAIN_ID);
            return endpoint.<Target>map(found -> new Remote(found.toString(), found, chainId))
                    .orElseGet(Embedded::new);
        }
        List<Preset> presets;
        try (InputStream in = Target.class.getResourceAsStream("/groundswell/networks.json")) {
            presets = new ObjectMapper().readValue(in, new TypeReference<List<Preset>>() {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Preset preset = presets.stream()
                .filter(candidate -> candidate.name().equals(network.get()))
                .findFirst()
                .orElseThrow(() -> Words.refusal(
                        "UnknownNetwork",
                        String.join(", ", presets.stream().map(Preset::name).toList())));
        return new Remote(
                preset.title(),
                endpoint.orElseGet(() -> Endpoint.parse(preset.url())),
                OptionalLong.of(preset.chainId()));
    }
}
