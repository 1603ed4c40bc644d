package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Rewards;
import groundswell.app.testing.OddToken;
import groundswell.app.testing.TestChain;
import groundswell.app.words.Words;
import groundswell.contracts.TestToken;
import groundswell.wallet.Address;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Tracker;
import groundswell.wallet.tx.Transaction;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class PaymentCommandsTest extends OnDevnet {
    private final TestChain on = new TestChain(devnet);
    private final Address payee = Key.generate().address();

    @Test
    void aTokenIsSentAfterAReviewOfEachBalanceAndThenListed() {
        Amount before = tokens(CREATOR);

        Shell.Result sent = shell.run(
                        "wallet send ? 12.5 --token ? --yes",
                        payee,
                        devnet.token().token())
                .succeeded();

        assertThat(tokens(payee)).isEqualTo(usdc("12.5"));
        assertThat(sent.err())
                .contains(
                        payee.toString(),
                        Words.text("review.change", before, before.minusOrZero(usdc("12.5"))),
                        "ETH → about");
        assertThat(shell.json("wallet balance --account ?", payee).findValuesAsText("amount"))
                .containsExactly("12.5", "0");
        JsonNode listed = shell.json("tx list").get(0);
        assertThat(listed.get("status").asText()).isEqualTo("confirmed");
        assertThat(shell.run("tx list").out()).contains(listed.get("tx").asText(), "Send 12.5");
        assertThat(shell.refusal("tx speed-up ? --yes", listed.get("tx").asText()))
                .isEqualTo("NotPending");
        assertThat(shell.refusal("tx cancel 0xabcdef123456 --yes")).isEqualTo("NoSuchTransaction");
    }

    @Test
    void allTheEthLeavesEnoughForTheFee() {
        shell.json("wallet send ? all --token eth --account ? --yes", payee, BACKER);

        assertThat(on.balance(Asset.ETH, payee)).isGreaterThan(Asset.ETH.of("99.99"));
        on.setEth(BACKER, Asset.ETH.of("100"));
    }

    @Test
    void moneyIsNotSentWhereItWouldBeLostNorByATokenThatAnswersFalse() {
        Address token = devnet.token().token();
        long nonce = nonce(CREATOR);

        for (Address lost :
                List.of(Address.ZERO, token, CREATOR, devnet.contracts().get(0))) {
            assertThat(shell.refusal("wallet send ? 1 --token ? --yes", lost, token))
                    .isEqualTo("BadRecipient");
        }
        assertThat(shell.run("wallet send 0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAeD 1 --token eth --yes")
                        .err())
                .contains("checksum");
        assertThat(shell.refusal("wallet send ? 1000000 --token ? --yes", payee, token))
                .isEqualTo("InsufficientBalance");
        Asset odd = OddToken.RETURNS_FALSE.deploy(on);
        on.send(on.account(), Call.of(odd.token(), TestToken.faucet(CREATOR.hex(), BigInteger.TEN.pow(7))));
        assertThat(shell.refusal("wallet send ? 1 --token ? --yes", payee, odd.token()))
                .isEqualTo("TokenRefused");
        assertThat(nonce(CREATOR)).isEqualTo(nonce);
    }

    @Test
    void anAllowanceIsListedAndRevoked() {
        Address contract = devnet.contracts().get(0);
        on.send(
                SampleAccount.PLAYABLE.get(0),
                Tokens.approve(contract, devnet.token().units(BigInteger.ONE.shiftLeft(255))));
        on.send(SampleAccount.PLAYABLE.get(0), Tokens.approve(Rewards.CONTRACT, usdc("7")));
        assertThat(shell.run("wallet allowances").out())
                .contains(contract.toString(), "any amount of USDC", Rewards.CONTRACT.toString(), "7 USDC");

        shell.json("wallet revoke ? --yes", contract);
        shell.json("wallet revoke ? --yes", Rewards.CONTRACT);

        assertThat(shell.json("wallet allowances")).isEmpty();
        assertThat(shell.refusal("wallet revoke ? --yes", contract)).isEqualTo("NoAllowance");
    }

    @Test
    void aWaitingPaymentIsSpedUpAndThenCancelledFromAnotherCommand() {
        on.rpc().result("evm_setAutomine", false);
        try {
            CompletableFuture<Shell.Result> payment = beside("wallet send ? 1 --token eth", payee);
            CompletableFuture<Shell.Result> faster =
                    beside("tx speed-up ?", pending(1).substring(0, 12));
            CompletableFuture<Shell.Result> cancelled = beside("tx cancel ?", pending(2));
            pending(3);
            on.rpc().result("evm_mine");

            cancelled.join().succeeded();
            assertThat(List.of(payment.join(), faster.join())).allSatisfy(result -> {
                assertThat(result.exit()).isOne();
                assertThat(result.json().get("error").asText()).isEqualTo("Replaced");
            });
            assertThat(on.balance(Asset.ETH, payee).isZero()).isTrue();
        } finally {
            on.rpc().result("evm_setAutomine", true);
        }
    }

    private static CompletableFuture<Shell.Result> beside(String line, Object value) {
        return CompletableFuture.supplyAsync(
                () -> new Shell(folder).run(line + " --yes --json", value), task -> new Thread(task).start());
    }

    /** The newest, once there are so many and it has reached the node. */
    private static String pending(int count) {
        Tracker tracker = session.chain().tracker();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> tracker.transactions().stream()
                                        .filter(Transaction::isPending)
                                        .count()
                                == count
                        && session.chain()
                                .node()
                                .knows(tracker.transactions().get(0).hash()));
        return tracker.transactions().get(0).hash();
    }
}
