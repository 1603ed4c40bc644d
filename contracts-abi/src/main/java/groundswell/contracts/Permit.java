package groundswell.contracts;

import com.esaulpaugh.headlong.abi.Tuple;

/** An EIP-2612 signature, for the exact amount of the call that carries it. */
public record Permit(long deadline, int v, String r, String s) {
    Tuple encode() {
        return Tuple.of(AbiValues.word(deadline), v, AbiValues.bytes(r), AbiValues.bytes(s));
    }
}
