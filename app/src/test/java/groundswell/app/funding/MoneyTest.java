package groundswell.app.funding;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import groundswell.app.funding.Campaigns.Pledge;
import groundswell.app.funding.Holding.Kind;
import groundswell.app.funding.Holding.Stage;
import groundswell.app.testing.Classic;
import groundswell.app.testing.TestChain;
import groundswell.app.testing.TestRound;
import groundswell.contracts.Cover;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MoneyTest {
    private final TestChain on = TestChain.shared();
    private final Asset usdc = on.token();
    private final Signer me = on.account(usdc.of("100"));
    private final Signer other = on.account(usdc.of("100"));

    @Test
    void takesEveryKindOfDueAndPassesOverOneThatIsGone() {
        Fund fund = on.fund(usdc);
        Fund eth = on.fund(Asset.ETH);
        Address beneficiary = on.account().address();
        Campaign forAnother = on.launch(
                fund,
                me,
                new Draft(
                        "Kiln",
                        "",
                        Cover.NONE,
                        usdc.of("5"),
                        Optional.empty(),
                        on.inDays(30),
                        Optional.of(beneficiary),
                        false,
                        false));
        on.pledge(other, forAnother, "6");
        Campaign failing = on.launch(fund, other, "100");
        on.pledge(me, failing, "7");
        on.pledge(me, on.launch(eth, other, "100"), "2");
        TestRound round = TestRound.open(on, on.rounds(usdc));
        Signer project = round.project();
        round.give(me, 1, "3");
        round.act(me, (rounds, seen) -> rounds.fund(seen, usdc.of("40")));
        List<Fund> funds = List.of(fund, eth, round.fund());
        assertThat(read(funds).totals(Stage.HELD)).containsExactly(usdc.of("50"), Asset.ETH.of("2"));
        assertRefused("NothingDue", () -> read(funds).takeAll(on.chain(), (due, refusal) -> {}));

        on.skipPast(round.seenBy(me).end());
        assertThat(Money.read(on.chain().node(), new Rewards(on.chain(), token -> true), funds, project.address())
                        .holdings())
                .extracting(Holding::kind, Holding::amount)
                .containsExactly(tuple(Kind.EARNED, usdc.of("3")));
        round.act(other, Rounds::finalizeRound);
        Money money = read(funds);
        assertThat(money.in(Stage.DUE))
                .extracting(Holding::kind)
                .containsExactly(Kind.PASS_ON, Kind.REFUND, Kind.REFUND, Kind.COLLECT);
        assertThat(money.totals(Stage.DUE)).containsExactly(usdc.of("47"), Asset.ETH.of("2"));

        on.sign(me, on.campaigns().refund(on.seenBy(me, failing), Optional.empty()));
        List<Amount> skipped = new ArrayList<>();
        money.takeAll(on.chain(), (due, refusal) -> skipped.add(due.amount()))
                .forEach(proposal -> on.sign(me, proposal));
        assertThat(skipped).containsExactly(usdc.of("7"));
        assertThat(on.balance(usdc, me.address())).isEqualTo(usdc.of("97"));
        assertThat(on.balance(usdc, beneficiary)).isEqualTo(usdc.of("6"));
        assertThat(read(funds).holdings())
                .extracting(Holding::kind)
                .containsExactly(Kind.RAISED, Kind.GAVE, Kind.SPONSORED);
    }

    @Test
    void aContractThatCannotBeReadLeavesAGapAndTheOthersStand() {
        Fund sound = on.fund(usdc);
        Fund broken = on.fund(usdc);
        on.pledge(me, on.launch(sound, other, "100"), "7");
        on.rpc().result("anvil_setCode", broken.address().hex(), "0x60006000fd");

        Money money = read(List.of(broken, sound));

        assertThat(money.totals(Stage.HELD)).containsExactly(usdc.of("7"));
        assertThat(money.gaps())
                .singleElement()
                .asString()
                .contains(broken.address().toString());
    }

    @Test
    void aBasketTakesATransactionForEachContractAndOneBalanceForAll() {
        Fund fund = on.fund(usdc);
        List<Campaign> three = Stream.of(fund, on.fund(usdc), fund)
                .map(contract -> on.seenBy(me, on.launch(contract, other, "100")))
                .toList();
        PledgeNote note = new PledgeNote("Zoë\u202E", "Go on");

        assertRefused("InsufficientBalance", () -> on.campaigns().pledgeAll(each(three, "33.34"), note))
                .contains("33.32 USDC");
        assertRefused("NotAligned", () -> on.campaigns().pledgeAll(each(three, "1.005"), note));
        List<Proposal> proposals = on.campaigns().pledgeAll(each(three, "33.33"), note);
        assertThat(proposals)
                .allSatisfy(proposal -> assertThat(proposal.details())
                        .extracting(Proposal.Detail::value)
                        .contains("Zoë", "Go on"));
        long sent = on.sentBy(me);
        proposals.forEach(proposal -> on.sign(me, proposal));

        assertThat(on.sentBy(me)).isEqualTo(sent + 2);
        assertThat(three)
                .allSatisfy(
                        campaign -> assertThat(on.seenBy(me, campaign).mine()).isEqualTo(usdc.of("33.33")));
    }

    @Test
    void aNoteHasTheContractsLimitsAndNoPlaceOnAClassicOne() {
        Campaign campaign = on.seenBy(me, on.launch(on.fund(usdc), other, "100"));
        Campaign classic = on.seenBy(me, Classic.open(on, Classic.FIXTURE.deploy(on, usdc), other, "100"));
        Amount one = usdc.of("1");

        on.sign(me, on.campaigns().pledge(campaign, one, new PledgeNote("é".repeat(32), "m".repeat(512))));
        assertRefused("TooLong", () -> on.campaigns().pledge(campaign, one, new PledgeNote("", "m".repeat(513))))
                .contains("message");
        assertRefused("NotOnClassic", () -> on.campaigns().pledge(classic, one, new PledgeNote("Zoë", "")));
        assertRefused("NotOnClassic", () -> on.campaigns().pledgeAll(each(List.of(classic), "1"), PledgeNote.NONE));
    }

    private List<Pledge> each(List<Campaign> campaigns, String amount) {
        return campaigns.stream()
                .map(campaign -> new Pledge(campaign, usdc.of(amount)))
                .toList();
    }

    private Money read(List<Fund> funds) {
        return Money.read(on.chain().node(), new Rewards(on.chain(), token -> true), funds, me.address());
    }
}
