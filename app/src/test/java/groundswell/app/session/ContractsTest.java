package groundswell.app.session;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.funding.Proposal;
import groundswell.app.store.DataFolder;
import groundswell.app.store.Settings;
import groundswell.app.testing.OddToken;
import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractsTest {
    private final TestChain on = TestChain.shared();
    private final Funds funds = on.chain().funds();
    private final Asset token = OddToken.NO_PERMIT.deploy(on);
    private final Fund common = Funds.common(Fund.Kind.CAMPAIGNS, token);
    private final Signer stranger = on.account();
    private final FaultyNode node = on.proxy();
    private final AtomicLong nanos = new AtomicLong();

    @TempDir
    Path folder;

    @AfterEach
    void closeProxy() {
        node.close();
    }

    @Test
    void findsTheUsualContractWithNoSetUpAndKeepsItsCurrency() {
        deployCommon();
        Contracts contracts = contracts(token.token());
        assertThat(calls()).isZero();

        assertThat(contracts.usual(Fund.Kind.CAMPAIGNS)).isEqualTo(common).isEqualTo(funds.at(common.address()));
        // The token's symbol and decimals, version 1's code and count, and three tries for version 2's code.
        assertThat(calls()).isEqualTo(7);
    }

    @Test
    void noticesAStrangersDeploymentAfterAMinuteWithoutAskingMeanwhile() {
        Contracts contracts = contracts(token.token());
        assertThat(contracts.missing()).containsExactly(common, Funds.common(Fund.Kind.ROUNDS, token));
        assertThat(contracts.all()).hasSize(4);
        long asked = calls();
        deployCommon();

        nanos.set(Duration.ofSeconds(59).toNanos());
        assertThat(contracts.all()).hasSize(4).doesNotContain(common);
        assertThat(calls()).isEqualTo(asked);

        nanos.set(Duration.ofSeconds(60).toNanos());
        assertThat(contracts.all()).hasSize(5).startsWith(common).allMatch(contracts::isCommon);
        assertThat(contracts.missing()).hasSize(1);
    }

    @Test
    void aPresetTokenThatThisChainLacksIsPassedOver() {
        Contracts contracts = contracts(stranger.address());

        assertThat(contracts.missing()).isEmpty();
        assertThat(contracts.usual(Fund.Kind.ROUNDS)).isEqualTo(Funds.common(Fund.Kind.ROUNDS, Asset.ETH, 2));
    }

    @Test
    void withNoContractTheRefusalNamesTheCommandThatDeploysOne() {
        node.on("eth_getCode", request -> request.result("0x"));

        assertRefused("NoContract", () -> contracts(token.token()).usual(Fund.Kind.ROUNDS))
                .contains("deploy quadratic --token " + token.token() + " --common");
    }

    @Test
    void nothingIsSentWhereTheDeployerIsAbsentOrSomebodyCameFirst() {
        node.on("eth_getCode", request -> request.result("0x"));
        assertRefused(
                "NoDeployer",
                () -> TestChain.through(node).funds().deployCommon(common.kind(), stranger.address(), token));

        Signer late = on.account();
        Proposal reviewed = funds.deployCommon(common.kind(), late.address(), token);
        deployCommon();
        assertRefused("AlreadyDeployed", () -> on.sign(late, reviewed));
        assertRefused("AlreadyDeployed", () -> funds.deployCommon(common.kind(), late.address(), token));
        assertThat(on.sentBy(late)).isZero();
    }

    @Test
    void version2ForATokenThatIsNoPresetIsListedAndDoesNotBecomeTheUsualOne() {
        Contracts contracts = contracts(stranger.address());
        Fund old = contracts.connect(on.fund(token).address());
        Fund newest = Funds.common(Fund.Kind.CAMPAIGNS, token, 2);
        on.sign(stranger, funds.deployCommon(newest.kind(), stranger.address(), token, 2));

        contracts.noteDeployed(newest);

        assertThat(contracts(stranger.address()).all()).contains(newest);
        assertThat(contracts.usual(Fund.Kind.CAMPAIGNS)).isEqualTo(old);
    }

    @Test
    void aLinkedContractNeverTakesThePlaceOfACommonOneOfVersion2() {
        Fund newest = Funds.common(Fund.Kind.CAMPAIGNS, token, 2);
        on.sign(stranger, funds.deployCommon(newest.kind(), stranger.address(), token, 2));
        Fund linked = on.launch(on.fund(token), stranger, "5").fund();
        String firstInEth =
                Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH).address().hex();
        node.on(
                "eth_getCode",
                request -> request.param(0).asText().equals(firstInEth) ? request.result("0x") : request.forward());
        Contracts contracts = contracts(token.token());

        contracts.list(linked);

        assertThat(contracts.usual(Fund.Kind.CAMPAIGNS)).isEqualTo(newest);
    }

    private void deployCommon() {
        on.sign(stranger, funds.deployCommon(common.kind(), stranger.address(), token));
    }

    private Contracts contracts(Address preset) {
        return new Contracts(
                TestChain.through(node).funds(),
                new Settings(new DataFolder(folder)),
                "test",
                List.of(preset),
                nanos::get);
    }

    private long calls() {
        return node.requests("eth_call") + node.requests("eth_getCode");
    }
}
