package groundswell.app.funding;

import static groundswell.app.testing.PublicEndpoint.USDC;
import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.Provider;
import groundswell.app.testing.PublicEndpoint;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Progress;
import groundswell.wallet.tx.Step;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A pledge of 5 USDC through an endpoint with Base Sepolia's limits. */
@Timeout(120)
class PublicSendingTest {
    private static final Amount L1_FEE = Asset.ETH.of("0.01");

    @AutoClose
    private static final PublicEndpoint on = new PublicEndpoint();

    private final Provider base = on.base();
    private final Chain chain = base.chain();
    private final Signer backer = on.account(USDC.of("50"));
    private final Campaign campaign = launch();

    @BeforeEach
    void startAfresh() {
        on.setL1Fee(L1_FEE);
        base.heal();
        base.forgetCalls();
    }

    @Test
    void usdcTakesOneTransactionWhoseReceiptCountsTheDataFee() {
        Plan plan = review();
        Amount before = chain.node().balance(backer.address());

        Receipt receipt = send(plan);

        assertThat(plan.steps()).map(Step::kind).containsExactly(Step.Kind.ACT_WITH_PERMIT);
        assertThat(plan.fullySimulated()).isTrue();
        assertThat(plan.likelyFee()).isGreaterThan(L1_FEE).isLessThan(plan.highestFee());
        // Anvil takes only the gas from the balance.
        assertThat(chain.node().balance(backer.address()).plus(receipt.fee())).isEqualTo(before.plus(L1_FEE));
    }

    @Test
    void aBalanceThatCoversGasButNotTheDataFeeIsSaidBeforeSigning() {
        Plan affordable = review();
        on.give(backer.address(), Asset.ETH.of("0.009"));

        assertRefused("NoEthForFee", this::review);
        assertRefused("NoEthForFee", () -> send(affordable));
        assertThat(base.calls("eth_sendRawTransaction")).isZero();
        on.setL1Fee(Asset.ETH.zero());
        assertThat(send(review()).succeeded()).isTrue();
    }

    @Test
    void aDataFeeThatOutgrewTheReviewIsSaid() {
        Plan plan = review();
        on.setL1Fee(Asset.ETH.of("0.03"));

        assertRefused("Outdated", () -> send(plan));
    }

    @Test
    void aUsedNonceWithNoReceiptIsNeverSentAgain() {
        base.nullReceipts(3);
        base.proxy().on("eth_getTransactionByHash", lookup -> lookup.result(null));

        assertThat(send(review()).succeeded()).isTrue();
        assertThat(base.calls("eth_sendRawTransaction")).isOne();
    }

    @Test
    void aStaleNonceIsNotUsedTwice() {
        send(review());
        base.proxy().on("eth_getTransactionCount", count -> count.result("0x0"));

        send(review());

        assertThat(chain.tokens().balance(USDC, backer.address())).isEqualTo(USDC.of("40"));
    }

    @ParameterizedTest
    @ValueSource(ints = {-32601, -32602})
    void aSimulationThatIsForbiddenDoesNotStopThePayment(int code) {
        base.proxy().on("eth_simulateV1", request -> request.error(403, code, "not on this plan"));

        Plan plan = review();

        assertThat(plan.fullySimulated()).isFalse();
        assertThat(send(plan).succeeded()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLaunchWhoseReceiptComesBeforeItsBlockIsDoneOnlyOnceItCanBeRead(boolean zeroBlockHash) {
        Draft draft = Draft.plain("A kiln", USDC.of("100"), campaign.end());
        Plan plan = chain.campaigns()
                .launch(campaign.fund(), backer.address(), draft)
                .plan();
        base.earlyReceipts(4, zeroBlockHash);

        long number = Campaigns.launched(send(plan));

        assertThat(base.chain()
                        .campaigns()
                        .find(campaign.fund(), number, backer.address())
                        .title())
                .isEqualTo("A kiln");
        assertThat(base.calls("eth_sendRawTransaction")).isOne();
    }

    private Campaign launch() {
        Fund fund = on.deploy(Fund.Kind.CAMPAIGNS, USDC);
        Campaigns campaigns = on.direct().campaigns();
        Signer creator = on.account();
        Draft draft =
                Draft.plain("A mural", USDC.of("100"), on.direct().node().now().plus(Duration.ofDays(9)));
        Receipt receipt = on.sign(creator, campaigns.launch(fund, creator.address(), draft));
        return campaigns.find(fund, Campaigns.launched(receipt), backer.address());
    }

    private Plan review() {
        return chain.campaigns().pledge(campaign, USDC.of("5")).plan();
    }

    private Receipt send(Plan plan) {
        return chain.sender().send(plan, backer, Progress.UNWATCHED);
    }
}
