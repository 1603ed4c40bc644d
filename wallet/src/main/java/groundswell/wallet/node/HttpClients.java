package groundswell.wallet.node;

import java.net.http.HttpClient;
import java.security.NoSuchAlgorithmException;
import java.util.Locale;
import java.util.Set;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;

/** The process's HTTP clients, each made at its first use. Setting up TLS is slow, and a local node needs none. */
final class HttpClients {
    private static final Set<String> PLAIN_SCHEMES = Set.of("http", "ws");
    private static final int BUFFER_BYTES = 128 << 10;

    private static final class Secure {
        static final HttpClient CLIENT = builder().build();
    }

    private static final class Plain {
        static final HttpClient CLIENT = builder()
                .sslContext(unusable())
                .sslParameters(new SSLParameters())
                .build();
    }

    private HttpClients() {}

    static HttpClient to(Endpoint endpoint) {
        return PLAIN_SCHEMES.contains(endpoint.uri().getScheme().toLowerCase(Locale.ROOT))
                ? Plain.CLIENT
                : Secure.CLIENT;
    }

    private static HttpClient.Builder builder() {
        // The usual 16 KB cut a long reply into many pieces, each handed from thread to thread. There is no setter.
        System.getProperties().putIfAbsent("jdk.httpclient.bufsize", Integer.toString(BUFFER_BYTES));
        return HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(Transport.CONNECT_TIMEOUT);
    }

    /** It is never initialised, so it refuses to make any connection. */
    private static SSLContext unusable() {
        try {
            return SSLContext.getInstance("TLS");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
