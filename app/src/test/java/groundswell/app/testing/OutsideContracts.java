package groundswell.app.testing;

import groundswell.testing.RawRpc;
import groundswell.wallet.Address;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.web3j.abi.FunctionEncoder;
import org.web3j.abi.datatypes.Function;
import org.web3j.abi.datatypes.Type;

/** Compiled contracts that others publish, from the packages of the web checks. */
public final class OutsideContracts {
    private OutsideContracts() {}

    public static String creation(String artifact) {
        Path file = Path.of(System.getProperty("groundswell.home"), "app/src/test/web/node_modules", artifact);
        try {
            return RawRpc.JSON.readTree(file.toFile()).get("bytecode").asText();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String call(String function, Type<?>... values) {
        return FunctionEncoder.encode(new Function(function, List.of(values), List.of()));
    }

    public static org.web3j.abi.datatypes.Address abi(Address address) {
        return new org.web3j.abi.datatypes.Address(address.hex());
    }

    public static String word(Address address) {
        return "0".repeat(24) + address.hex().substring(2);
    }
}
