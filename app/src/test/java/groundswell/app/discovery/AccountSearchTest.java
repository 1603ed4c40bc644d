package groundswell.app.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.PublicEndpoint;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import groundswell.wallet.keys.AccountPath;
import groundswell.wallet.keys.AccountPath.Scheme;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Node;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AccountSearchTest {
    private static final int GAP = AccountSearch.USUAL_GAP;

    private final PublicEndpoint endpoint = new PublicEndpoint();
    private final Phrase phrase = Phrase.generate();

    @AfterEach
    void stop() {
        endpoint.close();
    }

    @Test
    void aNonceEthOrAListedTokenEachCountAsUseWithinThePublicEndpointsLimits() {
        Address emptied = at(Scheme.STANDARD, 3);
        endpoint.rpc().result("anvil_setNonce", emptied.hex(), "0x2");
        endpoint.give(at(Scheme.LEDGER_LIVE, 1), Asset.ETH.of("1.5"));
        endpoint.give(at(Scheme.LEDGER_LEGACY, 0), PublicEndpoint.USDC.of("40"));

        List<UsedAccount> used = search(endpoint.base().chain().node(), GAP);

        assertThat(used)
                .map(UsedAccount::address)
                .containsExactly(emptied, at(Scheme.LEDGER_LIVE, 1), at(Scheme.LEDGER_LEGACY, 0));
        assertThat(used).map(UsedAccount::sent).containsExactly(2L, 0L, 0L);
        assertThat(used)
                .map(UsedAccount::holdings)
                .containsExactly(List.of(), List.of(Asset.ETH.of("1.5")), List.of(PublicEndpoint.USDC.of("40")));
    }

    @Test
    void eachUsedAccountCarriesTheSearchOneGapFurther() {
        for (int index : new int[] {19, 39, 60}) {
            endpoint.give(at(Scheme.LEDGER_LEGACY, index), Asset.ETH.of("1"));
        }

        assertThat(search(endpoint.direct().node(), GAP))
                .map(used -> used.path().index())
                .containsExactly(19, 39);
        assertThat(search(endpoint.direct().node(), GAP + 1))
                .map(used -> used.path().index())
                .containsExactly(19, 39, 60);
    }

    @Test
    void anUnusedPhraseCostsTwoCallsAnAddressAndAFewMore() {
        endpoint.base().liftRateLimit();

        assertThat(search(endpoint.base().chain().node(), GAP)).isEmpty();

        int addresses = AccountSearch.fewestAsked(GAP);
        assertThat(endpoint.base().calls("eth_getTransactionCount")).isEqualTo(addresses);
        assertThat(endpoint.base().calls("eth_getBalance")).isZero();
        assertThat(endpoint.base().calls()).isLessThanOrEqualTo(2L * addresses + 30);
    }

    @Test
    void aNodeThatRunsNoDeploymentIsAskedForEachBalanceAndAMissingTokenIsPassedOver() {
        endpoint.give(at(Scheme.STANDARD, 1), Asset.ETH.of("1"));
        try (FaultyNode node = new FaultyNode(endpoint.rpc().url())) {
            node.on(
                    "eth_call",
                    request -> request.param(0).has("to") ? request.forward() : request.error(-32_602, "missing to"));

            assertThat(new AccountSearch(node.client(), List.of(new Address("0x" + "12".repeat(20))))
                            .run(phrase, 2, () -> true))
                    .map(UsedAccount::address)
                    .containsExactly(at(Scheme.STANDARD, 1));
        }
    }

    @Test
    void aSearchThatIsNoLongerWantedNamesNoMoreAddresses() {
        endpoint.base().liftRateLimit();

        new AccountSearch(endpoint.base().chain().node(), List.of())
                .run(phrase, GAP, () -> endpoint.base().calls("eth_getTransactionCount") == 0);

        assertThat(endpoint.base().calls("eth_getTransactionCount")).isEqualTo(GAP);
    }

    private List<UsedAccount> search(Node node, int gap) {
        return new AccountSearch(node, List.of(PublicEndpoint.USDC.token())).run(phrase, gap, () -> true);
    }

    private Address at(Scheme scheme, int index) {
        return phrase.addresses(List.of(new AccountPath(scheme, index))).get(0);
    }
}
