package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.node.Call;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Blocks so full that windows are fetched ahead. */
class LongHistoryTest extends OnPublicEndpoint {
    private static final int BLOCKS = 5;
    private static final int PLEDGES_A_BLOCK = 500;
    private static final int EVENTS = 3 + BLOCKS * PLEDGES_A_BLOCK;

    @BeforeEach
    void crowdIn() {
        on.send(scene.creator(), Call.of(scene.fund().address(), CrowdFund.postUpdate(1, "Paint is here")));
        List<Address> crowd = new ArrayList<>();
        for (int i = 0; i < BLOCKS; i++) {
            crowd.add(on.account().address());
        }
        // The first two tie, and the others' totals have fewer digits but start with larger ones.
        List<Integer> steps = List.of(2, 2, 1, 1, 1);
        for (int i = 0; i < BLOCKS; i++) {
            BigInteger each = scene.fund().quant().step().multiply(BigInteger.valueOf(steps.get(i)));
            String data =
                    CrowdFund.pledgeMany(Collections.nCopies(PLEDGES_A_BLOCK, new CrowdFund.Share(1, each)), "", "");
            on.send(
                    crowd.get(i),
                    new Call(scene.fund().address(), each.multiply(BigInteger.valueOf(PLEDGES_A_BLOCK)), data));
        }
        base.limitLogsTo(1);
    }

    @Test
    void aSyncThatIsCalledOffGoesOnLaterAndItsSumsFollowTheChain() {
        Campaign campaign = campaign();
        List<Integer> percents = new ArrayList<>();

        assertThat(window.index.sync(campaign, percent -> percents.add(percent) && percents.size() < 3))
                .isFalse();
        assertThat(percents).hasSize(3).isSorted().doesNotHaveDuplicates();
        assertThat(window.index.newest(campaign, EVENTS)).hasSize(2 * PLEDGES_A_BLOCK);
        assertThat(window.index.backing(campaign, 3, Progress.UNWATCHED)).isEmpty();

        assertThat(window.index.sync(campaign, Progress.UNWATCHED)).isTrue();
        assertThat(window.index.updates(campaign, 5)).extracting(Activity::text).containsExactly("Paint is here");
        assertSumsMatchTheChain(EVENTS);

        scene.unpledge(campaign());
        assertSumsMatchTheChain(EVENTS + 1);

        on.rpc().result("anvil_reorg", 1, List.of());
        assertSumsMatchTheChain(EVENTS);
    }

    @Test
    void anEmptyWindowThatWasFetchedAheadProvesNothing() {
        Campaign campaign = campaign();

        // The window that is being fetched ahead, or the next, comes back empty.
        boolean whole = window.index.sync(campaign, percent -> {
            base.emptyLogs(percent > 0 ? 99 : 0);
            return true;
        });
        assertThat(whole).isFalse();

        base.heal();
        assertSumsMatchTheChain(EVENTS);
    }

    private Campaign campaign() {
        window.feed.refresh();
        window.poll(1);
        return window.campaigns().get(0);
    }

    private void assertSumsMatchTheChain(int events) {
        Campaign campaign = campaign();
        assertThat(window.index.sync(campaign, Progress.UNWATCHED)).isTrue();
        Backing backing = window.index.backing(campaign, 4, Progress.UNWATCHED).orElseThrow();
        History history = window.index.history(campaign);

        assertThat(history.events()).hasSize(events);
        assertThat(backing).isEqualTo(Backing.of(history, 4));
        List<BackerList.Row> rows = new ArrayList<>();
        window.index.eachBacker(campaign, rows::add);
        assertThat(rows).isEqualTo(BackerList.of(history).rows());
        assertThat(backing.backers()).isEqualTo(campaign.backers().orElseThrow());
        assertThat(backing.curve().get(backing.curve().size() - 1).pledged()).isEqualTo(campaign.pledged());
        assertThat(window.index.newest(campaign, 2))
                .containsExactly(
                        history.events().get(events - 1), history.events().get(events - 2));
    }
}
