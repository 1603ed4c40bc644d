package groundswell.app.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.web.Html;
import groundswell.app.web.LoopbackServer;
import groundswell.app.web.SystemBrowser;
import groundswell.app.web.WebDocument;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/**
 * Passes one request at a time to the wallet in a browser tab, and opens that tab if there is none. The tab must have the
 * app's leave just before it prompts, and gets it once. So a request that has not begun was certainly not sent, and fails
 * with a {@link Refusal}.
 */
public final class WalletBridge implements AutoCloseable {
    private static final int USUAL_PORT = 41_846;

    /**
     * @param poll the longest that a tab is kept waiting for news
     * @param silence after which a tab counts as closed
     * @param answer the longest that a person is given
     */
    record Limits(Duration poll, Duration silence, Duration answer) {
        static final Limits USUAL = new Limits(Duration.ofSeconds(4), Duration.ofSeconds(12), Duration.ofMinutes(5));
    }

    /** With the wallet's name as it gives it, which may be empty. */
    public record Connection(Address account, String wallet) {}

    private static final class Request {
        final ObjectNode json;
        final Instant deadline;
        final CompletableFuture<JsonNode> answer = new CompletableFuture<>();
        boolean hasHadATab;
        boolean hasBegun;

        Request(ObjectNode json, Instant deadline) {
            this.json = json;
            this.deadline = deadline;
        }

        boolean isNamedIn(JsonNode body, String field) {
            return json.get("id").equals(body.get(field));
        }
    }

    private final Limits limits;
    private final InstantSource clock;
    private volatile Consumer<URI> browser = SystemBrowser::open;
    private Optional<LoopbackServer> server = Optional.empty();
    private Optional<Request> current = Optional.empty();

    /** When the tab last asked for news. Empty if there is none, or it has yet to open. */
    private Optional<Instant> lastHeard = Optional.empty();

    private boolean isClosed;

    public WalletBridge() {
        this(Limits.USUAL, InstantSource.system());
    }

    WalletBridge(Limits limits, InstantSource clock) {
        this.limits = limits;
        this.clock = clock;
    }

    /** How a tab is opened. It must not block. */
    public void openWith(Consumer<URI> opener) {
        browser = opener;
    }

    /** Has the person pick a wallet and an account. Blocks. */
    public Connection connect() {
        JsonNode answer = await(ask("connect", Words.text("bridge.connect"), JsonNodeFactory.instance.objectNode()));
        return new Connection(
                Address.parse(answer.path("result").asText()),
                Untrusted.line(answer.path("wallet").asText()));
    }

    /** Stops waiting for a connection or a signature. */
    public synchronized void withdraw() {
        current.filter(request -> !request.json.get("kind").asText().equals("send"))
                .ifPresent(request -> fail(request, Words.refusal("Declined.here")));
    }

    @Override
    public void close() {
        Optional<LoopbackServer> running;
        synchronized (this) {
            isClosed = true;
            current.ifPresent(request -> lose(request, "bridge.closed"));
            running = server;
        }
        running.ifPresent(LoopbackServer::close);
    }

    /** Fails with a {@link Failure}. */
    synchronized CompletableFuture<JsonNode> ask(String kind, String title, ObjectNode details) {
        if (isClosed || current.isPresent()) {
            return CompletableFuture.failedFuture(
                    Words.refusal("WalletUnavailable", Words.text(isClosed ? "bridge.closed" : "bridge.busy")));
        }
        Request request = new Request(
                details.put("id", UUID.randomUUID().toString())
                        .put("kind", kind)
                        .put("title", title),
                clock.instant().plus(limits.answer()));
        current = Optional.of(request);
        if (lastHeard.isEmpty() || isSilent()) {
            invite(request);
        }
        notifyAll();
        Thread watcher = new Thread(() -> watch(request), "wallet-bridge");
        watcher.setDaemon(true);
        watcher.start();
        return request.answer;
    }

    static JsonNode await(CompletableFuture<JsonNode> answer) {
        try {
            return answer.join();
        } catch (CompletionException failed) {
            throw failed.getCause() instanceof Failure failure ? failure : failed;
        }
    }

    private void invite(Request request) {
        request.hasHadATab = true;
        lastHeard = Optional.empty();
        try {
            server = server.or(() -> Optional.of(start()));
            browser.accept(server.get().invite());
        } catch (Failure noTab) {
            fail(request, new Refusal(noTab.name(), noTab.getMessage()));
        }
    }

