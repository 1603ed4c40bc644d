package groundswell.wallet.node;

import groundswell.wallet.Sentences;
import java.util.OptionalLong;

/** The node's rate limit was reached. It is no rejection, because it says nothing about the request. */
final class RateLimited extends NodeFailure {
    private static final long serialVersionUID = 1L;

    private final long perSecond;

    RateLimited(Endpoint endpoint, OptionalLong perSecond) {
        super("NodeUnavailable", Sentences.text("error.NodeUnavailable.busy", endpoint));
        this.perSecond = perSecond.orElse(0);
    }

    OptionalLong perSecond() {
        return perSecond > 0 ? OptionalLong.of(perSecond) : OptionalLong.empty();
    }
}
