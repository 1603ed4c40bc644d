package groundswell.wallet.node;

import java.math.BigInteger;
import java.time.Instant;
import org.web3j.protocol.core.methods.response.EthBlock;

/** A block's header. */
public record Block(long number, String hash, String parentHash, Instant time, BigInteger baseFee) {
    static Block read(EthBlock.Block block) {
        return new Block(
                Replies.number(Replies.present(block).getNumberRaw()),
                Replies.data(block.getHash()),
                Replies.data(block.getParentHash()),
                Replies.time(block.getTimestampRaw()),
                Replies.quantity(block.getBaseFeePerGasRaw()));
    }
}