    private LoopbackServer start() {
        String title = Words.text("web.bridge.title");
        WebDocument page = new WebDocument(
                "bridge",
                "bridge",
                List.of("'self'"),
                Html.of("<title>{}</title>", title),
                Html.of(WebDocument.template("bridge"), WebDocument.brand(), title),
                NullNode.instance);
        return new LoopbackServer(
                USUAL_PORT,
                page,
                Map.of("/next", this::next, "/begin", this::begin, "/answer", this::answer, "/leave", this::leave));
    }

    private synchronized void watch(Request request) {
        while (!request.answer.isDone()) {
            if (clock.instant().isAfter(request.deadline)) {
                lose(request, "bridge.timeUp");
            } else if (isSilent()) {
                tabGone(request);
            } else if (!pause(Duration.ofMillis(100))) {
                lose(request, "bridge.closed");
            }
        }
        finish(request);
    }

    /** Answers once the request is another than the tab knows, or after a while. */
    private synchronized JsonNode next(JsonNode body) {
        lastHeard = Optional.of(clock.instant());
        long until = System.nanoTime() + limits.poll().toNanos();
        String known = body.path("known").asText();
        boolean goesOn = true;
        while (goesOn
                && known.equals(
                        current.map(request -> request.json.get("id").asText()).orElse(""))) {
            goesOn = !isClosed && until - System.nanoTime() > 0 && pause(Duration.ofNanos(until - System.nanoTime()));
        }
        current.filter(request -> request.isNamedIn(body, "known")).ifPresent(request -> request.hasHadATab = true);
        return current.<JsonNode>map(request -> request.json).orElse(NullNode.instance);
    }

    private synchronized JsonNode begin(JsonNode body) {
        Optional<Request> waiting = current.filter(
                request -> request.isNamedIn(body, "id") && !request.hasBegun && !request.answer.isDone());
        waiting.ifPresent(request -> request.hasBegun = true);
        return BooleanNode.valueOf(waiting.isPresent());
    }

    private synchronized JsonNode answer(JsonNode body) {
        current.filter(request -> request.isNamedIn(body, "id")).ifPresent(request -> {
            String reason = body.path("reason").asText();
            String message = Untrusted.excerpt(body.path("message").asText(), 400);
            if (request.hasBegun && body.path("result").isTextual()) {
                finish(request);
                request.answer.complete(body);
            } else if (reason.equals("declined")) {
                fail(request, Words.refusal("Declined"));
            } else {
                fail(
                        request,
                        request.hasBegun && !reason.equals("unsent")
                                ? Words.failure("WalletSilent", message)
                                : Words.refusal(
                                        "WalletUnavailable",
                                        message.isEmpty() ? Words.text("bridge.nothingSent") : message));
            }
        });
        return NullNode.instance;
    }

    private synchronized JsonNode leave(JsonNode body) {
        lastHeard = Optional.empty();
        current.ifPresent(this::tabGone);
        return NullNode.instance;
    }

    /** A tab that had closed unnoticed before this request is replaced. One that the person closed on it is their answer. */
    private void tabGone(Request request) {
        if (request.hasHadATab || request.hasBegun) {
            lastHeard = Optional.empty();
            lose(request, "bridge.tabClosed");
        } else {
            invite(request);
        }
    }

    private boolean isSilent() {
        return lastHeard
                .filter(then -> clock.instant().isAfter(then.plus(limits.silence())))
                .isPresent();
    }

    private void lose(Request request, String whyKey) {
        String why = Words.text(whyKey);
        fail(
                request,
                request.hasBegun
                        ? Words.failure("WalletSilent", why)
                        : Words.refusal("WalletUnavailable", why + " " + Words.text("bridge.nothingSent")));
    }

    private void fail(Request request, Failure failure) {
        finish(request);
        request.answer.completeExceptionally(failure);
    }

    private void finish(Request request) {
        current = current.filter(other -> !other.equals(request));
        notifyAll();
    }

    /** False if the thread was interrupted. */
    @SuppressWarnings("WaitNotInLoop") // Each caller loops.
    private boolean pause(Duration longest) {
        try {
            wait(Math.max(1, longest.toMillis()));
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
