package groundswell.wallet.tx;

import groundswell.testing.CompiledContract;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.SignedPermit;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.OnJournal.Pipeline;
import java.math.BigInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.web3j.crypto.Hash;
import org.web3j.utils.Numeric;

/** A deployed {@code PaymentReceiver.sol}. It takes ETH, or a token that has permits, for 30 days or until closed. */
record PaymentReceiver(Address address, Asset token) {
    static final String CLOSED = "It takes no more payments.";

    /** {@code Quirk.PermitVersionTwo} of {@code OddToken.sol}. */
    private static final BigInteger WITH_PERMITS = BigInteger.valueOf(3);

    /** The holder gets 50 tokens. */
    static PaymentReceiver deploy(Pipeline wallet, Signer deployer, Address holder) {
        String tokenCode = CompiledContract.creationCode(CompiledContract.class, "OddToken") + words(WITH_PERMITS);
        Asset token = new Tokens(wallet.node())
                .describe(wallet.send(deployer, Call.deploying(tokenCode))
                        .created()
                        .orElseThrow());
        wallet.send(
                deployer,
                Call.of(
                        token.token(),
                        data(
                                "faucet(address,uint256)",
                                word(holder),
                                token.of("50").units())));
        String code =
                CompiledContract.creationCode(PaymentReceiver.class, "PaymentReceiver") + words(word(token.token()));
        return new PaymentReceiver(
                wallet.send(deployer, Call.deploying(code)).created().orElseThrow(), token);
    }

    /** It reverts with no data, so every revert is taken for this one. */
    static Refusal explain(String revertData) {
        return new Refusal("ReceiverClosed", CLOSED);
    }

    Intent payEth(String eth) {
        return Intent.of(Tokens.transfer(address, Asset.ETH.of(eth)), PaymentReceiver::explain);
    }

    Intent payTokens(String tokens) {
        Amount amount = token.of(tokens);
        return Intent.paying(
                address,
                amount,
                data("pay(uint256)", amount.units()),
                permit -> withPermit(amount, permit),
                PaymentReceiver::explain);
    }

    Call close() {
        return Call.of(address, data("close()"));
    }

    private static String withPermit(Amount amount, SignedPermit permit) {
        return data(
                "payWithPermit(uint256,uint256,uint8,bytes32,bytes32)",
                amount.units(),
                BigInteger.valueOf(permit.deadline().getEpochSecond()),
                BigInteger.valueOf(permit.v()),
                Numeric.toBigInt(permit.r()),
                Numeric.toBigInt(permit.s()));
    }

    private static String data(String signature, BigInteger... arguments) {
        return Hash.sha3String(signature).substring(0, 10) + words(arguments);
    }

    private static String words(BigInteger... values) {
        return Stream.of(values).map(value -> "%064x".formatted(value)).collect(Collectors.joining());
    }

    private static BigInteger word(Address account) {
        return Numeric.toBigInt(account.hex());
    }
}
