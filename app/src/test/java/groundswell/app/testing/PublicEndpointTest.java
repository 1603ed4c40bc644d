package groundswell.app.testing;

import static groundswell.app.testing.PublicEndpoint.USDC;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.Fund;
import groundswell.contracts.CrowdFund;
import groundswell.testing.RawRpc;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Call;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Other tests prove little if the rig is more obliging than the real endpoint. */
class PublicEndpointTest {
    private final PublicEndpoint on = new PublicEndpoint();
    private final RawRpc base = new RawRpc(on.url());

    @AfterEach
    void close() {
        on.close();
    }

    @Test
    void itsTokenHasTheRealUsdcsDomain() {
        Signer holder = on.account(USDC.of("5"));

        assertThat(on.direct().tokens().describe(USDC.token())).isEqualTo(USDC);
        assertThat(on.direct().tokens().balance(USDC, holder.address())).isEqualTo(USDC.of("5"));
        assertThat(on.direct().node().read(USDC.token(), "0x3644e515"))
                .isEqualTo("0x71f17a3b2ff373b803d70a5a07c046c1a2bc8e89c09ef722fcb047abe94c9818");
    }

    @Test
    void itRefusesWideLogsLargeBatchesAndFilters() {
        JsonNode batch = RawRpc.JSON.valueToTree(
                Collections.nCopies(11, Map.of("jsonrpc", "2.0", "id", 1, "method", "eth_chainId")));

        assertThat(base.result("eth_getLogs", Map.of("fromBlock", "0x1", "toBlock", "0xc8")))
                .isEmpty();
        assertThat(base.reply("eth_getLogs", Map.of("fromBlock", "0x0", "toBlock", "0xc8"))
                        .toString())
                .contains("limited to a 200 range");
        assertThat(base.post(batch).at("/error/code").asInt()).isEqualTo(-32014);
        assertThat(base.reply("eth_newBlockFilter").has("error")).isTrue();
        assertThat(on.base().calls()).isEqualTo(14);
    }

    @Test
    void logsAndReceiptsOutliveAJumpAndALaggingNodeLacksThem() {
        Fund fund = on.deploy(Fund.Kind.CAMPAIGNS, USDC);
        long end = on.direct().node().now().getEpochSecond() + 1_000;
        String launch = CrowdFund.launch(USDC.of("1").units(), 0, end);
        String tx = on.send(on.account().address(), Call.of(fund.address(), launch))
                .get("transactionHash")
                .asText();
        long block = on.head();
        Map<String, String> filter = Map.of("fromBlock", "0x0", "toBlock", "0x10");

        on.base().lag(1);
        assertThat(on.base().chain().node().head().number()).isEqualTo(block - 1);
        assertThat(base.result("eth_getLogs", filter)).isEmpty();
        assertThat(base.result("eth_getTransactionReceipt", tx).isNull()).isTrue();

        on.base().heal();
        on.jump(13_000_000);
        assertThat(on.base().chain().node().head().number()).isEqualTo(block + 13_000_000);
        assertThat(base.result("eth_getLogs", filter)).isNotEmpty();
        assertThat(base.result("eth_getTransactionReceipt", tx).get("l1Fee").asText())
                .isEqualTo("0x" + on.l1Fee().units().toString(16));
    }
}
