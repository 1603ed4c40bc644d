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
    /** From JSON, since Web3j's receipt has no L1 fee. */
    static Receipt read(JsonNode json) {
        long gasUsed = ReplyFields.number(json.path("gasUsed").asText());
        BigInteger fee =
                ReplyFields.quantity(json.path("effectiveGasPrice").asText()).multiply(BigInteger.valueOf(gasUsed));
        if (json.hasNonNull("l1Fee")) {
            fee = fee.add(ReplyFields.quantity(json.get("l1Fee").asText()));
        }
        return new Receipt(
                ReplyFields.data(json.path("transactionHash").asText()),
                ReplyFields.number(json.path("status").asText()) == 1,
                ReplyFields.number(json.path("blockNumber").asText()),
                gasUsed,
                Asset.ETH.units(fee),
                Optional.ofNullable(json.path("contractAddress").textValue()).map(ReplyFields::address),
                LogReplyParser.logs(json.path("logs")));
    }
}
