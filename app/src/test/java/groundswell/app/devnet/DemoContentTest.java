package groundswell.app.devnet;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.cover.CoverPictures;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Lineup;
import groundswell.app.funding.Project;
import groundswell.app.funding.Reward;
import groundswell.app.funding.Rewards;
import groundswell.app.funding.Round;
import groundswell.app.funding.Standings;
import groundswell.app.index.History;
import groundswell.app.index.Index;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.contracts.Phase;
import groundswell.contracts.RoundPhase;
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
    void fillsANewChainWithCampaignsInEveryPhaseAndTwoRoundsOnce() {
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
                assertThat(CoverPictures.pixels(
                                session.index().description(campaign).cover()))
                        .isPresent();
            }
            assertSampleRounds(session);
            assertSampleRewards(session);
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
            assertSampleRounds(session);
        }
    }

    private static void assertSampleRewards(Session session) {
        Rewards rewards = new Rewards(session.chain(), token -> false);
        Instant now = session.chain().node().now();
        Address first = SampleAccount.PLAYABLE.get(0).address();
        List<Campaign> seen =
                session.index().board(session.contracts().all(), first).campaigns();
        assertThat(seen.stream().flatMap(campaign -> rewards.find(campaign).stream()))
                .extracting(reward -> reward.stage(now))
                .containsExactlyInAnyOrder(Reward.Stage.COLLECTABLE, Reward.Stage.PROMISED);
        assertThat(rewards.due(first, seen, now)).hasSize(1);
    }

    private static void assertSampleRounds(Session session) {
        Index index = session.index();
        Instant now = session.chain().node().now();
        List<Round> rounds = index.board(
                        session.contracts().all(), SampleAccount.creator(1).address())
                .rounds();
        assertThat(rounds).extracting(round -> round.phase(now)).containsExactly(RoundPhase.FINALIZED, RoundPhase.OPEN);
        for (Round round : rounds) {
            assertThat(index.history(round).complete()).isTrue();
            assertThat(index.description(round).story()).endsWith("This is a sample round.");
            for (Project project : index.projects(round).admitted()) {
                assertThat(index.description(project).story()).endsWith("This is a sample project.");
                assertThat(CoverPictures.pixels(index.description(project).cover()))
                        .isPresent();
            }
        }

        Lineup finished = index.projects(rounds.get(0));
        assertThat(finished.admitted())
                .extracting(project -> project.state().collected())
                .containsExactly(true, false, true, true);
        assertThat(finished.round().due(now))
                .isEqualTo(finished.admitted().get(1).due(now));

        Lineup open = index.projects(rounds.get(1));
        Standings standings = new Standings(open);
        assertThat(open.round().isViewersOwn()).isTrue();
        assertThat(Duration.between(now, open.round().end()).toDays()).isEqualTo(10);
        assertThat(open.waiting()).hasSize(1);
        assertThat(open.admitted()).extracting(Project::donors).containsExactly(16L, 9L, 7L, 3L, 5L, 1L);
        assertThat(open.round().largestMatch()).contains(standings.match(1));
        assertThat(standings.match(1)).isGreaterThan(standings.match(2));
        assertThat(standings.match(6).isZero()).isTrue();
    }

    private static List<Campaign> campaigns(Session session) {
        return session.index().board(session.contracts().all(), Address.ZERO).campaigns();
    }
}
