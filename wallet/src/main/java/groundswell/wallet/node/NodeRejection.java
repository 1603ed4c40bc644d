package groundswell.wallet.node;

/** The node understood a request and turned it down. */
public final class NodeRejection extends NodeFailure {
    private static final long serialVersionUID = 1L;

    NodeRejection(String reason) {
        super("NodeRejected", "The node turned the request down: " + reason);
    }
}
