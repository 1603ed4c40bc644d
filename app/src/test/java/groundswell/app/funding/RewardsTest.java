package groundswell.app.funding;

import static groundswell.app.funding.RewardAction.COLLECT;
import static groundswell.app.funding.RewardAction.TAKE_BACK;
import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Reward.Stage;
import groundswell.app.testing.Classic;
import groundswell.app.testing.OddToken;
import groundswell.app.testing.Staged;
import groundswell.app.testing.TestChain;
import groundswell.contracts.Cover;
import groundswell.contracts.RewardLocker;
import groundswell.contracts.TestToken;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Reverted;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RewardsTest {
    private static final Amount SUPPLY = RewardRules.newAsset("REEF").of("1000");

    private final TestChain on = TestChain.shared();
    private final Rewards rewards = new Rewards(on.chain(), on.token().token()::equals);
    private final Signer creator = on.account();

    @BeforeEach
    void deploy() {
        if (!rewards.isDeployed()) {
            on.sign(creator, rewards.deploy(creator.address()));
        }
    }

    @Test
    void backersShareANewTokenOnceTheCampaignIsClaimed() {
        Campaign campaign = rewarded(on.launch(on.fund(on.token()), creator, "90"));
        assertRefused("AlreadyRewarded", () -> rewards.lockNew(campaign, "Reef", SUPPLY));
        assertRefused("AlreadyDeployed", () -> rewards.deploy(creator.address()));
        Signer first = on.backer(campaign, "60");
        Signer last = on.backer(campaign, "30");
        Asset reef = seenBy(first, campaign).token().asset();
        assertThat(seenBy(last, campaign).share()).isEqualTo(reef.of("333.333333"));

        on.skipPast(campaign.end());
        assertStage(Stage.AWAITING_CLAIM, first, campaign);
        on.sign(creator, on.campaigns().claim(campaign));
        assertStage(Stage.COLLECTABLE, first, campaign);
        assertRefused("NoShare", () -> take(COLLECT, creator, campaign));
        assertRefused("NotCreator", () -> take(TAKE_BACK, first, campaign));

        assertThat(take(COLLECT, first, campaign)).isEqualTo(reef.of("666.666666"));
        assertRefused("AlreadyCollected", () -> take(COLLECT, first, campaign));
        assertThat(take(COLLECT, last, campaign)).isEqualTo(reef.of("333.333334"));
        assertThat(on.balance(reef, Rewards.CONTRACT).isZero()).isTrue();
    }

    @Test
    void theAppAndTheContractAgreeOnOurOtherEndings() {
        Fund fund = on.fund(on.token());
        Campaign calledOff = rewarded(on.launch(fund, creator, "10"));
        Campaign unclaimed = rewarded(on.launch(fund, creator, "10"));
        Draft keeping = new Draft(
                "A kiln",
                "",
                new Cover(new byte[0]),
                on.token().of("500"),
                Optional.empty(),
                on.inDays(30),
                Optional.empty(),
                true,
                false);
        Campaign kept = rewarded(on.launch(fund, creator, keeping));
        Signer backer = on.account(on.token().of("30"));
        List.of(calledOff, unclaimed, kept).forEach(campaign -> on.pledge(backer, campaign, "10"));
        assertStage(Stage.PROMISED, backer, calledOff);

        on.sign(creator, on.campaigns().callOff(calledOff));
        on.skipPast(on.now());
        assertStage(Stage.RETURNABLE, backer, calledOff);
        assertThat(take(TAKE_BACK, creator, calledOff).units()).isEqualTo(SUPPLY.units());
        assertStage(Stage.TAKEN_BACK, backer, calledOff);
        assertRefused("AlreadyTakenBack", () -> take(TAKE_BACK, creator, calledOff));

        on.skipPast(kept.end());
        assertStage(Stage.AWAITING_CLAIM, backer, kept);
        on.skipPast(kept.claimDeadline());
        assertStage(Stage.RETURNABLE, backer, kept);
        assertStage(Stage.RETURNABLE, backer, unclaimed);
    }

    @Test
    void aRewardLockedElsewhereOnStagesIsWarnedOfAndGoesOnlyToThoseWhoStayed() {
        Staged mural = Staged.pledged(on);
        Campaign campaign = mural.campaign();
        assertRefused("RewardWithStages", () -> rewards.lockNew(campaign, "Reef", SUPPLY));
        RewardLocker.Key key = new RewardLocker.Key(campaign.fund().address().hex(), campaign.number());
        on.send(mural.creator(), Call.of(Rewards.CONTRACT, RewardLocker.lockNew(key, "Reef", "REEF", SUPPLY.units())));
        assertThat(seenBy(mural.sixty(), campaign).caution()).isPresent();

        mural.skipToDay(10);
        mural.claim();
        assertStage(Stage.PROMISED, mural.forty(), campaign);
        mural.leave(mural.forty());
        mural.skipToDay(61);
        assertStage(Stage.AWAITING_CLAIM, mural.sixty(), campaign);
        on.sign(mural.creator(), on.campaigns().giveBack(mural.as(mural.creator())));

        assertStage(Stage.COLLECTABLE, mural.sixty(), campaign);
        assertRefused("NoShare", () -> take(COLLECT, mural.forty(), campaign));
        assertThat(take(COLLECT, mural.sixty(), campaign).units()).isEqualTo(SUPPLY.units());
    }

    @ParameterizedTest
    @EnumSource
    void aClassicContractsRewardsFindTheirOwners(Classic kind) {
        Fund fund = kind.deploy(on, on.token());
        Campaign cancelled = rewarded(on.launch(fund, creator, "10"));
        on.sign(creator, on.campaigns().cancel(cancelled));
        assertThat(due(on.account(), cancelled)).isEmpty();
        assertThat(due(creator, cancelled)).extracting(Rewards.Due::action).containsExactly(TAKE_BACK);
        take(TAKE_BACK, creator, cancelled);

        Campaign neverClaimed = rewarded(Classic.open(on, fund, creator, "10"));
        Signer backer = on.backer(neverClaimed, "10");
        on.skipPast(neverClaimed.end());
        assertStage(Stage.AWAITING_CLAIM, backer, neverClaimed);
        on.skipPast(neverClaimed.claimDeadline());
        assertStage(Stage.COLLECTABLE, backer, neverClaimed);
    }

    @Test
    void allThatIsDueTakesOneCallAndNothingWhileCampaignsRun() {
        Fund fund = on.fund(Asset.ETH);
        Campaign paid = rewarded(on.launch(fund, creator, "1"));
        Campaign failed = rewarded(on.launch(fund, creator, "1"));
        Campaign bare = on.launch(fund, creator, "1");
        on.pledge(creator, paid, "1");
        try (FaultyNode proxy = on.proxy()) {
            Rewards counted = new Rewards(TestChain.through(proxy), token -> false);
            proxy.forgetRequests();
            assertThat(counted.due(creator.address(), seen(creator, paid, failed, bare), on.now()))
                    .isEmpty();
            assertThat(proxy.allRequests()).isZero();

            on.skipPast(bare.end());
            assertRefused("CampaignOver", () -> rewards.lockNew(bare, "Reef", SUPPLY));
            assertRefused("NoReward", () -> take(TAKE_BACK, creator, bare));
            on.sign(creator, on.campaigns().claim(paid));
            List<Campaign> all = seen(creator, paid, failed, bare);
            List<Rewards.Due> due = counted.due(creator.address(), all, on.now());
            assertThat(due).extracting(Rewards.Due::action).containsExactly(COLLECT, TAKE_BACK);
            proxy.forgetRequests();
            assertThat(counted.due(creator.address(), all, on.now())).isEqualTo(due);
            assertThat(proxy.requests("eth_call")).isOne();

            for (Rewards.Due each : due) {
                on.sign(creator, rewards.propose(each));
                assertThat(on.balance(each.amount().asset(), creator.address())).isEqualTo(each.amount());
            }
            assertThat(counted.due(creator.address(), all, on.now())).isEmpty();
        }
    }

    @Test
    void onlyTheListedTokenGoesByItsSymbol() {
        Fund fund = on.fund(Asset.ETH);
        assertThat(rewards.token(on.token().token(), fund).asset()).isEqualTo(on.token());

        Asset copy = on.chain().tokens().describe(on.deploy(TestToken.creation()));
        Signer forger = on.account(copy.of("500"));
        Campaign campaign = on.launch(fund, forger, "1");
        Proposal lock = rewards.lock(campaign, copy.of("500"));
        assertThat(lock.outcome()).contains("500 tokens");
        assertThat(lock.details()).anyMatch(detail -> detail.value().contains("worthless copy"));
        on.sign(forger, lock);
        assertThat(seenBy(creator, campaign).amount()).hasToString("500 tokens");
        assertThat(seenBy(creator, campaign).token().borrowed()).contains("USDC");
        // Nor does a contract that raises money in the copy vouch for it.
        assertThat(rewards.token(copy.token(), on.fund(copy)).borrowed()).contains("USDC");
    }

    @ParameterizedTest
    @ValueSource(strings = {"usdc", "U5DC", "xUSDT", "U.S.D.C", "WETH", "DAl", "EURC", "WBTC.e"})
    void aSymbolCloseToMoneyCountsAsBorrowed(String symbol) {
        assertThat(RewardToken.passesForMoney(RewardRules.newAsset(symbol), Asset.ETH))
                .isTrue();
    }

    @Test
    void refusesBadTermsAndTokens() {
        Campaign campaign = on.launch(on.fund(Asset.ETH), creator, "1");
        assertThat(RewardRules.symbol("TEETH", campaign.fund())).isEmpty();
        assertRefused("NotCreator", () -> rewards.lockNew(on.seenBy(on.account(), campaign), "Reef", SUPPLY));
        assertRefused("BadName", () -> rewards.lockNew(campaign, "Re\u202Eef", SUPPLY));
        assertRefused("TooLong", () -> rewards.lockNew(campaign, "é".repeat(33), SUPPLY));
        for (String symbol : List.of("USDC", "1ST", "R EEF")) {
            Amount supply = RewardRules.newAsset(symbol).of("1");
            assertRefused("BadSymbol", () -> rewards.lockNew(campaign, "Reef", supply));
        }
        assertRefused(
                "ZeroAmount",
                () -> rewards.lockNew(campaign, "Reef", SUPPLY.asset().zero()));
        assertRefused(
                "Overflow",
                () -> rewards.lockNew(campaign, "Reef", SUPPLY.asset().of("1e72")));
        assertRefused("NotAToken", () -> rewards.lock(campaign, Asset.ETH.of("1")));
        assertRefused(
                "InsufficientBalance", () -> rewards.lock(campaign, on.token().of("1")));

        Asset fee = OddToken.FEE.deploy(on);
        on.send(
                creator,
                Call.of(
                        fee.token(),
                        TestToken.faucet(creator.address().hex(), fee.of("100").units())));
        assertRefused("ShortDelivery", () -> rewards.lock(campaign, fee.of("100")))
                .contains("99 ODD");
    }

    @Test
    void aBlockedBackerCollectsToAnotherAddress() {
        Asset token = OddToken.BLOCKING.deploy(on);
        Signer owner = on.account(token.of("50"));
        Campaign campaign = on.launch(on.fund(Asset.ETH), owner, "1");
        on.sign(owner, rewards.lock(campaign, token.of("50")));
        Signer backer = on.backer(campaign, "1");
        on.skipPast(campaign.end());
        on.sign(owner, on.campaigns().claim(campaign));
        on.send(owner, OddToken.block(token, backer.address()));

        Campaign seen = on.seenBy(backer, campaign);
        assertRefused("Reverted", () -> take(COLLECT, backer, campaign));
        assertRefused("BadRecipient", () -> rewards.take(COLLECT, seen, Optional.of(token.token())));
        on.sign(backer, rewards.take(COLLECT, seen, Optional.of(creator.address())));
        assertThat(on.balance(token, creator.address())).isEqualTo(token.of("50"));
    }

    @Test
    void otherCodeAtTheAddressIsRefused() {
        try (FaultyNode proxy = on.proxy()) {
            proxy.on("eth_getCode", request -> request.result("0x6000"));
            assertRefused("UnknownContract", new Rewards(TestChain.through(proxy), token -> false)::isDeployed);
        }
    }

    /** Also asks the contract itself, past the app's rules. */
    private void assertStage(Stage expected, Signer backer, Campaign campaign) {
        assertThat(seenBy(backer, campaign).stage(on.now())).isEqualTo(expected);
        RewardLocker.Key key = new RewardLocker.Key(campaign.fund().address().hex(), campaign.number());
        assertThat(List.of(
                        accepts(
                                backer.address(),
                                RewardLocker.collect(key, backer.address().hex())),
                        COLLECT.isOpen(seenBy(backer, campaign), on.now())))
                .containsOnly(expected == Stage.COLLECTABLE);
        assertThat(List.of(
                        accepts(
                                creator.address(),
                                RewardLocker.takeBack(key, creator.address().hex())),
                        TAKE_BACK.isOpen(seenBy(creator, campaign), on.now())))
                .containsOnly(expected == Stage.RETURNABLE);
    }

    private boolean accepts(Address from, String data) {
        try {
            return on.chain().node().estimateGas(from, Call.of(Rewards.CONTRACT, data)) > 0;
        } catch (Reverted refused) {
            return false;
        }
    }

    private Campaign rewarded(Campaign campaign) {
        on.sign(creator, rewards.lockNew(campaign, "Reef", SUPPLY));
        return campaign;
    }

    /** What arrived, which must be what the review showed. */
    private Amount take(RewardAction action, Signer account, Campaign campaign) {
        Proposal proposal = rewards.take(action, on.seenBy(account, campaign), Optional.empty());
        Amount shown = proposal.transfer().orElseThrow().amount();
        on.sign(account, proposal);
        assertThat(on.balance(shown.asset(), account.address())).isEqualTo(shown);
        return shown;
    }

    private Reward seenBy(Signer viewer, Campaign campaign) {
        return rewards.find(on.seenBy(viewer, campaign)).orElseThrow();
    }

    private List<Rewards.Due> due(Signer account, Campaign campaign) {
        return rewards.due(account.address(), seen(account, campaign), on.now());
    }

    private List<Campaign> seen(Signer viewer, Campaign... campaigns) {
        return Stream.of(campaigns).map(campaign -> on.seenBy(viewer, campaign)).toList();
    }
}
