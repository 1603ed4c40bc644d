package groundswell.app.ui.model;

import groundswell.wallet.Address;
import java.net.URI;
import java.util.Optional;

/** Links into the network's block explorer. There are none on a network without one, such as the devnet. */
public record Explorer(Services services) {
    public record Link(URI address, Host host) {
        public void open() {
            host.browse(address);
        }
    }

    public Optional<Link> account(Address address) {
        return services.session()
                .network()
                .flatMap(network -> network.linkTo(address))
                .map(this::link);
    }

    public Optional<Link> transaction(String hash) {
        return services.session()
                .network()
                .flatMap(network -> network.linkToTransaction(hash))
                .map(this::link);
    }

    private Link link(URI address) {
        return new Link(address, services.host());
    }
}
