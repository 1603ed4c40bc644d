package groundswell.app.index;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.Campaign;
import groundswell.app.testing.Scene;
import groundswell.contracts.CampaignOptions;
import groundswell.contracts.CampaignOptions.StageTerms;
import groundswell.contracts.CampaignOptions.TierTerms;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.Reverted;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.web3j.crypto.Hash;

/** Whatever happens on the way, the index ends up equal to the chain. {@code -Dseed=N} takes another way. */
class RandomWalkTest extends OnPublicEndpoint {
    private static final int ACTIONS = 200;
    private static final Duration PACE = Duration.ofHours(5);
    // No deadline or stage falls near a multiple of the pace, so a call that was just tried out goes through.
    private static final Duration LENGTH = Duration.ofMinutes(3 * 24 * 60 + 20);
    private static final TierTerms TIER = new TierTerms(Asset.ETH.of("0.02").units(), 2, 0, "A mug", "");
    private static final CampaignOptions OPTIONS = new CampaignOptions(
            true,
            List.of(
                    new StageTerms(30, 0, ""),
                    new StageTerms(30, PACE.toSeconds() * 4, ""),
                    new StageTerms(40, PACE.toSeconds() * 12, "")),
            List.of(TIER));
    private static final Map<String, String> TYPES = Stream.of(
                    "Pledge(uint256,address,uint256)",
                    "Unpledge(uint256,address,uint256)",
                    "PledgeFor(uint256,address,uint256)",
                    "Leave(uint256,address,uint256)",
                    "Refund(uint256,address,uint256)",
                    "GoalReached(uint256,uint256)",
                    "ClaimStages(uint256,uint256,uint256)",
                    "ChooseTier(uint256,address,uint256)",
                    "AddTier(uint256,uint256)",
                    "GiveBack(uint256)",
                    "Comment(uint256,address,uint256,string)",
                    "Revise(uint256,uint256,string,bytes)")
            .collect(Collectors.toMap(Hash::sha3String, signature -> signature.substring(0, signature.indexOf('('))));
    private static final Set<String> ENDING_IN_AN_AMOUNT =
            Set.of("Pledge", "Unpledge", "PledgeFor", "Leave", "Refund", "GoalReached", "ClaimStages");

    private record Attempt(Address from, Call call) {}

    private final Random random = new Random(Long.getLong("seed", 1));
    private final List<Address> backers =
            List.of(backer, on.account().address(), on.account().address());
    private long lastSafeBlock;
    private int reorganisations;
    private int restarts;
    private int faults;

