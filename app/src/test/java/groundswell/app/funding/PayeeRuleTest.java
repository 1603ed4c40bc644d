package groundswell.app.funding;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.devnet.Devnet;
import groundswell.app.testing.Classic;
import groundswell.app.testing.OddToken;
import groundswell.app.testing.Safe;
import groundswell.app.testing.TestChain;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.contracts.RewardLocker;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.tx.Journal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Every action that names somebody to pay, against every kind of address. */
class PayeeRuleTest {
    private static final TestChain ON = TestChain.shared();
    private static final Asset USDC = ON.token();
    private static final Signer ME = ON.account(USDC.of("1000"));
    private static final Rewards REWARDS = new Rewards(ON.chain(), token -> false);
    private static final Map<String, Function<Address, Proposal>> ACTIONS = new LinkedHashMap<>();
    private static Address rewardToken;

    @BeforeAll
    static void prepareEveryAction() {
        Fund campaigns = ON.fund(USDC);
        Fund rounds = ON.rounds(USDC);
        Campaign calledOff = ON.launch(campaigns, ME, "100");
        ON.pledge(ME, calledOff, "10");
        if (!REWARDS.isDeployed()) {
            ON.sign(ME, REWARDS.deploy(ME.address()));
        }
        ON.sign(
                ME,
                REWARDS.lockNew(calledOff, "Reef", RewardRules.newAsset("REEF").of("5")));
        rewardToken = REWARDS.find(calledOff).orElseThrow().token().asset().token();
        ON.sign(ME, ON.campaigns().callOff(calledOff));
        ON.devnet().skip(Duration.ofMinutes(1));
        Round open = round(rounds);
        Round cancelled = round(rounds);
        ON.sign(ME, ON.chain().rounds().fund(cancelled, USDC.of("10")));
        ON.sign(ME, ON.chain().rounds().cancel(cancelled));

        ACTIONS.put("launch", to -> ON.campaigns().launch(campaigns, ME.address(), draft(USDC, to)));
        ACTIONS.put("refund", to -> ON.campaigns().refund(calledOff, Optional.of(to)));
        ACTIONS.put(
                "apply",
                to -> ON.chain().rounds().apply(open, new ProjectDraft("Well", "", Cover.NONE, Optional.of(to))));
        ACTIONS.put("collect", to -> ON.chain().rounds().collect(cancelled, Optional.of(to)));
        ACTIONS.put("reward", to -> REWARDS.take(RewardAction.TAKE_BACK, calledOff, Optional.of(to)));
        ACTIONS.put("send", to -> ON.chain().payments().send(ME.address(), to, USDC.of("1")));
    }

    @Test
    void anyOfOurContractsIsRefusedConnectedOrNot() {
        for (Fund fund : List.of(
                ON.rounds(USDC), ON.fund(Asset.ETH), ON.forge(ON.fund(USDC)), Classic.FIXTURE.deploy(ON, USDC))) {
            refusedByAll(fund.address(), "crowdfunding contract");
        }
        refusedByAll(Rewards.CONTRACT, "holds rewards");
        refusedByAll(ON.deploy(RewardLocker.creation()), "holds rewards");
    }

    @Test
    void theCurrencyAndOurRewardTokensAreRefused() {
        refusedByAll(USDC.token(), "token’s own contract");
        refusedByAll(rewardToken, "token’s own contract");
    }

    @Test
    void aListedTokenAndItsMissingCommonContractAreRefusedWhateverIsPaid() {
        Asset listed = OddToken.NO_PERMIT.deploy(ON);
        Payments payments = Chain.through(ON.chain().node(), Devnet.CHAIN_ID, Journal.inMemory(), () -> List.of(listed))
                .payments();
        Address missing = Funds.common(Fund.Kind.ROUNDS, listed).address();

        assertRefused("BadRecipient", () -> payments.send(ME.address(), listed.token(), USDC.of("1")));
        assertRefused("BadRecipient", () -> payments.send(ME.address(), missing, USDC.of("1")));
        assertRefused("BadRecipient", () -> payments.most(ME.address(), listed.token(), Asset.ETH));
    }

