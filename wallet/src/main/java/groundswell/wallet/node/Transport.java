package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpClient;
import java.time.Duration;

/** Carries one message to a node and its reply back, once. */
interface Transport extends AutoCloseable {
    Duration CONNECT_TIMEOUT = Duration.ofSeconds(4);
    HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();

    /** Its body is a missing node if it was not JSON. */
    record Reply(int status, JsonNode body) {}

    Reply exchange(JsonNode message, Duration timeout);

    @Override
    default void close() {}
}
