package groundswell.wallet.node;

import java.math.BigInteger;
import java.time.Instant;
import org.web3j.protocol.core.methods.response.EthBlock;

/** A block's header. */
public record Block(long number, String hash, String parentHash, Instant time, BigInteger baseFee) {
    static Block read(EthBlock.Block block) {
        return new Block(
                ReplyFields.number(ReplyFields.present(block).getNumberRaw()),
                ReplyFields.data(block.getHash()),
                ReplyFields.data(block.getParentHash()),
                ReplyFields.time(block.getTimestampRaw()),
                ReplyFields.quantity(block.getBaseFeePerGasRaw()));
    }
}
