package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Lineup;
import groundswell.app.funding.Project;
import groundswell.app.funding.ProjectDraft;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundDraft;
import groundswell.app.testing.TestChain;
import groundswell.app.testing.TestRound;
import groundswell.contracts.Cover;
import groundswell.contracts.Formula;
import groundswell.contracts.QuadraticFund;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a chain of its own, since it is reorganised. */
class RoundIndexTest {
    private static final String LOGS = "eth_getLogs";
    private static final Cover COVER = new Cover(new byte[] {1, 2, 3});

    private static TestChain on;

    private final FaultyNode node = on.proxy();
    private final Fund fund = on.rounds(Asset.ETH);
    private final Signer donor = on.account();
    private TestRound round;
    private Index index;

    @BeforeAll
    static void startChain(@TempDir Path folder) {
        on = new TestChain(Devnet.open(folder, false));
    }

    @AfterAll
    static void stopChain() {
        on.devnet().close();
    }

    @BeforeEach
    void open(@TempDir Path folder) {
        index = new Index(node.client(), folder.resolve("index.sqlite"));
        RoundDraft draft = new RoundDraft(
                "Our street",
                "For\033 all",
                COVER,
                Optional.empty(),
                on.inDays(9),
                Formula.PROPORTIONAL,
                600_000,
                Asset.ETH.of("0.5"),
                List.of(donor.address()));
        round = TestRound.create(on, fund, draft);
    }

    @AfterEach
    void close() {
        index.close();
        node.close();
    }

    @Test
    void roundsAndProjectsNeedNoLogsAndShowEachViewerTheirOwnPart() {
        Signer sponsor = round.sponsor("10");
        Signer payout = round.project();
        round.apply(donor, ProjectDraft.plain("Waiting"));
        round.give(donor, 1, "2");
        round.endAndFinalize();
        Fund campaigns = on.launch(on.fund(Asset.ETH), donor, "5").fund();

        for (Signer viewer : List.of(donor, sponsor, payout)) {
            Board board = index.board(List.of(campaigns, fund), viewer.address());
            assertThat(board.campaigns()).hasSize(1);
            assertThat(board.rounds()).containsExactly(round.seenBy(viewer));
            assertThat(index.projects(board.rounds().get(0))).isEqualTo(round.lineup(viewer));
        }
        assertThat(node.requests(LOGS)).isZero();
    }

    @Test
    void theBoardFollowsGiftsAndProjectsComeWithTheRoundOfTheirBlock() {
        round.project();
        Round earlier = current();

        round.give(donor, 1, "2");

        Lineup lineup = index.projects(earlier);
        assertThat(lineup.round()).isEqualTo(current()).isNotEqualTo(earlier);
        assertThat(lineup.round().donated())
                .isEqualTo(lineup.admitted().get(0).mine())
                .isEqualTo(round.amount("2"));
    }

    @Test
    void aFloodOfApplicationsCostsNoFurtherCallsAndHidesNoAdmittedProject() {
        String application = QuadraticFund.applyTo(
                round.number(), new QuadraticFund.Description("Spam", "", Cover.NONE), Address.ZERO.hex());
        on.send(donor, Call.of(fund.address(), application));
        long fewCalls = callsForProjects();
        for (int i = 1; i < 105; i++) {
            on.send(donor, Call.of(fund.address(), application));
        }
        round.act(round.organiser(), (rounds, seen) -> rounds.admit(seen, List.of(105L, 2L)));

        assertThat(callsForProjects()).isEqualTo(fewCalls);
        Lineup lineup = index.projects(current(), 3);
        assertThat(lineup.waiting()).extracting(Project::number).containsExactly(1L, 3L, 4L);
        assertThat(lineup.admitted()).extracting(Project::number).containsExactly(2L, 105L);
        assertThat(index.projects(current()).waiting()).hasSize(103);

        round.act(
                round.organiser(),
                (rounds, seen) ->
                        rounds.admit(seen, LongStream.range(3, 105).boxed().toList()));
        assertThat(index.projects(current()).admitted()).hasSize(104);
    }

