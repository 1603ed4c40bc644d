package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * What became of a transaction.
 *
 * @param fee all that it cost, the L1 data fee included
 * @param created the contract that it deployed, if any
 */
public record Receipt(
        String tx, boolean succeeded, long block, long gasUsed, Amount fee, Optional<Address> created, List<Log> logs) {
    static Receipt read(JsonNode json) {
        long gasUsed = Replies.number(json.path("gasUsed"));
        BigInteger fee = Replies.quantity(json.path("effectiveGasPrice")).multiply(BigInteger.valueOf(gasUsed));
        if (json.hasNonNull("l1Fee")) {
            fee = fee.add(Replies.quantity(json.get("l1Fee")));
        }
        return new Receipt(
                Replies.data(json.path("transactionHash")),
                Replies.number(json.path("status")) == 1,
                Replies.number(json.path("blockNumber")),
                gasUsed,
                Asset.ETH.units(fee),
                Optional.ofNullable(json.get("contractAddress"))
                        .filter(JsonNode::isTextual)
                        .map(Replies::address),
                LogReply.logs(json.path("logs")));
    }
}
