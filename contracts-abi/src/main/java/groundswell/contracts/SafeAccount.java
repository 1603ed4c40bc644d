package groundswell.contracts;

import com.esaulpaugh.headlong.abi.Function;

/** The two getters by which a Safe of any version is told from other contracts. */
public final class SafeAccount {
    private SafeAccount() {}

    public static Query<Long> threshold() {
        Function getter = Function.parse("getThreshold()", "(uint256)");
        return new Query<>(call(getter), reply -> Wire.longAt(getter.decodeReturn(Wire.bytes(reply)), 0));
    }

    public static Query<Integer> ownerCount() {
        Function getter = Function.parse("getOwners()", "(address[])");
        return new Query<>(
                call(getter),
                reply -> Wire.addressesAt(getter.decodeReturn(Wire.bytes(reply)), 0)
                        .size());
    }

    private static String call(Function getter) {
        return Wire.hex(getter.selector());
    }
}
