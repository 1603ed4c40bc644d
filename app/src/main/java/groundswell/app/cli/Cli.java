package groundswell.app.cli;

import groundswell.app.cli.campaign.CampaignCommands;
import groundswell.app.cli.campaign.RewardCommands;
import groundswell.app.cli.chain.ContractCommands;
import groundswell.app.cli.chain.DeployCommands;
import groundswell.app.cli.chain.DevnetCommands;
import groundswell.app.cli.chain.NetworkCommands;
import groundswell.app.cli.round.MatchCommand;
import groundswell.app.cli.round.RoundCommands;
import groundswell.app.cli.round.RoundOptionCommands;
import groundswell.app.cli.support.BundledText;
import groundswell.app.cli.support.CompletionCommands;
import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.Terminal;
import groundswell.app.cli.support.TimeArgument;
import groundswell.app.cli.support.Usage;
import groundswell.app.cli.wallet.MoneyCommands;
import groundswell.app.cli.wallet.PaymentCommands;
import groundswell.app.cli.wallet.TransactionCommands;
import groundswell.app.cli.wallet.WalletCommands;
import groundswell.app.store.LogFile;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import org.apiguardian.api.API;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/** Runs one command, and turns however it ends into an exit code. */
@API(status = API.Status.STABLE)
public final class Cli {
    private static final Logger LOG = Logger.getLogger(Cli.class.getName());
    private static final String COMPLETION = "completion";
    private static final List<String> WINDOW_OPTIONS = List.of("--data-dir", "--network", "--account");
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int REFUSED = 2;

    private Cli() {}

    public static int run(String[] args, Screen screen) {
        return run(args, screen, Terminal.system(), System.getenv());
    }

    static int run(String[] args, Screen screen, Terminal terminal, Map<String, String> environment) {
        // Takes the log off the terminal, even if the data folder turns out to have no room for it.
        LogManager.getLogManager().reset();
        if (looksLikeTheWindow(args) && screen.isPresent()) {
            screen.prepare();
        }
        GlobalOptions options = new GlobalOptions();
        try (Invocation invocation = new Invocation(options, terminal, environment)) {
            TypedAddresses addresses = new TypedAddresses();
            CommandLine root = commands(invocation, screen, List.of(args)).registerConverter(Address.class, addresses);
            ParseResult parsed = root.parseArgs(args);
            Optional<CommandLine> needsHelp = parsed.asCommandLineList().stream()
                    .filter(CommandLine::isUsageHelpRequested)
                    .findFirst();
            if (needsHelp.isPresent()) {
                terminal.out(Usage.help(needsHelp.get()));
            } else if (options.version) {
                String version = BundledText.text("version.txt");
                invocation.result(Output.object().put("version", version), () -> Words.text("cli.version", version));
            } else {
                // A shell may ask for its script at every start, which must not make a data folder.
                if (!parsed.hasSubcommand()
                        || !parsed.subcommand().commandSpec().name().equals(COMPLETION)) {
                    LogFile.open(invocation.folder());
                }
                addresses.check(parsed, invocation);
                new RunLast().execute(addresses.hasNames() ? root.parseArgs(args) : parsed);
            }
            return DONE;
        } catch (ParameterException mistake) {
            // The parser may have stopped before it came to the option.
            options.json |= List.of(args).contains("--json");
            return report(Usage.refusal(mistake), new Output(options, terminal));
        } catch (ExecutionException wrapped) {
            return report(Objects.requireNonNullElse(wrapped.getCause(), wrapped), new Output(options, terminal));
        } catch (RuntimeException | Error thrown) {
            return report(thrown, new Output(options, terminal));
        }
    }

    /** A guess from before the arguments are parsed, which takes as long as JavaFX takes to start. */
    private static boolean looksLikeTheWindow(String[] args) {
        for (int i = 0; i < args.length; i++) {
            if (WINDOW_OPTIONS.contains(args[i])) {
                i++;
            } else if (!WINDOW_OPTIONS.contains(args[i].split("=", 2)[0]) && !args[i].equals("demo")) {
                return false;
            }
        }
        return true;
    }

    /** The commands that these arguments can reach. Reading the annotations of all is a third of a short run. */
    static CommandLine commands(Invocation invocation, Screen screen, List<String> args) {
        Map<String, Supplier<Object>> groups = new LinkedHashMap<>();
        groups.put("campaign", () -> {
            CampaignCommands campaigns = new CampaignCommands(invocation);
            return group(campaigns, campaigns.more());
        });
        groups.put("reward", () -> new RewardCommands(invocation));
        groups.put("round", () -> group(new RoundCommands(invocation), new RoundOptionCommands(invocation).all()));
        groups.put("money", () -> new MoneyCommands(invocation));
        groups.put("match", () -> new MatchCommand(invocation));
        groups.put("wallet", () -> group(new WalletCommands(invocation), new PaymentCommands(invocation).all()));
        groups.put("tx", () -> new TransactionCommands(invocation));
        groups.put("network", () -> new NetworkCommands(invocation));
        groups.put("contract", () -> new ContractCommands(invocation));
        groups.put("deploy", () -> new DeployCommands(invocation));
        groups.put("devnet", () -> new DevnetCommands(invocation));
        groups.put(COMPLETION, () -> new CompletionCommands(invocation));

        CommandLine root = new CommandLine(new RootCommand(invocation, screen));
        Optional<String> named = firstOperand(root, args);
        // Help, completion and the answer to a mistyped command list them all.
        boolean all = args.contains("--help")
                || args.contains("-h")
                || named.filter(word -> word.equals(COMPLETION)
                                || !(groups.containsKey(word)
                                        || root.getSubcommands().containsKey(word)))
                        .isPresent();
        groups.forEach((name, group) -> {
            if (all || named.equals(Optional.of(name))) {
                root.addSubcommand(name, group.get());
            }
        });
        // The settings reach only the commands that were added before them.
        return root.registerConverter(Address.class, new TypedAddresses())
                .registerConverter(Duration.class, TimeArgument::span)
                .registerConverter(TimeArgument.class, typed -> TimeArgument.parse(typed, ZoneId.systemDefault()))
                .setExpandAtFiles(false);
    }

    /** Picocli takes a command's methods from one object only, so those from another file are objects of their own. */
    private static CommandLine group(Object commands, List<Runnable> more) {
        CommandLine group = new CommandLine(commands);
        more.forEach(group::addSubcommand);
        return group;
    }

    /** The first word that is neither one of the root's options nor the value of one. */
    private static Optional<String> firstOperand(CommandLine root, List<String> args) {
        Iterator<String> words = args.iterator();
        while (words.hasNext()) {
            String word = words.next();
            OptionSpec option = root.getCommandSpec().optionsMap().get(word.split("=", 2)[0]);
            if (option == null) {
                return Optional.of(word);
            }
            if (!option.typeInfo().isBoolean() && !word.contains("=") && words.hasNext()) {
                words.next();
            }
        }
        return Optional.empty();
    }

    private static int report(Throwable thrown, Output output) {
        if (!(thrown instanceof Failure failure)) {
            LOG.log(Level.SEVERE, "A command failed", thrown);
            output.failure(Words.failure("Unexpected"));
            return FAILED;
        }
        output.failure(failure);
        if (failure instanceof Refusal) {
            return REFUSED;
        }
        LOG.log(Level.WARNING, failure.name(), failure);
        return FAILED;
    }
}
