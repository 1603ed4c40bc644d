package groundswell.app.cli.support;

import static picocli.CommandLine.ScopeType.INHERIT;

import groundswell.app.funding.AddressLinks;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.money.Asset;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that every command takes. They are hidden from picocli's help, and {@link Usage} lists them apart. */
public final class GlobalOptions {
    public static final String RPC_VARIABLE = "GROUNDSWELL_RPC";

    // Without this value, a flag given both before and after the command would switch itself off again.
    private static final String ON = "true";

    static final class AddressOrLink implements ITypeConverter<Address> {
        @Override
        public Address convert(String typed) {
            return AddressLinks.parse(typed);
        }
    }

    /** The amount that was typed for an option or an argument. */
    public static Amount amount(String option, String typed, Asset asset) {
        return Usage.naming(option, () -> AmountParser.forCommandLine().parse(typed, asset));
    }

    @Option(names = "--data-dir", paramLabel = "DIR", descriptionKey = "help.dataDir", scope = INHERIT, hidden = true)
    Optional<Path> dataDir = Optional.empty();

    @Option(names = "--network", paramLabel = "NAME", descriptionKey = "help.network", scope = INHERIT, hidden = true)
    Optional<String> network = Optional.empty();

    @Option(names = "--rpc", paramLabel = "URL", descriptionKey = "help.rpc", scope = INHERIT, hidden = true)
    Optional<String> rpc = Optional.empty();

    @Option(
            names = "--contract",
            paramLabel = "ADDRESS",
            descriptionKey = "help.contract",
            converter = AddressOrLink.class,
            scope = INHERIT,
            hidden = true)
    public Optional<Address> contract = Optional.empty();

    @Option(
            names = "--account",
            paramLabel = "ADDRESS",
            descriptionKey = "help.account",
            scope = INHERIT,
            hidden = true)
    public Optional<Address> account = Optional.empty();

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            descriptionKey = "help.passwordFile",
            scope = INHERIT,
            hidden = true)
    public Optional<Path> passwordFile = Optional.empty();

    @Option(names = "--yes", fallbackValue = ON, descriptionKey = "help.yes", scope = INHERIT, hidden = true)
    public boolean yes;

    @Option(names = "--dry-run", fallbackValue = ON, descriptionKey = "help.dryRun", scope = INHERIT, hidden = true)
    public boolean dryRun;

    @Option(names = "--json", fallbackValue = ON, descriptionKey = "help.json", scope = INHERIT, hidden = true)
    public boolean json;

    @Option(
            names = {"-h", "--help"},
            descriptionKey = "help.help",
            usageHelp = true,
            scope = INHERIT,
            hidden = true)
    boolean help;

    @Option(
            names = "--version",
            fallbackValue = ON,
            descriptionKey = "help.version",
            versionHelp = true,
            scope = INHERIT,
            hidden = true)
    public boolean version;
}
