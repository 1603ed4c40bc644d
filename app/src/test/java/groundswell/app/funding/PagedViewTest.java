package groundswell.app.funding;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Signer;
import org.junit.jupiter.api.Test;

class PagedViewTest {
    private final TestChain on = TestChain.shared();

    @Test
    void aPageThatTakesMoreGasThanTheNodeAllowsIsReadInSmallerOnes() {
        Fund fund = on.fund(on.token());
        Signer creator = on.account();
        for (int i = 0; i < 5; i++) {
            on.launch(fund, creator, "10");
        }
        try (FaultyNode frugal = on.proxy()) {
            frugal.on("eth_call", request -> {
                // The limit is the second argument.
                int limit =
                        Integer.parseInt(request.param(0).get("data").asText().substring(130, 138), 16);
                return limit > 3 ? request.error(-32_000, "out of gas") : request.forward();
            });

            assertThat(new CampaignReader(frugal.client())
                            .allAt(on.chain().node().head().number(), fund, creator.address()))
                    .extracting(Campaign::number)
                    .containsExactly(1L, 2L, 3L, 4L, 5L);
        }
    }
}
