package groundswell.wallet.node;

import groundswell.wallet.Sentences;
import java.net.ConnectException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpTimeoutException;
import java.util.concurrent.TimeoutException;

/** No reply came. It keeps no cause, since a cause may name the whole URL. */
final class Unreachable extends NodeFailure {
    private static final long serialVersionUID = 1L;

    private final boolean worthRetrying;
    private final boolean timedOut;

    Unreachable(Endpoint endpoint, boolean worthRetrying) {
        this(endpoint, worthRetrying, false);
    }

    private Unreachable(Endpoint endpoint, boolean worthRetrying, boolean timedOut) {
        super("NodeUnreachable", Sentences.text("error.NodeUnreachable", endpoint));
        this.worthRetrying = worthRetrying;
        this.timedOut = timedOut;
    }

    /** A dropped connection is often a one-off. A closed port is not, and a time-out has taken long enough. */
    static Unreachable after(Endpoint endpoint, Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException) {
                return new Unreachable(endpoint, false);
            }
            if (cause instanceof HttpTimeoutException || cause instanceof TimeoutException) {
                return new Unreachable(endpoint, false, true);
            }
        }
        return new Unreachable(endpoint, true);
    }

    /** Whether the request left, and its reply took too long. */
    boolean timedOut() {
        return timedOut;
    }

    boolean worthRetrying() {
        return worthRetrying;
    }
}
