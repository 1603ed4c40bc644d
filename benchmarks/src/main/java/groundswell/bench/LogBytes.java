package groundswell.bench;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.NoSuchAlgorithmException;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;

/** The baseline that fetches a contract's logs and drops them. Arguments: URL, contract, last block, blocks a call. */
final class LogBytes {
    private static final String QUERY = """
            {"jsonrpc":"2.0","id":1,"method":"eth_getLogs",\
            "params":[{"address":"%s","fromBlock":"0x%x","toBlock":"0x%x"}]}""";
    // The least that 200,000 logs can come to; an error or an empty list is far less.
    private static final long LEAST_BYTES = 100_000_000;

    private LogBytes() {}

    public static void main(String[] args) throws IOException, InterruptedException, NoSuchAlgorithmException {
        long start = System.nanoTime();
        // The client is set up like the product's.
        System.setProperty("jdk.httpclient.bufsize", Integer.toString(128 << 10));
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(SSLContext.getInstance("TLS"))
                .sslParameters(new SSLParameters())
                .build();
        long span = Long.parseLong(args[3]);
        long bytes = 0;
        for (long last = Long.parseLong(args[2]); last >= 0; last -= span) {
            String query = QUERY.formatted(args[1], Math.max(0, last - span + 1), last);
            HttpResponse<Void> reply = client.send(
                    HttpRequest.newBuilder(URI.create(args[0]))
                            .header("Content-Type", "application/json")
                            .POST(HttpRequest.BodyPublishers.ofString(query))
                            .build(),
                    HttpResponse.BodyHandlers.discarding());
            bytes += reply.headers().firstValueAsLong("Content-Length").orElseThrow();
        }
        Figure.since("fetch", start);
        Figure.require("All the bytes came", bytes > LEAST_BYTES, true);
    }
}
