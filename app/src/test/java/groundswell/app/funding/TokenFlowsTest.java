package groundswell.app.funding;

import static groundswell.testing.Failures.assertFails;
import static groundswell.testing.Failures.assertRefused;
import static groundswell.wallet.tx.Step.Kind.ACT;
import static groundswell.wallet.tx.Step.Kind.ACT_WITH_PERMIT;
import static groundswell.wallet.tx.Step.Kind.APPROVE;
import static groundswell.wallet.tx.Step.Kind.CLEAR_ALLOWANCE;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.OddToken;
import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Progress;
import groundswell.wallet.tx.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.web3j.crypto.Hash;
import org.web3j.crypto.TransactionDecoder;

/** A backer with 500 tokens pledges 200, in tokens and through nodes of every habit. */
class TokenFlowsTest {
    private final TestChain on = TestChain.shared();

    @AutoClose
    private final FaultyNode node = on.proxy();

    private final Chain chain = TestChain.through(node);
    private Asset asset;
    private Signer backer;
    private Campaign campaign;

    @Test
    void aPermitTokenTakesOneTransaction() {
        openCampaignIn(on.token());

        assertPledgeTakes(ACT_WITH_PERMIT);
    }

    @Test
    void aVersionTwoPermitIsFoundWithoutTheTokenNamingItsDomain() {
        openCampaignIn(OddToken.PERMIT_VERSION_TWO.deploy(on));

        assertPledgeTakes(ACT_WITH_PERMIT);
    }

    @ParameterizedTest
    @EnumSource(names = {"NO_PERMIT", "ZERO_FIRST", "FOREIGN_DOMAIN", "DOMAIN_WITHOUT_PERMIT"})
    void aTokenWithoutAProvenPermitGetsAnExactApproval(OddToken token) {
        openCampaignIn(token.deploy(on));

        assertPledgeTakes(APPROVE, ACT);
    }

    @Test
    void anAllowanceThatSufficesIsUsed() {
        openCampaignIn(on.token());
        allow("200");

        assertPledgeTakes(ACT);
    }

    @Test
    void aSmallerAllowanceIsReplacedWhereTheTokenPermits() {
        openCampaignIn(OddToken.NO_PERMIT.deploy(on));
        allow("50");

        assertPledgeTakes(APPROVE, ACT);
    }

    @ParameterizedTest
    @EnumSource(names = {"ZERO_FIRST", "ZERO_FIRST_WITHOUT_REVERT"})
    void aSmallerAllowanceIsClearedFirstWhereTheTokenInsists(OddToken token) {
        openCampaignIn(token.deploy(on));
        allow("50");

        assertPledgeTakes(CLEAR_ALLOWANCE, APPROVE, ACT);
    }

    @Test
    void aNodeThatReportsTheOldAllowanceTwiceCausesNoSecondApproval() {
        openCampaignIn(OddToken.NO_PERMIT.deploy(on));
        AtomicInteger reads = new AtomicInteger();
        node.once("eth_sendRawTransaction", approval -> {
            node.on(
                    "eth_call",
                    read -> reads.incrementAndGet() <= 2 ? read.result("0x" + "0".repeat(64)) : read.forward());
            return approval.forward();
        });

        assertPledgeTakes(APPROVE, ACT);
        assertThat(reads).hasValue(3);
    }

    @Test
    void thePledgeGoesThroughWhenSomebodyElseSubmitsThePermitFirst() {
        openCampaignIn(on.token());
        node.once("eth_sendRawTransaction", pledge -> {
            String data = TransactionDecoder.decode(pledge.param(0).asText()).getData();
            String permit = Hash.sha3String("permit(address,address,uint256,uint256,uint8,bytes32,bytes32)")
                            .substring(0, 10)
                    + "0".repeat(24)
                    + backer.address().hex().substring(2)
                    + "0".repeat(24)
                    + campaign.fund().address().hex().substring(2)
                    // The amount, the deadline and the signature end both calls.
                    + data.substring(data.length() - 5 * 64);
            on.send(on.account(), Call.of(asset.token(), permit));
            return pledge.forward();
        });

        assertPledgeTakes(ACT_WITH_PERMIT);
        assertThat(node.requests("eth_sendRawTransaction")).isOne();
    }

