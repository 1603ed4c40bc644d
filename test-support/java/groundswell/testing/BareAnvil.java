package groundswell.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** An anvil with nothing on it and nothing saved, for a test that needs another chain than the devnet. */
public final class BareAnvil implements AutoCloseable {
    private static final String READY = "Listening on ";

    private final Process process;
    private final RawRpc rpc;

    public BareAnvil(long chainId, String... options) {
        String program = System.getProperty("os.name").startsWith("Windows") ? "anvil.exe" : "anvil";
        Path path = Path.of(System.getProperty("groundswell.home", "."), "node_modules", ".groundswell", program);
        ProcessBuilder builder = new ProcessBuilder(
                        path.toString(),
                        "--host=127.0.0.1",
                        "--port=0",
                        "--no-cors",
                        "--enable-tx-gas-limit",
                        // Or it writes old states to the home folder.
                        "--prune-history=256",
                        "--chain-id=" + chainId)
                .redirectErrorStream(true);
        builder.command().addAll(List.of(options));
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        BufferedReader output = process.inputReader(StandardCharsets.UTF_8);
        String line = output.lines()
                .filter(text -> text.startsWith(READY))
                .findFirst()
                .orElseThrow();
        rpc = new RawRpc("http://" + line.substring(READY.length()).strip());
        rpc.result("anvil_setLoggingEnabled", false);
        Thread drain = new Thread(() -> drain(output), "anvil output");
        drain.setDaemon(true);
        drain.start();
    }

    public RawRpc rpc() {
        return rpc;
    }

    public long head() {
        return Long.decode(rpc.result("eth_blockNumber").asText());
    }

    /** Mining would take hours, so a copy of the last block with a higher number is loaded instead. */
    public void jump(long blocks) {
        long last = head();
        ObjectNode state = dump();
        ObjectNode copy = RawRpc.JSON.createObjectNode();
        for (JsonNode block : state.get("blocks")) {
            if (Long.decode(block.at("/header/number").asText()) == last) {
                copy = (ObjectNode) block;
            }
        }
        String number = "0x" + Long.toHexString(last + blocks);
        copy.withObject("/header").put("number", number);
        copy.putArray("transactions");
        state.putArray("blocks").add(copy);
        state.putArray("transactions");
        state.putObject("accounts");
        state.withObject("/block").put("number", number);
        state.put("best_block_number", last + blocks);
        rpc.result(
                "anvil_loadState",
                "0x" + HexFormat.of().formatHex(state.toString().getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private ObjectNode dump() {
        byte[] packed =
                HexFormat.of().parseHex(rpc.result("anvil_dumpState").asText().substring(2));
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return (ObjectNode) RawRpc.JSON.readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void drain(BufferedReader output) {
        try (output) {
            output.transferTo(Writer.nullWriter());
        } catch (IOException ended) {
            // The process is gone.
        }
    }
}
