package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** One POST for each message. Redirects are not followed, since they would take the URL's secrets elsewhere. */
final class HttpTransport implements Transport {
    private final Endpoint endpoint;
    private final int maxBytes;

    HttpTransport(Endpoint endpoint, int maxBytes) {
        this.endpoint = endpoint;
        this.maxBytes = maxBytes;
    }

    @Override
    public Reply exchange(JsonNode message, Duration timeout, boolean bulkLogs) {
        HttpRequest.Builder request = HttpRequest.newBuilder(endpoint.uri())
                .timeout(timeout)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(message.toString()));
        endpoint.credentials().ifPresent(credentials -> request.header("Authorization", "Basic " + credentials));
        BoundedBodySubscriber body = new BoundedBodySubscriber(timeout, maxBytes);
        try {
            HttpResponse<byte[]> response = HttpClients.to(endpoint).send(request.build(), headers -> body);
            return new Reply(response.statusCode(), parse(response.body(), bulkLogs));
        } catch (IOException | IllegalArgumentException e) {
            throw body.overflowed() ? TooWide.reply() : Unreachable.after(endpoint, e);
        } catch (InterruptedException e) {
            throw Ticker.cancelled();
        }
    }

    private static JsonNode parse(byte[] body, boolean bulkLogs) {
        try {
            return bulkLogs ? LogReplyParser.parse(body) : FailoverService.JSON.readTree(body);
        } catch (IOException e) {
            return FailoverService.JSON.missingNode();
        }
    }
}
