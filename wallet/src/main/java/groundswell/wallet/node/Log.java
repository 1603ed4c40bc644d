package groundswell.wallet.node;

import groundswell.wallet.Address;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * An event as the chain holds it.
 *
 * @param index its place in the block
 * @param time the block's time, which not every node sends along
 */
public record Log(
        Address contract,
        List<String> topics,
        String data,
        long block,
        long index,
        String tx,
        Optional<Instant> time) {}
