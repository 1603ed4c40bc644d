package groundswell.app.devnet;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Covers;
import groundswell.app.index.History;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoContentTest {
    @TempDir
    Path folder;

    @Test
    void fillsANewChainWithCampaignsInEveryPhaseOnce() {
        try (Session session = Session.open(new DataFolder(folder), new Target.Embedded())) {
            Devnet devnet = session.devnet().orElseThrow();
            devnet.fill(progress -> {});
            devnet.fill(progress -> {});

            List<Campaign> campaigns = campaigns(session);
            Instant now = session.chain().node().now();
            assertThat(campaigns).hasSameSizeAs(DemoCampaign.all());
            assertThat(campaigns.stream().map(campaign -> campaign.phase(now))).contains(Phase.values());
            for (Campaign campaign : campaigns) {
                History history = session.index().history(campaign);
                assertThat(history.complete()).isTrue();
                assertThat(history.backers()).hasSize((int) campaign.state().backers());
                assertThat(Covers.isShowable(
                                session.index().description(campaign).cover()))
                        .isTrue();
            }
        }
    }

    @Test
    void fillsAChainThatIsAlreadyInUse() {
        try (Session session = Session.open(new DataFolder(folder), new Target.Embedded())) {
            Devnet devnet = session.devnet().orElseThrow();
            devnet.skip(Duration.ofDays(3));
            devnet.fill(progress -> {});

            Instant now = session.chain().node().now();
            assertThat(campaigns(session).stream().map(campaign -> campaign.phase(now)))
                    .contains(Phase.UPCOMING, Phase.OPEN, Phase.CLAIMABLE, Phase.CLAIMED, Phase.FAILED);
        }
    }

    private static List<Campaign> campaigns(Session session) {
        return session.index().board(session.contracts().all(), Address.ZERO).campaigns();
    }
}
