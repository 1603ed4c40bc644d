package groundswell.wallet.node;

import groundswell.wallet.Sentences;
import java.net.ConnectException;
import java.net.http.HttpTimeoutException;
import java.util.concurrent.TimeoutException;

/** No reply came. It keeps no cause, since a cause may name the whole URL. */
final class Unreachable extends NodeFailure {
    private static final long serialVersionUID = 1L;

    private final boolean worthRetrying;

    Unreachable(Endpoint endpoint, boolean worthRetrying) {
        super("NodeUnreachable", Sentences.text("error.NodeUnreachable", endpoint));
        this.worthRetrying = worthRetrying;
    }

    /** A dropped connection is often a one-off. A closed port is not, and a time-out has taken long enough. */
    static Unreachable after(Endpoint endpoint, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ConnectException
                    || cause instanceof HttpTimeoutException
                    || cause instanceof TimeoutException) {
                return new Unreachable(endpoint, false);
            }
        }
        return new Unreachable(endpoint, true);
    }

    boolean worthRetrying() {
        return worthRetrying;
    }
}
