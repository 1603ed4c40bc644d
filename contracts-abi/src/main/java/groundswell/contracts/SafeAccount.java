package groundswell.contracts;

import com.esaulpaugh.headlong.abi.Function;
import org.apiguardian.api.API;

/** The two getters by which a Safe of any version is told from other contracts. */
@API(status = API.Status.INTERNAL)
public final class SafeAccount {
    private SafeAccount() {}

    public static Query<Long> threshold() {
        Function getter = Function.parse("getThreshold()", "(uint256)");
        return new Query<>(call(getter), reply -> AbiValues.longAt(getter.decodeReturn(AbiValues.bytes(reply)), 0));
    }

    public static Query<Integer> ownerCount() {
        Function getter = Function.parse("getOwners()", "(address[])");
        return new Query<>(
                call(getter),
                reply -> AbiValues.addressesAt(getter.decodeReturn(AbiValues.bytes(reply)), 0)
                        .size());
    }

    private static String call(Function getter) {
        return AbiValues.hex(getter.selector());
    }
}
