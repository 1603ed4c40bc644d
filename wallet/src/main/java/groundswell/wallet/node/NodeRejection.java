package groundswell.wallet.node;

/** The node understood a request and turned it down. */
public sealed class NodeRejection extends NodeFailure permits TooWide, NotYet, Pruned, BatchTooBig {
    private static final long serialVersionUID = 1L;

    NodeRejection(String reason) {
        super("NodeRejected", "The node turned the request down: " + reason);
    }
}
