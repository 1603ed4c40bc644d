package groundswell.app.cli;

import static picocli.CommandLine.ScopeType.INHERIT;

import groundswell.app.funding.AddressLinks;
import groundswell.wallet.Address;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that every command takes. They are hidden from picocli's help, and {@link Usage} lists them apart. */
final class Options {
    static final String RPC_VARIABLE = "GROUNDSWELL_RPC";

    // Without this value, a flag given both before and after the command would switch itself off again.
    private static final String ON = "true";

    static final class AddressOrLink implements ITypeConverter<Address> {
        @Override
        public Address convert(String typed) {
            return AddressLinks.parse(typed);
        }
    }

    @Option(
            names = "--data-dir",
            paramLabel = "DIR",
            description = "Where keys, settings and the devnet are kept.",
            scope = INHERIT,
            hidden = true)
    Optional<Path> dataDir = Optional.empty();

    @Option(
            names = "--network",
            paramLabel = "NAME",
            description = "devnet (the default), base-sepolia, or one added in the window.",
            scope = INHERIT,
            hidden = true)
    Optional<String> network = Optional.empty();

    @Option(
            names = "--rpc",
            paramLabel = "URL",
            description = "A node to use. Put a secret URL in " + RPC_VARIABLE + ".",
            scope = INHERIT,
            hidden = true)
    Optional<String> rpc = Optional.empty();

    @Option(
            names = "--contract",
            paramLabel = "ADDRESS",
            description = "Another contract: its address or explorer link.",
            converter = AddressOrLink.class,
            scope = INHERIT,
            hidden = true)
    Optional<Address> contract = Optional.empty();

    @Option(
            names = "--account",
            paramLabel = "ADDRESS",
            description = "Who acts, or whose pledges are shown.",
            scope = INHERIT,
            hidden = true)
    Optional<Address> account = Optional.empty();

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            description = "Take the password from this file's first line.",
            scope = INHERIT,
            hidden = true)
    Optional<Path> passwordFile = Optional.empty();

    @Option(
            names = "--yes",
            fallbackValue = ON,
            description = "Go ahead without asking.",
            scope = INHERIT,
            hidden = true)
    boolean yes;

    @Option(
            names = "--dry-run",
            fallbackValue = ON,
            description = "Show what would happen, and stop there.",
            scope = INHERIT,
            hidden = true)
    boolean dryRun;

    @Option(
            names = "--json",
            fallbackValue = ON,
            description = "Print the result, or the failure, as JSON.",
            scope = INHERIT,
            hidden = true)
    boolean json;

    @Option(
            names = {"-h", "--help"},
            description = "Show the help for a command.",
            usageHelp = true,
            scope = INHERIT,
            hidden = true)
    boolean help;

    @Option(
            names = "--version",
            fallbackValue = ON,
            description = "Show which version of Groundswell this is.",
            versionHelp = true,
            scope = INHERIT,
            hidden = true)
    boolean version;
}