    RandomWalkTest() {
        super(Scene::onNewestVersion);
    }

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
        Set<String> met = new HashSet<>();
        for (Campaign campaign : window.campaigns()) {
            History history = window.index.history(campaign);
            history.events().forEach(event -> met.add(event.type()));
            assertThat(history.complete()).isTrue();
            assertThat(history.events().get(0).type()).isEqualTo("Launch");
            assertThat(history.events().stream().skip(1).map(RandomWalkTest::line))
                    .containsExactlyElementsOf(onChain(campaign));
            assertThat(window.index.backing(campaign, 9, Progress.UNWATCHED)).contains(Backing.of(history, 9));
            List<String> stories = stories(campaign);
            assertThat(window.index.versions(campaign))
                    .map(version -> version.description().story())
                    .isEqualTo(stories);
            assertThat(window.index.description(campaign).story()).isEqualTo(stories.get(stories.size() - 1));
        }
        assertThat(met).containsAll(TYPES.values());
    }

    private void act() {
        on.rpc().result("evm_increaseTime", PACE.toSeconds());
        List<Campaign> campaigns = scene.campaigns(pick(backers));
        if (random.nextInt(10) > 0) {
            for (Attempt attempt : attempts(campaigns.subList(Math.max(0, campaigns.size() - 3), campaigns.size()))) {
                if (isAccepted(attempt)) {
                    on.send(attempt.from(), attempt.call());
                    return;
                }
            }
        }
        scene.launch("Campaign " + random.nextInt(1_000_000), "0.05", LENGTH, OPTIONS);
    }

    /** In a random order. What is always possible is seldom among them, or it would crowd out the rest. */
    private List<Attempt> attempts(List<Campaign> campaigns) {
        List<Attempt> attempts = new ArrayList<>();
        for (Campaign campaign : campaigns) {
            long id = campaign.number();
            Address viewer = campaign.viewer();
            BigInteger amount = Asset.ETH.of("0.0" + (1 + random.nextInt(999))).units();
            if (campaign.phase(on.direct().node().now()) == Phase.OPEN) {
                attempts.add(attempt(viewer, amount, CrowdFund.pledge(id, amount)));
                attempts.add(attempt(viewer, amount, CrowdFundOptions.pledgeTier(id, amount, 1, "", "")));
                attempts.add(attempt(
                        viewer,
                        amount,
                        CrowdFundOptions.pledgeFor(id, pick(backers).hex(), amount)));
                attempts.add(
                        attempt(viewer, CrowdFund.unpledge(id, campaign.mine().units())));
                attempts.add(attempt(scene.creator(), CrowdFundOptions.addTier(id, TIER)));
            } else {
                attempts.add(attempt(viewer, CrowdFundOptions.leaveTo(id, viewer.hex(), BigInteger.ZERO)));
                attempts.add(attempt(viewer, CrowdFund.refund(id)));
                attempts.add(attempt(scene.creator(), CrowdFund.claim(id)));
            }
            if (random.nextInt(4) == 0) {
                attempts.add(attempt(scene.creator(), CrowdFundOptions.giveBack(id)));
                attempts.add(attempt(
                        viewer,
                        CrowdFundOptions.refundMany(
                                        id, backers.stream().map(Address::hex).toList())
                                .data()));
                attempts.add(attempt(viewer, CrowdFundOptions.comment(id, "Hello")));
                attempts.add(attempt(
                        scene.creator(), CrowdFundOptions.revise(id, "Story" + random.nextInt(1_000_000), Cover.NONE)));
            }
        }
        Collections.shuffle(attempts, random);
        return attempts;
    }

    private Attempt attempt(Address from, String data) {
        return attempt(from, BigInteger.ZERO, data);
    }

    private Attempt attempt(Address from, BigInteger value, String data) {
        return new Attempt(from, new Call(scene.fund().address(), value, data));
    }

    private boolean isAccepted(Attempt attempt) {
        try {
            return on.direct().node().estimateGas(attempt.from(), attempt.call()) > 0;
        } catch (Reverted refused) {
            return false;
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

    private List<String> onChain(Campaign campaign) {
        return logs(campaign)
                .map(log -> {
                    String data = log.get("data").asText();
                    return line(
                            type(log),
                            Long.decode(log.get("blockNumber").asText()),
                            log.get("transactionHash").asText(),
                            () -> new BigInteger(data.substring(data.length() - 64), 16));
                })
                .toList();
    }

    private List<String> stories(Campaign campaign) {
        Stream<String> revised = logs(campaign)
                .filter(log -> type(log).equals("Revise"))
                .map(log -> new String(
                        HexFormat.of().parseHex(log.get("data").asText().substring(2)), US_ASCII))
                .map(data -> data.replaceFirst("(?s).*(Story\\d+).*", "$1"));
        return Stream.concat(Stream.of("About " + campaign.title()), revised).toList();
    }

    /** From anvil's own logs, without the app's decoder. */
    private Stream<JsonNode> logs(Campaign campaign) {
        Map<String, Object> filter = Map.of(
                "address", scene.fund().address().hex(),
                "fromBlock", "0x0",
                "topics", List.of(TYPES.keySet()));
        String id = "0x%064x".formatted(campaign.number());
        // A refund has the campaign in its data, as the classic contract's does.
        return StreamSupport.stream(on.rpc().result("eth_getLogs", filter).spliterator(), false)
                .filter(log -> log.at(type(log).equals("Refund") ? "/data" : "/topics/1")
                        .asText()
                        .startsWith(id));
    }

    private static String type(JsonNode log) {
        return TYPES.get(log.at("/topics/0").asText());
    }

    private static String line(Activity event) {
        return line(
                event.type(),
                event.block(),
                event.tx(),
                () -> event.amount().orElseThrow().units());
    }

    private static String line(String type, long block, String tx, Supplier<BigInteger> amount) {
        return type + " " + block + " " + tx + (ENDING_IN_AN_AMOUNT.contains(type) ? " " + amount.get() : "");
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
