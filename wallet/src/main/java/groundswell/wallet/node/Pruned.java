package groundswell.wallet.node;

/** The node no longer keeps the logs or the state of a block. Another endpoint may. */
public final class Pruned extends NodeRejection {
    private static final long serialVersionUID = 1L;

    Pruned(String reason) {
        super(reason);
    }
}