    @Test
    void anyOtherContractGetsACaution() {
        cautionedByAll(holding("0x00"), "is a contract");
        cautionedByAll(OddToken.NO_PERMIT.deploy(ON).token(), "token’s own contract");
        cautionedByAll(Safe.deploy(ON, ME).singleton(), "is a contract");
        cautionedByAll(new Address("0x" + "0".repeat(36) + "dead"), "Nobody has a key");
    }

    @Test
    void aWalletASafeAndADelegatedAccountPassWithNoFuss() {
        Address delegated = holding("0xef0100" + USDC.token().hex().substring(2));

        for (Address to : List.of(ON.account().address(), Safe.deploy(ON, ME).address(), delegated)) {
            ACTIONS.forEach((name, action) ->
                    assertThat(cautions(action.apply(to))).as(name).isEmpty());
        }
    }

    @Test
    void aSafeIsPaidItsEth() {
        Address safe = Safe.deploy(ON, ME).address();
        Campaign campaign = ON.launch(ON.fund(Asset.ETH), ME, draft(Asset.ETH, safe));
        ON.backer(campaign, "1");
        ON.sign(ME, ON.campaigns().closeEarly(campaign));

        ON.sign(ME, ON.campaigns().claim(campaign));

        assertThat(ON.balance(Asset.ETH, safe)).isEqualTo(Asset.ETH.of("1"));
    }

    @Test
    void aCampaignThatWasLaunchedForALostBeneficiaryIsNotClaimed() {
        Fund fund = ON.fund(USDC);
        String lost = ON.rounds(USDC).address().hex();
        ON.send(
                ME,
                Call.of(
                        fund.address(),
                        CrowdFund.launchWith(new CrowdFund.Terms(
                                USDC.of("1").units(),
                                0,
                                ON.inDays(1).getEpochSecond(),
                                lost,
                                false,
                                true,
                                "Lost",
                                "",
                                Cover.NONE))));
        Campaign campaign = ON.campaigns().find(fund, 1, ME.address());
        ON.backer(campaign, "1");
        ON.sign(ME, ON.campaigns().closeEarly(campaign));

        assertRefused("BadRecipient", () -> ON.campaigns().claim(campaign)).contains("goes back to the backers");
    }

    private static void refusedByAll(Address to, String cause) {
        ACTIONS.forEach((name, action) ->
                assertRefused("BadRecipient", () -> action.apply(to)).as(name).contains(cause));
    }

    private static void cautionedByAll(Address to, String caution) {
        ACTIONS.forEach((name, action) ->
                assertThat(cautions(action.apply(to))).as(name).contains(caution, to.toString()));
    }

    private static String cautions(Proposal proposal) {
        return proposal.details().stream()
                .filter(detail -> detail.label().equals("Caution"))
                .map(Proposal.Detail::value)
                .collect(Collectors.joining());
    }

    private static Address holding(String code) {
        Address address = ON.account().address();
        ON.rpc().result("anvil_setCode", address.hex(), code);
        return address;
    }

    private static Draft draft(Asset asset, Address beneficiary) {
        return new Draft(
                "Kiln",
                "",
                Cover.NONE,
                asset.of("1"),
                Optional.empty(),
                ON.inDays(1),
                Optional.of(beneficiary),
                false,
                true);
    }

    private static Round round(Fund fund) {
        RoundDraft draft = new RoundDraft(
                "Spring",
                "",
                Cover.NONE,
                Optional.empty(),
                ON.inDays(30),
                Formula.STANDARD,
                Matching.NO_CAP,
                USDC.zero(),
                List.of());
        Rounds rounds = ON.chain().rounds();
        return rounds.find(fund, Rounds.created(ON.sign(ME, rounds.create(fund, ME.address(), draft))), ME.address());
    }
}
