package groundswell.bench;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.Main;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.web3j.utils.Numeric;

/**
 * Launches a campaign, opens its page, and times pledges to it from their sending. Arguments: the data folder, the
 * number of pledges, the window's time between polls in milliseconds, and the URL unless it is the devnet.
 */
final class Pledges {
    static final String SCREEN = "screen";
    static final String BARE = "bare";

    private static final String BACKER = "0x" + "2".repeat(40);
    private static final String CONTRACT = SeededChain.FUND.address().hex();
    private static final int REST_MILLIS = 200;

    /** Notes when each message of a subscription comes, and does not read it. */
    private static final class BareClient implements WebSocket.Listener {
        final BlockingQueue<Long> arrivals = new LinkedBlockingQueue<>();

        @Override
        public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence text, boolean last) {
            if (last) {
                arrivals.add(System.nanoTime());
            }
            socket.request(1);
            return null;
        }
    }

    private final String url;

    private Pledges(String url) {
        this.url = url;
    }

    public static void main(String[] args) {
        boolean remote = args.length > 3;
        Onlooker.watch(
                Onlooker.CARD,
                onlooker -> new Pledges(remote ? args[3] : devnetUrl(Path.of(args[0])))
                        .play(onlooker, Integer.parseInt(args[1]), Long.parseLong(args[2])));
        Main.main(new String[] {remote ? DataFolders.REMOTE : DataFolders.DEVNET, "--data-dir=" + args[0]});
    }

    private static String devnetUrl(Path data) throws IOException {
        return "http://127.0.0.1:"
                + BenchAnvil.JSON
                        .readTree(data.resolve("devnet/running.json").toFile())
                        .findValue("port");
    }

    private void play(Onlooker onlooker, int pledges, long pollMillis) throws IOException, InterruptedException {
        long number = launch(onlooker);
        onlooker.see(shown -> shown.lookup("#raised") != null);

        BareClient bare = new BareClient();
        HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(url.replace("http", "ws")), bare)
                .join()
                .sendText(BenchAnvil.JSON.writeValueAsString(BenchAnvil.request("eth_subscribe", "newHeads")), true)
                .join();
        bare.arrivals.take();
        TimeUnit.SECONDS.sleep(1);

        for (int i = 0; i < pledges; i++) {
            // Spreads the pledges evenly over the time between two polls, the worst moment included.
            TimeUnit.MILLISECONDS.sleep(REST_MILLIS + pollMillis * i / pledges);
            Amount total = Asset.ETH.of(Integer.toString(i + 1));
            CompletableFuture<Long> drawn =
                    onlooker.wish(Onlooker.text("#raised", Words.amounts().exact(total)));
            BigInteger one = Asset.ETH.of("1").units();
            String data = CrowdFund.pledgeMany(List.of(new CrowdFund.Share(number, one)), "", "");
            long sent = System.nanoTime();
            send(one, data);
            Figure.print(SCREEN + i, Onlooker.await(drawn) - sent);
            Figure.print(BARE + i, bare.arrivals.take() - sent);
        }
    }

    /** Opens its page, and gives its number. */
    private long launch(Onlooker onlooker) throws IOException, InterruptedException {
        call("anvil_impersonateAccount", BACKER);
        call(
                "anvil_setBalance",
                BACKER,
                Numeric.encodeQuantity(Asset.ETH.of("1000").units()));
        long now = Long.decode(
                call("eth_getBlockByNumber", "pending", false).path("timestamp").asText());
        String title = "Timed at " + now;
        CrowdFund.Terms terms = new CrowdFund.Terms(
                Asset.ETH.of("500").units(),
                0,
                now + Duration.ofDays(30).toSeconds(),
                Address.ZERO.hex(),
                false,
                false,
                title,
                "About it",
                Cover.NONE);
        String tx = send(BigInteger.ZERO, CrowdFund.launchWith(terms));
        onlooker.see(Onlooker.text(Onlooker.TITLE, title));
        onlooker.open(title);
        return Numeric.toBigInt(call("eth_getTransactionReceipt", tx)
                        .at("/logs/1/data")
                        .asText()
                        .substring(0, 66))
                .longValueExact();
    }

    private String send(BigInteger value, String data) throws IOException, InterruptedException {
        return call(
                        "eth_sendTransaction",
                        Map.of(
                                "from",
                                BACKER,
                                "to",
                                CONTRACT,
                                "value",
                                Numeric.encodeQuantity(value),
                                "data",
                                data,
                                "gas",
                                "0x80000"))
                .asText();
    }

    private JsonNode call(String method, Object... params) throws IOException, InterruptedException {
        return BenchAnvil.batch(url, List.of(BenchAnvil.request(method, params)))
                .get(0);
    }
}
