package groundswell.app.testing;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.funding.Proposal;
import groundswell.contracts.TestToken;
import groundswell.testing.BareAnvil;
import groundswell.testing.CompiledContract;
import groundswell.testing.RawRpc;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Progress;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;

/**
 * Base Sepolia in miniature: an anvil of its own behind two loopback URLs that refuse what the free endpoints refuse.
 * Scenes are set through {@link #direct} and {@link #send}, which no limit hinders and no counter sees. It mines on
 * demand.
 */
public final class PublicEndpoint implements AutoCloseable {
    public static final long CHAIN_ID = 84_532;
    public static final Asset USDC = new Asset(new Address("0x036CbD53842c5426634e7929541eC2318f3dCF7e"), "USDC", 6);
    public static final Address FEE_ORACLE = new Address("0x420000000000000000000000000000000000000F");

    // Answers every call with its first storage slot.
    private static final String ORACLE_CODE = "0x60005460005260206000f3";

    private final BareAnvil anvil = new BareAnvil(CHAIN_ID);
    private final Chain direct = Chain.through(new Node(Endpoint.parse(rpc().url())), CHAIN_ID);
    private final Address faucetCaller =
            new Address(rpc().result("eth_accounts").get(0).asText());
    private volatile BigInteger l1Fee = BigInteger.ZERO;
    private final Provider base = new Provider(rpc(), Provider.Style.BASE, () -> l1Fee);
    private final Provider second = new Provider(rpc(), Provider.Style.PUBLICNODE, () -> l1Fee);

    public PublicEndpoint() {
        rpc().result("anvil_autoImpersonateAccount", true);
        rpc().result("anvil_setCode", FEE_ORACLE.hex(), ORACLE_CODE);
        setL1Fee(Asset.ETH.of("0.000001"));
        rpc().result("anvil_setCode", USDC.token().hex(), usdcCode());
        setFirstSlot(USDC.token(), BigInteger.valueOf(List.of(OddToken.values()).indexOf(OddToken.PERMIT_VERSION_TWO)));
        mine(1);
    }

    /** Like sepolia.base.org: logs 200 blocks at a time, 25 calls a second, batches of 10, no filters. */
    public Provider base() {
        return base;
    }

    /** Like publicnode: logs 50,000 blocks at a time, for named addresses only. */
    public Provider second() {
        return second;
    }

    /** That of {@link #base}. */
    public String url() {
        return base.url();
    }

    public RawRpc rpc() {
        return anvil.rpc();
    }

    /** Anvil's own, which the real endpoint does not have. */
    public String webSocketUrl() {
        return rpc().url().replace("http", "ws");
    }

    public Chain direct() {
        return direct;
    }

    public long head() {
        return anvil.head();
    }

    public void mine(int blocks) {
        rpc().result("anvil_mine", blocks);
    }

    /** The blocks between do not exist, and the clock stays. Earlier logs are still served, earlier state is not. */
    public void jump(long blocks) {
        anvil.jump(blocks);
    }

    /** What the oracle quotes and receipts report for any transaction. Anvil does not take it from the balance. */
    public void setL1Fee(Amount fee) {
        l1Fee = fee.units();
        setFirstSlot(FEE_ORACLE, l1Fee);
    }

    public Amount l1Fee() {
        return Asset.ETH.units(l1Fee);
    }

    /** A new account with 100 ETH, unless the holdings name another sum, and with these tokens. */
    public Signer account(Amount... holdings) {
        Signer account = Key.generate();
        give(account.address(), Asset.ETH.of("100"));
        List.of(holdings).forEach(amount -> give(account.address(), amount));
        return account;
    }

    /** Sets a balance of ETH, or adds to one of USDC. */
    public void give(Address account, Amount amount) {
        if (amount.asset().isEth()) {
            rpc().result(
                            "anvil_setBalance",
                            account.hex(),
                            "0x" + amount.units().toString(16));
        } else {
            send(faucetCaller, Call.of(amount.asset().token(), TestToken.faucet(account.hex(), amount.units())));
        }
    }

    /** A new, empty contract with the usual step. */
    public Fund deploy(Fund.Kind kind, Asset asset) {
        Signer deployer = account();
        Receipt receipt = sign(deployer, direct.funds().deploy(kind, deployer.address(), Funds.usualStep(asset)));
        return direct.funds().at(receipt.created().orElseThrow());
    }

    public Receipt sign(Signer signer, Proposal proposal) {
        return direct.sender().send(proposal.plan(), signer, Progress.UNWATCHED);
    }

    /** As any account, without its key, in a block of its own. Gives the receipt, and fails the test on a revert. */
    public JsonNode send(Address from, Call call) {
        Map<String, String> fields = new HashMap<>(Map.of(
                "from",
                from.hex(),
                "data",
                call.data(),
                "value",
                "0x" + call.value().toString(16),
                "gas",
                "0xf00000"));
        if (call.to() != null) {
            fields.put("to", call.to().hex());
        }
        String tx = rpc().result("eth_sendTransaction", fields).asText();
        JsonNode receipt = Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(2))
                .atMost(Duration.ofMinutes(1))
                .until(() -> rpc().result("eth_getTransactionReceipt", tx), JsonNode::isObject);
        if (!receipt.path("status").asText().equals("0x1")) {
            throw new AssertionError("Reverted: " + call);
        }
        return receipt;
    }

    @Override
    public void close() {
        base.close();
        second.close();
        anvil.close();
    }

    private void setFirstSlot(Address contract, BigInteger value) {
        rpc().result("anvil_setStorageAt", contract.hex(), "0x0", "0x%064x".formatted(value));
    }

    /** {@link OddToken#PERMIT_VERSION_TWO} is USDC in all but its name and symbol. */
    private static String usdcCode() {
        String code = CompiledContract.runtimeCode(CompiledContract.class, "OddToken");
        return code.replace(literal("Odd token"), literal("USDC")).replace(literal("ODD"), literal("USDC"));
    }

    /** The instructions with which solc puts a short string in memory. */
    private static String literal(String text) {
        String hex = HexFormat.of().formatHex(text.getBytes(StandardCharsets.US_ASCII));
        return "60%02x81526020017f%s%s".formatted(text.length(), hex, "0".repeat(64 - hex.length()));
    }
}
