package groundswell.app.cli;

import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Usage;
import groundswell.app.funding.PastedAddress;
import groundswell.app.names.NameRules;
import groundswell.wallet.Address;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/**
 * Reads the arguments that are somebody's address or name. The option that names the network may come after them, so
 * they are checked once all is parsed, and a line that has names is then parsed again.
 */
final class TypedAddresses implements ITypeConverter<Address> {
    private final Map<String, Address> resolved = new HashMap<>();

    @Override
    public Address convert(String typed) {
        return NameRules.isMeant(typed)
                ? resolved.getOrDefault(typed, Address.ZERO)
                : PastedAddress.parse(typed).address();
    }

    /** Refuses an address that was given for another chain, and looks up each name. */
    void check(ParseResult parsed, Invocation invocation) {
        for (ArgSpec argument : parsed.matchedArgs()) {
            if (List.of(argument.auxiliaryTypes()).contains(Address.class) && argument.converters().length == 0) {
                argument.stringValues()
                        .forEach(typed -> Usage.naming(Usage.label(argument), () -> check(typed, invocation)));
            }
        }
        parsed.subcommands().forEach(next -> check(next, invocation));
    }

    boolean hasNames() {
        return !resolved.isEmpty();
    }

    private Address check(String typed, Invocation invocation) {
        if (NameRules.isMeant(typed)) {
            return resolved.computeIfAbsent(typed, invocation::resolve);
        }
        PastedAddress pasted = PastedAddress.parse(typed);
        return pasted.chainId().isPresent() ? pasted.on(invocation.chainId()) : pasted.address();
    }
}
