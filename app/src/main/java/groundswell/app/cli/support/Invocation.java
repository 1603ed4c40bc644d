package groundswell.app.cli.support;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.csv.DonorList;
import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Chain;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.names.NameDirectory;
import groundswell.app.session.Account;
import groundswell.app.session.Accounts;
import groundswell.app.session.KnownTokens;
import groundswell.app.session.Network;
import groundswell.app.session.Networks;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.session.Wallet;
import groundswell.app.store.DataFolder;
import groundswell.app.web.SystemBrowser;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.money.Asset;
import groundswell.wallet.tx.Tracker;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What the options of one run come to. The network is reached only when a command first needs it. */
public final class Invocation implements AutoCloseable {
    private final GlobalOptions options;
    private final Map<String, String> environment;
    private final Output output;
    private final Prompts prompts;
    private final Map<Address, Fund> met = new HashMap<>();
    private Optional<Session> session = Optional.empty();

    public Invocation(GlobalOptions options, Terminal terminal, Map<String, String> environment) {
        this.options = options;
        this.environment = environment;
        this.output = new Output(options, terminal);
        this.prompts = new Prompts(options, terminal.keyboard());
    }

    public GlobalOptions options() {
        return options;
    }

    public Output output() {
        return output;
    }

    /** See {@link Output#result}. */
    public void result(JsonNode json, Supplier<String> text) {
        output.result(json, text);
    }

    public Prompts prompts() {
        return prompts;
    }

    public DataFolder folder() {
        return options.dataDir.map(DataFolder::new).orElseGet(DataFolder::usual);
    }

    public Wallet wallet() {
        return new Wallet(folder());
    }

    public Target target() {
        return new Networks(folder()).target(options.network, rpc());
    }

    /** Unless the options name a network, the window goes back to the one it was last on. */
    public Target windowTarget() {
        return options.network.isEmpty() && rpc().isEmpty() ? new Networks(folder()).lastUsed() : target();
    }

    public Session session() {
        if (session.isEmpty()) {
            session = Optional.of(Session.open(folder(), target()));
            session.get().bridge().openWith(this::browse);
        }
        return session.get();
    }

    /** Prints the address, and opens it if there is a person or a screen. It does not block. */
    public void browse(URI address) {
        output.note(Words.text("cli.browse", address.toString()));
        if (prompts.hasTerminal() || environment.containsKey("DISPLAY") || environment.containsKey("WAYLAND_DISPLAY")) {
            try {
                SystemBrowser.open(address);
            } catch (Failure noBrowser) {
                // The person has the address.
            }
        }
    }

    /** The address that a name stands for, which is told too. The devnet is not started to learn that it has no names. */
    public Address resolve(String name) {
        if (target() instanceof Target.Embedded) {
            throw NameDirectory.noNames();
        }
        Address address = session().names().resolve(name);
        output.note(Words.text("cli.name", name.strip(), address));
        return address;
    }

    public Chain chain() {
        return session().chain();
    }

    /** Refuses another network without contacting it. */
    public void requireDevnet() {
        if (!(target() instanceof Target.Embedded)) {
            throw Words.refusal("NotDevnet", GlobalOptions.RPC_VARIABLE);
        }
    }

    public Devnet devnet() {
        requireDevnet();
        return session().devnet().orElseThrow();
    }

    /** Asks the node only for a bare URL. */
    public long chainId() {
        Target target = target();
        if (target instanceof Network network) {
            return network.chainId();
        }
        return target instanceof Target.Embedded ? Devnet.CHAIN_ID : session().chainId();
    }

    public Fund fund(Fund.Kind kind) {
        return meet(named(kind).orElseGet(() -> session().contracts().usual(kind)));
    }

    public Fund fundForLaunch(Fund.Kind kind) {
        return meet(named(kind).orElseGet(() -> session().contracts().usualForLaunch(kind)));
    }

    /** Takes note of a contract that this run uses, so that {@link #contractName} need not ask the node about it. */
    public Fund meet(Fund fund) {
        met.put(fund.address(), fund);
        return fund;
    }

    /** With its version, unless it is a token or some other contract that has none. */
    public String contractName(Address contract) {
        return Optional.ofNullable(met.get(contract)).map(ContractName::of).orElseGet(contract::toString);
    }

    /** What a {@code --token} option names. */
    public Asset asset(String token) {
        Address address = token(token);
        return Usage.naming("--token", () -> chain().tokens().describe(address));
    }

    public Address token(String typed) {
        KnownTokens known = session().knownTokens();
        return Usage.naming("--token", () -> known.named(typed));
    }

    /** Says what it left out of the file. */
    public List<Address> donors(Path file) {
        DonorList.Reading list = DonorList.read(file, session()::resolve);
        list.warnings().forEach(warning -> output.note(Words.text("cli.warning", warning)));
        return list.donors();
    }

    /** Ahead of what is read from such a contract. */
    public void warnIfUnproven(Fund fund) {
        if (chain().funds().isUnproven(fund)) {
            output.note(FinePrint.ofUnproven(fund));
        }
    }

    /** Straight from the contract that the command means. */
    public Campaign campaign(long id, Address viewer) {
        return chain().campaigns().find(fund(Fund.Kind.CAMPAIGNS), id, viewer);
    }

    public Address actor() {
        return account().orElseThrow(() -> Words.refusal("NoAccount"));
    }

    /** The zero address if there is no account. */
    public Address viewer() {
        return account().orElse(Address.ZERO);
    }

    /** An address, with its name if it has one here, or one on the chain that has been looked up. */
    public String name(Address address) {
        Accounts accounts = session().accounts();
        return accounts.sampleName(address)
                .or(() -> accounts.all().stream()
                        .filter(account -> account.address().equals(address))
                        .map(Account::name)
                        .findFirst())
                .or(() -> session().names().known(address))
                .map(name -> address + " (" + name + ")")
                .orElseGet(address::toString);
    }

    /** The same, after asking the chain, which a list does not wait for. */
    public String lookUpName(Address address) {
        session().names().lookUp(List.of(address));
        return name(address);
    }

    /** Makes a change, unless this is a dry run. {@code what} completes "It would". */
    public void change(String what, Runnable change) {
        if (options.dryRun) {
            output.result(Output.object().put("dryRun", true), () -> Words.text("cli.dryRun", what));
        } else {
            change.run();
        }
    }

    @Override
    public void close() {
        session.ifPresent(open -> {
            mentionInterrupted(open.chain().tracker());
            open.close();
        });
    }

    /** A command that is run again after a crash may be refused because the first run did its work. */
    private void mentionInterrupted(Tracker tracker) {
        try {
            tracker.interrupted()
                    .forEach(tx -> output.note(Untrusted.line(Words.text("transactions.interrupted", tx.title()))));
        } catch (Failure offline) {
            // The next command mentions it.
        }
    }

    private Optional<Fund> named(Fund.Kind kind) {
        Funds funds = chain().funds();
        return options.contract.map(
                address -> Usage.naming("--contract", () -> funds.at(address).require(kind)));
    }

    /** From the option, or else from the environment. It may hold a secret. */
    public Optional<String> rpc() {
        return options.rpc.or(() ->
                Optional.ofNullable(environment.get(GlobalOptions.RPC_VARIABLE)).filter(url -> !url.isBlank()));
    }

    private Optional<Address> account() {
        return options.account.or(() -> session().accounts().usual().map(Account::address));
    }
}
