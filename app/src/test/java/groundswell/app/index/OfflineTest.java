package groundswell.app.index;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.funding.Lineup;
import groundswell.app.funding.Round;
import groundswell.app.index.Watcher.Told;
import groundswell.contracts.Cover;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.contracts.QuadraticFund;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class OfflineTest extends OnPublicEndpoint {
    @Test
    void allThatWasSeenIsThereWithNoCallAndTheFeedRecoversByItself() {
        createARoundWithAProject();
        window.poll(1);
        Told seen = window.last();
        Campaign campaign = window.campaigns().get(0);
        Round round = seen.snapshot().board().rounds().get(0);
        History history = window.index.history(campaign);
        Description story = window.index.description(campaign);
        Lineup projects = window.index.projects(round);
        base.goDown();
        base.forgetCalls();

        restart(base.url());

        assertThat(window.cached).map(Told::snapshot).containsExactly(seen.snapshot());
        assertThat(window.cached).map(Told::time).containsExactly(seen.time());
        assertThat(window.index.history(campaign)).isEqualTo(history);
        assertThat(window.index.description(campaign)).isEqualTo(story);
        assertThat(window.index.projects(round)).isEqualTo(projects);
        assertThat(projects.admitted()).hasSize(1);
        assertThat(base.calls()).isZero();

        window.poll(1);
        assertThat(window.failures).map(Failure::name).containsExactly("NodeUnreachable");
        scene.pledge(backer, 1, "2");
        base.heal();
        window.poll(1);
        assertThat(window.campaigns()).isEqualTo(scene.campaigns(backer));
        assertThat(window.cached).hasSize(1);
    }

    @Test
    void eachAccountIsHandedItsOwnReadingOrNone() {
        window.poll(1);
        Told backers = window.last();
        window.feed.viewAs(scene.creator());
        window.poll(1);
        assertThat(window.cached).isEmpty();
        base.goDown();

        window.feed.viewAs(backer);
        window.feed.viewAs(new Address("0x" + "1".repeat(40)));

        assertThat(window.cached).map(Told::snapshot).containsExactly(backers.snapshot());
    }

    @Test
    void aNodeThatFailsUnannouncedLeavesWhatIsCachedAndIsBlamedForTheRest() {
        window.poll(1);
        Campaign first = window.campaigns().get(0);
        History history = window.index.history(first);
        scene.launch("A garden");
        Campaign unread = scene.campaigns(backer).get(1);
        base.goDown();

        try (Watcher command = new Watcher(folder, scene.funds(), base.url())) {
            assertThat(command.index.history(first)).isEqualTo(history);
            assertThat(command.index.description(first).story()).isEqualTo("About A mural");
            assertFails("NodeUnreachable", () -> command.index.history(unread));
            assertFails("NodeUnreachable", () -> command.index.description(unread));
        }
    }

    private void createARoundWithAProject() {
        Address rounds = Funds.common(Fund.Kind.ROUNDS, Asset.ETH).address();
        long end = on.direct().node().now().getEpochSecond() + 100_000;
        QuadraticFund.Terms terms = new QuadraticFund.Terms(0, end, Formula.STANDARD, Matching.NO_CAP, BigInteger.ZERO);
        QuadraticFund.Description about = new QuadraticFund.Description("Our street", "", Cover.NONE);
        on.send(backer, Call.of(rounds, QuadraticFund.create(terms, about, List.of())));
        on.send(backer, Call.of(rounds, QuadraticFund.applyTo(1, about, backer.hex())));
    }
}
