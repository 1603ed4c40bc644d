package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Call;
import java.math.BigInteger;
import org.web3j.crypto.Hash;
import org.web3j.crypto.RawTransaction;
import org.web3j.crypto.Sign;
import org.web3j.crypto.TransactionDecoder;
import org.web3j.crypto.TransactionEncoder;
import org.web3j.crypto.transaction.type.Transaction1559;
import org.web3j.utils.Numeric;

/** An EIP-1559 transaction but for its nonce and its signature. */
record UnsignedTransaction(long chainId, Call call, long gasLimit, Fees fees) {
    private static final long LONG_NONCE = 0xabcdef;

    static UnsignedTransaction decode(String signed) {
        Transaction1559 sent =
                (Transaction1559) TransactionDecoder.decode(signed).getTransaction();
        String to = Numeric.cleanHexPrefix(sent.getTo());
        Call call = new Call(
                to.isEmpty() ? null : new Address("0x" + to),
                sent.getValue(),
                Numeric.prependHexPrefix(sent.getData()));
        Fees fees = new Fees(sent.getMaxFeePerGas(), sent.getMaxPriorityFeePerGas(), sent.getMaxFeePerGas());
        return new UnsignedTransaction(
                sent.getChainId(), call, sent.getGasLimit().longValueExact(), fees);
    }

    /** The bytes by which its L1 data fee is quoted. */
    byte[] specimen() {
        return TransactionEncoder.encode(with(LONG_NONCE));
    }

    String sign(long nonce, Signer signer) {
        RawTransaction transaction = with(nonce);
        Sign.SignatureData signature = signer.sign(chainId, Hash.sha3(TransactionEncoder.encode(transaction)));
        return Numeric.toHexString(TransactionEncoder.encode(transaction, signature));
    }

    private RawTransaction with(long nonce) {
        Address to = call.to();
        return RawTransaction.createTransaction(
                chainId,
                BigInteger.valueOf(nonce),
                BigInteger.valueOf(gasLimit),
                to == null ? "" : to.hex(),
                call.value(),
                call.data(),
                fees.tip(),
                fees.max());
    }
}
