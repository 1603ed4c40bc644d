package groundswell.wallet.node;

import java.util.OptionalLong;

/** The node takes fewer calls in one batch. */
final class BatchTooBig extends NodeRejection {
    private static final long serialVersionUID = 1L;

    private final long allowedCalls;

    BatchTooBig(String reason, OptionalLong allowedCalls) {
        super(reason);
        this.allowedCalls = allowedCalls.orElse(0);
    }

    /** Always fewer than were refused, whatever the node says. */
    int sizeAfter(int refused) {
        return allowedCalls > 0 && allowedCalls < refused ? (int) allowedCalls : refused / 2;
    }
}
