package groundswell.app.session;

import groundswell.wallet.Address;
import groundswell.wallet.node.Endpoint;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/**
 * A chain elsewhere, and the ways to reach it.
 *
 * @param name what {@code --network} calls it
 * @param endpoints the first is preferred, and the others stand in for it
 * @param tokens those that have contracts at the common addresses
 * @param realMoney true for every chain that is not known to be a test chain
 */
public record Network(
        String name,
        String title,
        long chainId,
        List<Endpoint> endpoints,
        Optional<URI> explorer,
        List<Faucet> faucets,
        List<Address> tokens,
        boolean realMoney)
        implements Target {

    public record Faucet(String title, URI url) {}

    public Optional<URI> linkTo(Address address) {
        return link("address/" + address);
    }

    public Optional<URI> linkToTransaction(String hash) {
        return link("tx/" + hash);
    }

    Network through(Endpoint only) {
        return new Network(name, title, chainId, List.of(only), explorer, faucets, tokens, realMoney);
    }

    /** The paths are those of EIP-3091, which explorers share. */
    private Optional<URI> link(String path) {
        return explorer.map(base -> URI.create(base.toString().replaceAll("/+$", "") + "/" + path));
    }
}
