package groundswell.wallet.node;

/** The node does not have a block yet. Behind a load balancer, that can be a block which it reported a moment ago. */
public final class NotYet extends NodeRejection {
    private static final long serialVersionUID = 1L;

    NotYet(String reason) {
        super(reason);
    }
}
