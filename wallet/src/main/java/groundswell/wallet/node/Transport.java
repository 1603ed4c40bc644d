package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;

/** Carries one message to a node and its reply back, once. */
interface Transport extends AutoCloseable {
    Duration CONNECT_TIMEOUT = Duration.ofSeconds(4);

    /** Its body is a missing node if it was not JSON. */
    record Reply(int status, JsonNode body) {}

    /** With {@code bulkLogs} the result is for {@link LogReplyParser}, and so need not be a tree. */
    Reply exchange(JsonNode message, Duration timeout, boolean bulkLogs);

    @Override
    default void close() {}
}
