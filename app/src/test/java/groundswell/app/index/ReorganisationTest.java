package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the index read from blocks that are gone must go too. */
@Timeout(180)
class ReorganisationTest {
    private Session session;
    private TestChain on;
    private Fund fund;
    private Campaign campaign;
    private Signer backer;

    @BeforeEach
    void indexAPledge(@TempDir Path folder) {
        session = Session.open(new DataFolder(folder), new Target.Embedded());
        on = new TestChain(session.devnet().orElseThrow());
        fund = Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH);
        campaign = on.launch(fund, on.account(), "10");
        backer = on.backer(campaign, "1");
        assertPledges("1");
    }

    @AfterEach
    void close() {
        session.close();
    }

    @Test
    void aPledgeAndALaunchInReplacedBlocksDisappear() {
        on.pledge(backer, campaign, "2");
        on.launch(fund, backer, "5");
        Board before = board();
        assertThat(before.campaigns()).hasSize(2);

        on.rpc().result("anvil_reorg", 2, List.of());

        assertThat(board().block()).isEqualTo(before.block());
        assertThat(board().epoch()).isNotEqualTo(before.epoch());
        assertPledges("1");
        on.backer(campaign, "4");
        assertPledges("1", "4");
    }

    @Test
    void aResetEmptiesTheBoardAndOldEventsStayOutOfANewCampaignOfTheSameNumber() {
        session.resetDevnet();
        assertThat(board().campaigns()).isEmpty();

        campaign = on.launch(fund, on.account(), "20");
        on.backer(campaign, "7");

        assertPledges("7");
    }

    @Test
    void aCommandAfterAResetDoesNotTakeTheOldChainsHistoryFromTheFile() {
        session.resetDevnet();
        campaign = on.launch(fund, on.account(), "20");
        backer = on.backer(campaign, "7");

        try (Index command = new Index(on.chain().node(), session.folder().index("devnet"))) {
            assertThat(command.history(on.seenBy(backer, campaign)).backers())
                    .containsExactly(new History.Backer(backer.address(), Asset.ETH.of("7")));
        }
    }

    private Board board() {
        return session.index().board(List.of(fund), Address.ZERO);
    }

    private void assertPledges(String... amounts) {
        Campaign onChain = on.campaigns().find(fund, campaign.number(), Address.ZERO);
        assertThat(board().campaigns()).containsExactly(onChain);
        History history = session.index().history(onChain);
        assertThat(history.complete()).isTrue();
        assertThat(history.events())
                .filteredOn(event -> event.type().equals("Pledge"))
                .map(event -> event.amount().orElseThrow().plain())
                .containsExactly(amounts);
    }
}
