package groundswell.app.funding;

import static groundswell.testing.Failures.assertFails;
import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Progress;
import groundswell.wallet.tx.Transaction;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.web3j.crypto.Hash;

/** What the wallet's sending needs from the campaign contract and its wording. The wallet module tests the rest. */
@Timeout(120)
class PledgeSendingTest {
    private static final String SEND = "eth_sendRawTransaction";
    private static final Amount ONE_ETH = Asset.ETH.of("1");

    private final TestChain on = TestChain.shared();

    @AutoClose
    private final FaultyNode node = on.proxy();

    private final Chain chain = TestChain.through(node);
    private final Signer creator = on.account();
    private final Signer backer = on.account();
    private final Campaign campaign = on.seenBy(backer, on.launch(on.fund(Asset.ETH), creator, "10"));

    @Test
    void aCampaignThatEndedSinceTheReviewIsRefusedForFree() {
        Plan plan = review();
        on.skipPast(campaign.end());

        assertRefused("WrongPhase", () -> send(plan)).contains("has ended");
        assertThat(on.sentBy(backer)).isZero();
    }

    @Test
    void aTransactionThatFailsInItsBlockSaysWhyAndCostsOnlyItsFee() {
        callOffOnceSigned();

        assertFails("WrongPhase", () -> send(review()))
                .contains("called off", "only its fee")
                .doesNotContain("0x");
        assertThat(on.balance(Asset.ETH, backer.address())).isGreaterThan(Asset.ETH.of("99.99"));
    }

    @Test
    void theGasSufficesWhenTheOnlyOtherBackerLeavesBeforeTheBlock() {
        Asset token = on.token();
        Campaign inTokens = on.launch(on.fund(token), creator, "1000");
        Signer leaver = on.backer(inTokens, "5");
        Signer joiner = on.account(token.of("50"));
        Plan plan = chain.campaigns()
                .pledge(on.seenBy(joiner, inTokens), token.of("20"))
                .plan();
        node.once(SEND, request -> {
            on.sign(leaver, on.campaigns().unpledge(on.seenBy(leaver, inTokens), token.of("5")));
            return request.forward();
        });

        chain.sender().send(plan, joiner, Progress.UNWATCHED);

        assertThat(on.balance(token, inTokens.fund().address())).isEqualTo(token.of("20"));
    }

    @Test
    void aFailedTransactionKeepsItsTitleAndItsReason() {
        Proposal pledge = chain.campaigns().pledge(campaign, ONE_ETH);
        callOffOnceSigned();

        assertFails("WrongPhase", () -> pledge.send(chain.sender(), backer, Progress.UNWATCHED));

        assertThat(Status.of(newest())).isEqualTo(Status.FAILED);
        assertThat(newest().title()).isEqualTo(pledge.title());
        assertThat(newest().fate().reason()).contains("called off");
    }

    @Test
    void aPermitIsFoundInACallThatHasTextToo() {
        Signer holder = on.account(on.token().of("50"));
        Campaign inTokens = on.seenBy(holder, on.launch(on.fund(on.token()), creator, "100"));
        Proposal pledge = chain.campaigns().pledge(inTokens, on.token().of("5"), new PledgeNote("Zoë", "Go on"));
        node.on(SEND, request -> request.result(Hash.sha3(request.param(0).asText())));
        assertFails(
                "NoReceipt",
                () -> pledge.send(
                        chain.sender(), holder, (step, tx) -> chain.tracker().close()));
        on.devnet().skip(Duration.ofMinutes(19));

        assertRefused("PermitExpired", () -> chain.payments().speedUp(newest()));
    }

    @Test
    void aConfirmedPledgeIsCalledFinalOnceItCannotChange() {
        send(review());

        assertThat(Status.of(newest())).isEqualTo(Status.FINAL);
    }

    private void callOffOnceSigned() {
        node.once(SEND, request -> {
            on.sign(creator, on.campaigns().callOff(on.seenBy(creator, campaign)));
            return request.forward();
        });
    }

    private Transaction newest() {
        return chain.tracker().transactions().get(0);
    }

    private Plan review() {
        return chain.campaigns().pledge(campaign, ONE_ETH).plan();
    }

    private Receipt send(Plan plan) {
        return chain.sender().send(plan, backer, Progress.UNWATCHED);
    }
}
