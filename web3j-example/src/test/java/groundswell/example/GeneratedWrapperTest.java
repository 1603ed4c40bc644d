package groundswell.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.contracts.Revert;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Reverted;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.web3j.abi.EventEncoder;
import org.web3j.crypto.Credentials;
import org.web3j.crypto.Keys;
import org.web3j.protocol.Web3j;
import org.web3j.protocol.core.DefaultBlockParameterName;
import org.web3j.protocol.core.methods.request.EthFilter;
import org.web3j.protocol.core.methods.response.Log;
import org.web3j.protocol.core.methods.response.TransactionReceipt;
import org.web3j.tx.RawTransactionManager;
import org.web3j.tx.gas.DefaultGasProvider;
import org.web3j.utils.Numeric;

/** Whole campaigns in ETH, through the {@code CrowdFund} class that Web3j generates from the committed ABI. */
class GeneratedWrapperTest {
    private static final String CONTRACT =
            Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH).address().hex();
    private static final BigInteger GOAL = Asset.ETH.of("2").units();
    private static final BigInteger HALF = Asset.ETH.of("1").units();
    private static final Duration WEEK = Duration.ofDays(7);
    private static final int RECEIPT_POLLS = 600;
    private static final int POLL_MILLIS = 100;

    @TempDir
    private static Path folder;

    @AutoClose
    private static Devnet devnet;

    @AutoClose
    private final Node node = new Node(Endpoint.parse(devnet.url()));

    private final Web3j web3j = node.web3j();

    @BeforeAll
    static void startTheChain() {
        devnet = Devnet.open(folder, false);
    }

    @Test
    void aCampaignThatReachesItsGoalPaysItsCreator() throws Exception {
        Credentials creator = account();
        Credentials backer = account();
        BigInteger id = launch(creator);

        TransactionReceipt pledged = as(backer).pledge(id, GOAL, GOAL).send();
        assertThat(CrowdFund.getPledgeEvents(pledged)).singleElement().satisfies(pledge -> {
            assertThat(pledge.caller).isEqualTo(backer.getAddress());
            assertThat(pledge.amount).isEqualTo(GOAL);
        });
        assertThat(as(backer).pledgedAmount(id, backer.getAddress()).send()).isEqualTo(GOAL);

        devnet.skip(WEEK.plusHours(1));
        BigInteger before = balance(creator);
        TransactionReceipt claimed = as(creator).claim(id).send();

        assertThat(balance(creator)).isEqualTo(before.add(GOAL).subtract(fee(claimed)));
        assertThat(as(creator).campaigns(id).send().component6()).as("claimed").isTrue();
    }

    @Test
    void aCampaignThatFallsShortRefundsItsBacker() throws Exception {
        Credentials backer = account();
        BigInteger id = launch(account());
        as(backer).pledge(id, HALF, HALF).send();

        devnet.skip(WEEK.plusHours(1));
        BigInteger before = balance(backer);
        TransactionReceipt refunded = as(backer).refund(id).send();

        assertThat(balance(backer)).isEqualTo(before.add(HALF).subtract(fee(refunded)));
        EthFilter inThatBlock = new EthFilter(refunded.getBlockHash(), CONTRACT);
        Log first = (Log) web3j.ethGetLogs(inThatBlock.addSingleTopic(EventEncoder.encode(CrowdFund.REFUND_EVENT)))
                .send()
                .getLogs()
                .get(0);
        assertThat(CrowdFund.getRefundEventFromLog(first).amount).isEqualTo(HALF);
    }

    @Test
    void aRefusalKeepsTheContractsOwnError() throws Exception {
        BigInteger id = launch(account());
        CrowdFund stranger = as(account());

        assertThatThrownBy(() -> stranger.callOff(id).send())
                .isInstanceOfSatisfying(
                        Reverted.class,
                        reverted -> assertThat(Revert.decode(reverted.data()).map(Revert::name))
                                .contains("NotCreator"));
    }

    private CrowdFund as(Credentials account) {
        RawTransactionManager sender =
                new RawTransactionManager(web3j, account, Devnet.CHAIN_ID, RECEIPT_POLLS, POLL_MILLIS);
        return CrowdFund.load(CONTRACT, web3j, sender, new DefaultGasProvider());
    }

    private BigInteger launch(Credentials creator) throws Exception {
        // A start of zero means at once.
        BigInteger end = BigInteger.valueOf(node.now().plus(WEEK).getEpochSecond());
        return CrowdFund.getLaunchEvents(
                        as(creator).launch(GOAL, BigInteger.ZERO, end).send())
                .get(0)
                .id;
    }

    private BigInteger balance(Credentials account) throws IOException {
        return web3j.ethGetBalance(account.getAddress(), DefaultBlockParameterName.LATEST)
                .send()
                .getBalance();
    }

    private static BigInteger fee(TransactionReceipt receipt) {
        return receipt.getGasUsed().multiply(Numeric.decodeQuantity(receipt.getEffectiveGasPrice()));
    }

    private static Credentials account() throws Exception {
        Credentials account = Credentials.create(Keys.createEcKeyPair());
        devnet.giveTestMoney(new Address(account.getAddress()));
        return account;
    }
}
