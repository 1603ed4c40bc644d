package groundswell.contracts;

import com.esaulpaugh.headlong.abi.Tuple;
import org.apiguardian.api.API;

/**
 * The rules of a round that version 2 adds. {@code IQuadraticFund.sol} explains them.
 *
 * @param attester the zero address for none
 * @param schema 32 bytes in hexadecimal
 */
@API(status = API.Status.INTERNAL)
public record RoundOptions(boolean guarded, String attester, String schema) {
    public static final RoundOptions NONE = new RoundOptions(false, "0x" + "0".repeat(40), "0x" + "0".repeat(64));
    public static final RoundOptions GUARDED = new RoundOptions(true, NONE.attester, NONE.schema);

    public RoundOptions withAttester(String address, String schemaId) {
        return new RoundOptions(guarded, address, schemaId);
    }

    public boolean hasAttester() {
        return !attester.equals(NONE.attester);
    }

    Tuple encode() {
        return Tuple.of(guarded, AbiValues.address(attester), AbiValues.bytes(schema));
    }

    static RoundOptions decode(Tuple fields) {
        return new RoundOptions(fields.get(0), AbiValues.addressAt(fields, 1), AbiValues.hex(fields.get(2)));
    }
}
