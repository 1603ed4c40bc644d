package groundswell.app.devnet;

import groundswell.app.words.Words;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Patience;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/** An anvil process, which may have been started by another of ours. */
record Anvil(ProcessIdentity process, int port) {
    private static final String HOST = "127.0.0.1";
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Returns before it listens, so that the caller can note it down first. */
    static Anvil spawn(int port, ChainFiles files, Instant genesis) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        program().toString(),
                        "--host=" + HOST,
                        "--port=" + port,
                        "--no-cors",
                        // Its banner lists private keys.
                        "--quiet",
                        "--chain-id=" + Devnet.CHAIN_ID,
                        "--timestamp=" + genesis.getEpochSecond(),
                        "--enable-tx-gas-limit",
                        "--dump-state=" + files.stateAtExit(),
                        // Only on its way out, which has no option of its own.
                        "--state-interval=" + Duration.ofDays(365).toSeconds(),
                        "--cache-path=" + files.state().resolveSibling("scratch"))
                .redirectErrorStream(true)
                .redirectOutput(files.log().toFile());
        if (Files.exists(files.state())) {
            builder.command().add("--load-state=" + files.state());
        }
        Process process = builder.start();
        process.getOutputStream().close();
        return new Anvil(ProcessIdentity.of(process.toHandle()), port);
    }

    String url() {
        return "http://" + HOST + ":" + port;
    }

    Node node() {
        return new Node(Endpoint.parse(url()));
    }

    boolean isRunning() {
        return process.running().isPresent();
    }

    /** False if it ended instead. */
    boolean awaitReady() {
        Node node = node();
        return Patience.await(PATIENCE, () -> Optional.of(isRunning() && node.chainId() == Devnet.CHAIN_ID))
                .orElse(false);
    }

    /** Asks first where the system can, which Windows cannot. Anvil then saves its state on the way out. */
    void stop() {
        process.running().ifPresent(handle -> {
            handle.destroy();
            if (Patience.await(PATIENCE, () -> Optional.of(true).filter(ended -> !isRunning()))
                    .isEmpty()) {
                handle.destroyForcibly();
            }
        });
    }

    /** A package names the folder of its own copy; a checkout has the one that npm installed. */
    private static Path program() {
        boolean windows = System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith("windows");
        Path program = Optional.ofNullable(System.getProperty("groundswell.tools"))
                .map(Path::of)
                .orElseGet(() -> Path.of(System.getProperty("groundswell.home", "."), "node_modules", ".groundswell"))
                .resolve(windows ? "anvil.exe" : "anvil");
        if (!Files.isExecutable(program)) {
            throw Words.failure("NoAnvil", program);
        }
        return program;
    }
}
