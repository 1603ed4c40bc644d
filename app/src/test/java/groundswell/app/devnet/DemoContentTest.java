package groundswell.app.devnet;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.cover.CoverPictures;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.Lineup;
import groundswell.app.funding.Project;
import groundswell.app.funding.Reward;
import groundswell.app.funding.Rewards;
import groundswell.app.funding.Round;
import groundswell.app.funding.Standings;
import groundswell.app.index.History;
import groundswell.app.index.Index;
import groundswell.app.rings.RoundCheck;
import groundswell.app.rings.RoundGifts;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.stages.Schedule;
import groundswell.app.stages.Schedule.State;
import groundswell.app.store.DataFolder;
import groundswell.contracts.Phase;
import groundswell.contracts.RoundPhase;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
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
    void fillsANewChainWithCampaignsInEveryPhaseAndThreeRoundsOnce() {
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
            assertSampleRounds(session, RoundPhase.FINALIZED, RoundPhase.ENDED, RoundPhase.OPEN);
            assertSampleRing(session);
            assertSampleRewards(session);
            assertSampleOptions(session);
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
            assertSampleRounds(session, RoundPhase.FINALIZED, RoundPhase.OPEN);
        }
    }

    private static void assertSampleOptions(Session session) {
        Index index = session.index();
        Instant now = session.chain().node().now();
        List<Campaign> all = index.board(
                        session.contracts().all(), SampleAccount.PLAYABLE.get(1).address())
                .campaigns();

        // The list begins with the open ones, four to a row.
        List<Campaign> open = all.stream()
                .filter(campaign -> campaign.phase(now) == Phase.OPEN)
                .toList();
        assertThat(open).hasSize(4).allMatch(Campaign::hasFairFinish).anyMatch(Campaign::hasStages);
        Campaign game = all.get(6);
        assertThat(game.title()).startsWith("Low Tide");
        assertThat(game.tiers()).map(tier -> tier.placesLeft().orElse(-1)).containsExactly(-1L, 1L, 0L);
        assertThat(index.comments(game, 9))
                .map(comment -> comment.account().orElseThrow().equals(game.creator()))
                .contains(true, false);
        assertThat(index.versions(game))
                .map(version -> version.description().story().contains("one to four players"))
                .containsExactly(false, true);

        Schedule oven = all.get(4).schedule(now);
        assertThat(oven.lines())
                .map(Schedule.Line::state)
                .containsExactly(State.PAID, State.CLAIMABLE, State.HELD, State.HELD);
        assertThat(Duration.between(now, oven.first(State.HELD).orElseThrow().opens())
                        .toDays())
                .isEqualTo(3);
        assertThat(oven.leavers()).isOne();
        assertThat(oven.onLeaving().map(Amount::plain)).contains("425");

        assertThat(all)
                .filteredOn(campaign -> campaign.hasStages() && campaign.phase(now) == Phase.CLAIMED)
                .map(Campaign::creator)
                .containsExactly(SampleAccount.PLAYABLE.get(0).address());
        assertThat(all)
                .filteredOn(campaign -> campaign.phase(now) == Phase.FAILED)
                .singleElement()
                .matches(failed -> CampaignAction.REFUND.isOpen(failed, now));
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

    private static void assertSampleRing(Session session) {
        Index index = session.index();
        List<Round> rounds =
                index.board(session.contracts().all(), Address.ZERO).rounds();
        assertThat(rounds.get(1).isInReview(session.chain().node().now())).isTrue();
        assertThat(rounds)
                .extracting(
                        round -> RoundCheck.of(RoundGifts.read(index, round)).standingOut())
                .containsExactly(0L, 1L, 0L);
    }

    private static void assertSampleRounds(Session session, RoundPhase... phases) {
        Index index = session.index();
        Instant now = session.chain().node().now();
        List<Round> rounds = index.board(
                        session.contracts().all(), SampleAccount.creator(1).address())
                .rounds();
        assertThat(rounds).extracting(round -> round.phase(now)).containsExactly(phases);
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

        Lineup open = index.projects(rounds.get(rounds.size() - 1));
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