    @ParameterizedTest
    @EnumSource(names = {"NO_PERMIT", "PERMIT_VERSION_TWO"})
    void aNodeThatCannotSimulateASequenceIsSaidToAndStillServes(OddToken token) {
        openCampaignIn(token.deploy(on));
        assertThat(propose().plan().fullySimulated()).isTrue();
        node.on("eth_simulateV1", request -> request.error(-32601, "Method not found"));

        assertThat(propose().plan().fullySimulated()).isFalse();
        assertPledgeTakes(
                token == OddToken.NO_PERMIT ? new Step.Kind[] {APPROVE, ACT} : new Step.Kind[] {ACT_WITH_PERMIT});
    }

    @Test
    void aTokenThatTakesAFeeIsRefusedBeforeAnyApproval() {
        openCampaignIn(OddToken.FEE.deploy(on));

        assertRefused("ShortDelivery", this::propose).contains("198 ODD").doesNotContain("0x");
    }

    @Test
    void aRefusalAfterTheApprovalSaysThatNoTokensMoved() {
        openCampaignIn(OddToken.FEE.deploy(on));
        node.on("eth_simulateV1", request -> request.error(-32601, "Method not found"));

        assertFails("ShortDelivery", () -> chain.sender().send(propose().plan(), backer, Progress.UNWATCHED))
                .contains("Only the approval went through");
        assertThat(on.balance(asset, backer.address())).isEqualTo(asset.of("500"));
    }

    @Test
    void aNodeThatGoesAwayAfterTheApprovalIsSaidToHaveMovedNoTokens() {
        openCampaignIn(OddToken.NO_PERMIT.deploy(on));
        Progress thenAway = (step, tx) -> node.on("eth_estimateGas", FaultyNode.Request::hangUp);

        assertFails("NodeUnreachable", () -> chain.sender().send(propose().plan(), backer, thenAway))
                .contains("Only the approval went through");
    }

    @Test
    void aTokenThatReturnsFalseIsRefusedInWords() {
        openCampaignIn(OddToken.RETURNS_FALSE.deploy(on));

        assertRefused("TokenRefused", this::propose).doesNotContain("0x");
    }

    @Test
    void aBlockedBackerIsToldWhyAndTakesTheRefundElsewhere() {
        openCampaignIn(OddToken.BLOCKING.deploy(on));
        assertPledgeTakes(APPROVE, ACT);
        Signer elsewhere = on.account();
        on.send(elsewhere, OddToken.block(asset, backer.address()));

        assertRefused("Reverted", this::propose).contains("Account is blocked").doesNotContain("0x");
        on.skipPast(campaign.end());
        assertRefused("Reverted", () -> on.campaigns().refund(campaign, Optional.empty()))
                .contains("Account is blocked");
        on.sign(backer, on.campaigns().refund(campaign, Optional.of(elsewhere.address())));

        assertThat(on.balance(asset, elsewhere.address())).isEqualTo(asset.of("200"));
    }

    private void openCampaignIn(Asset token) {
        asset = token;
        backer = on.account(asset.of("500"));
        campaign = on.seenBy(backer, on.launch(on.fund(asset), on.account(), "1000"));
    }

    private void allow(String wholeTokens) {
        on.send(backer, Tokens.approve(campaign.fund().address(), asset.of(wholeTokens)));
    }

    private Proposal propose() {
        return chain.campaigns().pledge(campaign, asset.of("200"));
    }

    private void assertPledgeTakes(Step.Kind... kinds) {
        Proposal proposal = propose();
        long sentBefore = on.sentBy(backer);
        List<Step> sent = new ArrayList<>();

        chain.sender().send(proposal.plan(), backer, (step, tx) -> sent.add(step));

        Amount allowance = on.chain()
                .tokens()
                .allowance(asset, backer.address(), campaign.fund().address());
        assertThat(sent).isEqualTo(proposal.plan().steps()).map(Step::kind).containsExactly(kinds);
        assertThat(sent).map(proposal::describe).noneMatch(String::isBlank);
        assertThat(on.sentBy(backer) - sentBefore).isEqualTo(kinds.length);
        assertThat(allowance).isEqualTo(asset.zero());
        assertThat(on.seenBy(backer, campaign).mine()).isEqualTo(asset.of("200"));
        assertThat(on.balance(asset, backer.address())).isEqualTo(asset.of("300"));
        assertThat(on.balance(asset, campaign.fund().address())).isEqualTo(asset.of("200"));
    }
}
