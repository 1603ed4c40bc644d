package groundswell.wallet.node;

import groundswell.wallet.Sentences;

/** The node understood a request and turned it down. */
public sealed class NodeRejection extends NodeFailure
        permits TooWide, NotYet, Pruned, BatchTooBig, NoSuchMethod, AccountBusy {
    private static final long serialVersionUID = 1L;

    NodeRejection(String reason) {
        super("NodeRejected", Sentences.text("error.NodeRejected", reason));
    }
}
