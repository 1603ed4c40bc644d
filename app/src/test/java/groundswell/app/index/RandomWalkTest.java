package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.Campaign;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.node.NodeFailure;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.web3j.crypto.Hash;

/** Whatever happens on the way, the index ends up equal to the chain. {@code -Dseed=N} takes another way. */
class RandomWalkTest extends OnPublicEndpoint {
    private static final int ACTIONS = 200;
    private static final Map<String, String> TYPES = Stream.of("Pledge", "Unpledge")
            .collect(Collectors.toMap(type -> Hash.sha3String(type + "(uint256,address,uint256)"), type -> type));

    private final Random random = new Random(Long.getLong("seed", 1));
    private final List<Address> backers =
            List.of(backer, on.account().address(), on.account().address());
    private long lastSafeBlock;
    private int reorganisations;
    private int restarts;
    private int faults;

    @Test
    void noEventIsLostOrDoubledAmidReorganisationsFaultsAndRestarts() {
        lastSafeBlock = on.head();
        for (int i = 0; i < ACTIONS; i++) {
            act();
            disturb();
            window.poll(random.nextInt(2));
            if (random.nextInt(4) == 0) {
                browse();
            }
        }

        base.heal();
        on.mine(1);
        // One round of the checks that take turns.
        window.poll(4 * scene.funds().size());

        assertThat(List.of(reorganisations, restarts, faults)).allMatch(count -> count >= 5);
        assertThat(window.failures).allMatch(failure -> failure instanceof NodeFailure);
        assertThat(window.campaigns()).isEqualTo(scene.campaigns(backer));
        for (Campaign campaign : window.campaigns()) {
            History history = window.index.history(campaign);
            assertThat(history.complete()).isTrue();
            assertThat(history.events().get(0).type()).isEqualTo("Launch");
            assertThat(history.events().stream().skip(1).map(RandomWalkTest::line))
                    .containsExactlyElementsOf(onChain(campaign));
            assertThat(window.index.backing(campaign, 9, Progress.UNWATCHED)).contains(Backing.of(history, 9));
            assertThat(window.index.description(campaign).story()).isEqualTo("About " + campaign.title());
        }
    }

    private void act() {
        Campaign campaign = pick(scene.campaigns(pick(backers)));
        int choice = random.nextInt(10);
        if (choice == 0) {
            scene.launch("Campaign " + random.nextInt(1_000_000));
        } else if (choice < 4 && !campaign.mine().isZero()) {
            scene.unpledge(campaign);
        } else {
            scene.pledge(campaign.viewer(), campaign.number(), "0.0" + (1 + random.nextInt(999)));
        }
    }

    private void disturb() {
        int choice = random.nextInt(24);
        switch (choice) {
            case 0, 1 -> {
                long depth = Math.min(1 + random.nextInt(6), on.head() - lastSafeBlock);
                on.rpc().result("anvil_reorg", depth, List.of());
                reorganisations++;
            }
            case 2, 3 -> {
                restart(base.url());
                restarts++;
            }
            case 4 -> base.lag(1 + random.nextInt(4));
            case 5 -> base.emptyLogs(1 + random.nextInt(8));
            case 6 -> base.dropConnections(1 + random.nextInt(5));
            case 7 -> base.garbleReplies(1 + random.nextInt(5));
            case 8 -> base.limitLogsTo(pick(List.of(5, 20, 200)));
            case 9, 10, 11 -> base.heal();
            case 12 -> on.mine(10);
            default -> {}
        }
        faults += choice >= 4 && choice <= 8 ? 1 : 0;
    }

    /** Reads what may by now be gone from the chain, as an open page does. */
    private void browse() {
        int place = random.nextInt(1_000);
        if (!window.current.isEmpty() && !window.campaigns().isEmpty()) {
            Campaign shown = window.campaigns().get(place % window.campaigns().size());
            try {
                window.index.history(shown);
                window.index.backing(shown, 9, Progress.UNWATCHED);
                window.index.description(shown);
            } catch (Failure failure) {
                assertThat(failure.name()).matches("Node.*|HistoryMissing");
            }
        }
    }

    /** From anvil's own logs, without the app's decoder. */
    private List<String> onChain(Campaign campaign) {
        Map<String, Object> filter = Map.of(
                "address", scene.fund().address().hex(),
                "fromBlock", "0x0",
                "topics", List.of(TYPES.keySet(), "0x%064x".formatted(campaign.number())));
        List<String> lines = new ArrayList<>();
        for (JsonNode log : on.rpc().result("eth_getLogs", filter)) {
            lines.add(line(
                    TYPES.get(log.at("/topics/0").asText()),
                    Long.decode(log.get("blockNumber").asText()),
                    log.get("transactionHash").asText(),
                    new BigInteger(log.get("data").asText().substring(2), 16)));
        }
        return lines;
    }

    private static String line(Activity event) {
        return line(
                event.type(),
                event.block(),
                event.tx(),
                event.amount().orElseThrow().units());
    }

    private static String line(String type, long block, String tx, BigInteger amount) {
        return type + " " + block + " " + tx + " " + amount;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
