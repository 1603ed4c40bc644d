package groundswell.app.session;

import groundswell.wallet.node.Endpoint;

/** The network that the user asked for. */
public sealed interface Target permits Target.Embedded, Target.Url, Network {
    /** The name that {@code --network} has for the embedded chain. */
    String DEVNET = "devnet";

    /** The chain that the app runs itself. */
    record Embedded() implements Target {}

    /** A node whose chain is not known until it has been asked. */
    record Url(Endpoint endpoint) implements Target {}
}
