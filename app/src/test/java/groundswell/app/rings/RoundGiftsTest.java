package groundswell.app.rings;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.index.Index;
import groundswell.app.testing.TestChain;
import groundswell.app.testing.TestRound;
import groundswell.contracts.Formula;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Signer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.web3j.crypto.Hash;

class RoundGiftsTest {
    private final TestChain on = TestChain.shared();

    @TempDir
    Path folder;

    @Test
    void onlyMatchedGiftsCountAlsoOnVersion1() {
        Signer listed = on.account(on.token().of("50"));
        TestRound round = TestRound.open(on, on.rounds(on.token()), Formula.STANDARD, 0, List.of(listed.address()));
        round.project();
        round.give(listed, 1, "10");
        round.give(listed, 1, "5");
        round.donors(1, "99");

        try (Index index = new Index(on.chain().node(), folder.resolve("index.sqlite"))) {
            assertThat(RoundGifts.read(index, round.seenBy(listed)).byProject())
                    .containsExactly(Map.of(listed.address(), round.amount("15")));
        }
    }

    @Test
    void aHistoryThatLacksAGiftIsRefusedEvenIfItsTrailIsWhole() {
        TestRound round = TestRound.open(on, on.rounds(on.token()));
        round.project();
        round.donors(1, "10", "20");
        String gift = Hash.sha3String("Gift(uint256,uint256,address,uint256,bool)");

        try (FaultyNode node = on.proxy();
                Index index = new Index(node.client(), folder.resolve("index.sqlite"))) {
            node.on(
                    "eth_getLogs",
                    request -> request.result(request.forward()
                            .get("result")
                            .valueStream()
                            .filter(log -> !log.at("/topics/0").asText().equals(gift))
                            .toList()));

            assertFails("HistoryIncomplete", () -> RoundGifts.read(index, round.seenBy(round.organiser())));
        }
    }
}
