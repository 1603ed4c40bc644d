package groundswell.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Page;
import groundswell.contracts.Query;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Anvil's replies about the campaign with 100,000 pledges, from which those of a chain that repeats them are made. */
final class Recording {
    private static final int BLOCKS = SeededChain.PLEDGES / SeededChain.PLEDGES_A_BLOCK;
    // A template is cut at this character, and the first letter of each piece says what goes before it.
    private static final String HOLE = "~";

    private final JsonNode head;
    private final String page;
    private final Summary campaign;
    private final String launch;
    private final List<String[]> templates = new ArrayList<>();

    Recording(BenchAnvil anvil) throws IOException, InterruptedException {
        Query<Page<Summary>> query = CrowdFund.page(1, 1, Address.ZERO.hex());
        head = anvil.call("eth_getBlockByNumber", "latest", false);
        page = anvil.call("eth_call", Map.of("to", SeededChain.FUND.address().hex(), "data", query.data()), "latest")
                .asText();
        campaign = query.read(page).orElseThrow().items().get(0);
        launch = items(logs(anvil, SeededChain.LAUNCH_BLOCK));
        for (long block = SeededChain.LAUNCH_BLOCK + 1; block <= lastBlock(1); block++) {
            JsonNode logs = logs(anvil, block);
            for (JsonNode each : logs) {
                ObjectNode log =
                        ((ObjectNode) each).put("blockNumber", HOLE + "n").put("blockTimestamp", HOLE + "t");
                if (log.get("topics").size() == 2) {
                    log.put("data", HOLE + (log.get("data").asText().equals("0x" + word(block)) ? "w" : "p"));
                }
            }
            templates.add(items(logs).split(HOLE, -1));
        }
    }

    JsonNode head(int copies) {
        return head.<ObjectNode>deepCopy().put("number", hex(lastBlock(copies)));
    }

    String page(int copies) {
        BigInteger pledged = campaign.pledged();
        return page.replace(word(pledged), word(pledged.multiply(BigInteger.valueOf(copies))))
                .replace(word(lastBlock(1)), word(lastBlock(copies)));
    }

    /** Appends the items of a JSON array. */
    void logs(long first, long last, StringBuilder out) {
        for (long block = Math.max(first, SeededChain.LAUNCH_BLOCK); block <= last; block++) {
            if (block == SeededChain.LAUNCH_BLOCK) {
                out.append(launch);
            } else {
                fill(block, out);
            }
            out.append(block < last ? "," : "");
        }
    }

    private void fill(long block, StringBuilder out) {
        String[] pieces = templates.get((int) ((block - SeededChain.LAUNCH_BLOCK - 1) % BLOCKS));
        String number = hex(block);
        String time = hex(campaign.launchedAt() + block);
        String own = "0x" + word(block);
        String previous = "0x" + word(block - 1);
        out.append(pieces[0]);
        for (int i = 1; i < pieces.length; i++) {
            String value = switch (pieces[i].charAt(0)) {
                case 'n' -> number;
                case 't' -> time;
                case 'w' -> own;
                default -> previous;
            };
            out.append(value).append(pieces[i].substring(1));
        }
    }

    private static long lastBlock(int copies) {
        return SeededChain.LAUNCH_BLOCK + (long) BLOCKS * copies;
    }

    private static JsonNode logs(BenchAnvil anvil, long block) throws IOException, InterruptedException {
        return anvil.call("eth_getLogs", Map.of("fromBlock", hex(block), "toBlock", hex(block)));
    }

    private static String items(JsonNode array) {
        StringJoiner items = new StringJoiner(",");
        array.forEach(item -> items.add(item.toString()));
        return items.toString();
    }

    private static String hex(long number) {
        return "0x" + Long.toHexString(number);
    }

    private static String word(Number number) {
        return "%064x".formatted(number);
    }
}
