package groundswell.app.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import groundswell.app.devnet.Devnet;
import groundswell.testing.RawRpc;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Asset;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.web3j.utils.Numeric;

/**
 * A real browser, one for the whole run, that can reach this machine only. Without one a test is skipped, or fails if
 * {@code chromium.required} is true. A script error or a breach of a page's policy fails the test.
 */
public final class Chromium implements BeforeEachCallback, AfterEachCallback {
    private static final List<String> PROGRAMS = List.of(
            "chromium",
            "chromium-browser",
            "google-chrome",
            "/Applications/Chromium.app/Contents/MacOS/Chromium",
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome");

    private static BufferedReader answers;
    private static Writer commands;

    private final List<Tab> tabs = new ArrayList<>();
    private final List<HttpServer> hosts = new ArrayList<>();

    /** A key in a wallet that we did not write, which is on this chain. */
    public record Wallet(String key, long chainId, String rpcUrl) {
        /** Of a new account on the devnet, with 100 ETH. */
        public static Wallet on(TestChain chain) {
            byte[] secret = new byte[32];
            new SecureRandom().nextBytes(secret);
            Wallet wallet = new Wallet(
                    Numeric.toHexString(secret), Devnet.CHAIN_ID, chain.devnet().url());
            chain.setEth(wallet.address(), Asset.ETH.of("100"));
            return wallet;
        }

        public Signer signer() {
            return Key.fromHex(key);
        }

        public Address address() {
            return signer().address();
        }

        public Wallet onChain(long other) {
            return new Wallet(key, other, rpcUrl);
        }
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        start();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        List<String> faults =
                tabs.stream().flatMap(tab -> tab.takeFaults().stream()).toList();
        tabs.forEach(Tab::close);
        hosts.forEach(host -> host.stop(0));
        tabs.clear();
        hosts.clear();
        assertThat(faults).isEmpty();
    }

    /** Puts the file on a plain web host. */
    public URI host(Path file) {
        try {
            byte[] page = Files.readAllBytes(file);
            HttpServer host = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
            host.createContext("/", exchange -> {
                try (exchange) {
                    exchange.getResponseHeaders().set("Content-Type", "text/html");
                    exchange.sendResponseHeaders(200, page.length);
                    exchange.getResponseBody().write(page);
                }
            });
            host.start();
            hosts.add(host);
            return URI.create("http://127.0.0.1:" + host.getAddress().getPort() + "/");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With no wallet. */
    public Tab open(URI address) {
        return open(address, Map.of());
    }

    public Tab open(URI address, Wallet wallet) {
        return open(address, Map.of("wallet", wallet));
    }

    public Tab openIn(String locale, URI address) {
        return open(address, Map.of("locale", locale));
    }

    public Tab openWithoutScript(URI address) {
        return open(address, Map.of("hasScript", false));
    }

    static synchronized JsonNode ask(int tab, String action, Object... values) {
        try {
            commands.write(
                    RawRpc.JSON.writeValueAsString(Map.of("tab", tab, "action", action, "values", values)) + "\n");
            commands.flush();
            JsonNode answer =
                    RawRpc.JSON.readTree(Objects.requireNonNull(answers.readLine(), "The browser's driver ended"));
            return answer.has("error")
                    ? fail(action + ": " + answer.get("error").asText())
                    : answer.get("result");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Tab open(URI address, Map<String, Object> changes) {
        Map<String, Object> options =
                new HashMap<>(Map.of("url", address.toString(), "width", 1440, "locale", "en-US", "hasScript", true));
        options.putAll(changes);
        Tab tab = new Tab(ask(-1, "open", options).asInt());
        tabs.add(tab);
        return tab;
    }

    /** The driver ends, and the browser with it, when this process does. */
    private static synchronized void start() throws IOException {
        if (commands != null) {
            return;
        }
        String message = "This test needs Chromium on the PATH. On Debian: sudo apt install chromium";
        Path program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> PROGRAMS.stream().map(Path.of(folder)::resolve))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> {
                    System.err.println("Skipped: " + message);
                    return Boolean.getBoolean("chromium.required") ? fail(message) : abort(message);
                });
        Path driver = Path.of(System.getProperty("groundswell.home"), "app/src/test/web/driver.js");
        Process process = new ProcessBuilder("node", driver.toString(), program.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        answers = process.inputReader(StandardCharsets.UTF_8);
        commands = process.outputWriter(StandardCharsets.UTF_8);
    }
}
