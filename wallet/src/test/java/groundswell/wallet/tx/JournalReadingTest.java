package groundswell.wallet.tx;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How often the journal's folder is listed, which takes longer with every payment ever made. */
class JournalReadingTest extends OnJournal {
    private final AtomicInteger listings = new AtomicInteger();

    @BeforeEach
    void countListings() {
        wallet = Pipeline.through(node.client(), new FolderJournal(journal) {
            @Override
            List<Path> files() {
                listings.incrementAndGet();
                return super.files();
            }
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLookWithNothingToAskListsItOnce(boolean thorough) throws IOException {
        pay(wallet, "1");
        pay(wallet, "2");
        rpc.result("anvil_mine", 64);
        wallet.tracker().refresh();
        Path damaged = Files.writeString(journal.resolve("damaged.json"), "");
        listings.set(0);

        Journal.Listing seen = wallet.tracker().refreshAndList(thorough);

        assertThat(listings).hasValue(1);
        assertThat(seen.transactions()).map(Transaction::nonce).containsExactly(1L, 0L);
        assertThat(seen.damaged()).containsExactly(damaged);
    }

    @Test
    void aLookGivesWhatItHasJustLearnedOrElseWhatWasLastKnown() {
        holdBlocks();
        leftWaiting(plan(wallet, "1"));
        mine();

        node.on("eth_getTransactionReceipt", request -> request.error(-32000, "not now"));
        assertThat(wallet.tracker().refreshAndList(false).transactions())
                .map(Transaction::isPending)
                .containsExactly(true);

        node.heal();
        assertThat(wallet.tracker().refreshAndList(false).transactions())
                .map(Transaction::isPending)
                .containsExactly(false);
    }

    @Test
    void eachPollForAReceiptListsItOnce() {
        holdBlocks();
        AtomicInteger polls = new AtomicInteger();
        node.on("eth_getTransactionReceipt", request -> {
            if (polls.incrementAndGet() == 4) {
                mine();
            }
            return request.forward();
        });

        wallet.sender().send(plan(wallet, "1"), payer, step -> "", (step, tx) -> listings.set(0));

        assertThat(polls).hasValueGreaterThanOrEqualTo(4);
        assertThat(listings).hasValue(polls.get());
    }
}