    @Test
    void aRoundAndEachProjectHaveTheirOwnDescription() {
        round.apply(donor, new ProjectDraft("Bees", "Three hives", Cover.NONE, Optional.empty()));
        round.apply(donor, ProjectDraft.plain("Bench"));
        round.apply(donor, new ProjectDraft("Mural", "", COVER, Optional.empty()));

        assertThat(index.projects(current()).waiting())
                .map(project -> index.description(project))
                .containsExactly(
                        new Description("Three hives", Cover.NONE), Description.NONE, new Description("", COVER));
        assertThat(index.description(current())).isEqualTo(new Description("For all", COVER));
    }

    @Test
    void aHistoryNamesProjectsAndAdmitsWhatTheNodeWithholds() {
        Signer sponsor = round.sponsor("10");
        Signer payout = round.project();
        round.give(donor, 1, "2");
        round.endAndFinalize();
        round.collect(payout);
        node.on(LOGS, request -> request.result(List.of()));
        assertThat(index.history(current()).complete()).isFalse();
        node.heal();

        History history = index.history(current());

        assertThat(history.complete()).isTrue();
        assertThat(index.sync(current(), Progress.UNWATCHED)).isTrue();
        assertThat(index.newest(current(), 1))
                .containsExactly(history.events().get(history.events().size() - 1));
        assertThat(history.events())
                .map(RoundIndexTest::brief)
                .containsExactly(
                        "Create",
                        "ListDonors",
                        "Fund 10",
                        "Apply #1",
                        "Admit #1",
                        "Gift #1 2",
                        "Finalize 6",
                        "Payout #1 8",
                        "Collect 8");
        Address organiser = round.organiser().address();
        assertThat(history.events().stream().flatMap(event -> event.account().stream()))
                .containsExactly(
                        organiser,
                        organiser,
                        sponsor.address(),
                        organiser,
                        organiser,
                        donor.address(),
                        payout.address());
    }

    @Test
    void whatHappenedInReplacedBlocksDisappears() {
        round.project();
        current();
        round.give(donor, 1, "2");
        round.apply(donor, new ProjectDraft("Bees", "Three hives", Cover.NONE, Optional.empty()));
        TestRound.open(on, fund);
        assertThat(index.board(List.of(fund), donor.address()).rounds()).hasSize(2);
        assertThat(index.description(index.projects(current()).waiting().get(0)).story())
                .isEqualTo("Three hives");

        on.rpc().result("anvil_reorg", 3, List.of());

        assertThat(index.board(List.of(fund), donor.address()).rounds()).containsExactly(round.seenBy(donor));
        assertThat(current().donated().isZero()).isTrue();
        round.apply(donor, ProjectDraft.plain("Bench"));
        round.give(donor, 1, "3");
        assertThat(index.description(index.projects(current()).waiting().get(0)))
                .isEqualTo(Description.NONE);
        assertThat(index.history(current()).events())
                .map(RoundIndexTest::brief)
                .containsExactly("Create", "ListDonors", "Apply #1", "Admit #1", "Apply #2", "Gift #1 3");
    }

    @Test
    void theLastEventsCostNoMoreCallsThanTheirBlocks() {
        round.project();
        for (int gift = 1; gift <= 8; gift++) {
            round.give(donor, 1, Integer.toString(gift));
        }
        Round seen = current();
        node.on(LOGS, request -> {
            JsonNode range = request.param(0);
            return range.get("fromBlock").equals(range.get("toBlock"))
                    ? request.forward()
                    : request.error(-32000, "block range too wide");
        });

        assertThat(index.syncNewest(seen, 3)).isTrue();
        assertThat(index.newest(seen, 99))
                .map(RoundIndexTest::brief)
                .containsExactly("Gift #1 8", "Gift #1 7", "Gift #1 6");

        node.on(LOGS, request -> request.result(List.of()));
        assertThat(index.syncNewest(seen, 5)).isFalse();
        node.heal();
        assertThat(index.syncNewest(seen, 99)).isTrue();
        assertThat(index.history(seen).complete()).isTrue();
    }

    private long callsForProjects() {
        Round seen = current();
        long before = node.requests("eth_call");
        index.projects(seen, 3);
        return node.requests("eth_call") - before;
    }

    private Round current() {
        return index.board(List.of(fund), donor.address()).rounds().get(0);
    }

    private static String brief(Activity event) {
        String project = event.project().isPresent() ? " #" + event.project().getAsLong() : "";
        return (event.type() + project + " " + event.amount().map(Amount::plain).orElse("")).strip();
    }
}
