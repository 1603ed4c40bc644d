package groundswell.app.session;

import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Chain;
import groundswell.app.index.Index;
import groundswell.app.store.DataFolder;
import groundswell.app.store.Settings;
import groundswell.app.words.Words;
import groundswell.wallet.keys.Keystores;
import groundswell.wallet.node.Node;
import java.util.List;
import java.util.Optional;

/** One data folder at work on one network. This is where everything below the window and the commands is wired. */
public final class Session implements AutoCloseable {
    private static final String DEVNET = "devnet";

    private final DataFolder folder;
    private final String networkName;
    private final Chain chain;
    private final Optional<Devnet> devnet;
    private final Settings settings;
    private final Accounts accounts;
    private final Contracts contracts;
    private final Index index;

    private Session(DataFolder folder, String key, String networkName, Chain chain, Optional<Devnet> devnet) {
        this.folder = folder;
        this.networkName = networkName;
        this.chain = chain;
        this.devnet = devnet;
        this.settings = new Settings(folder);
        this.accounts = new Accounts(new Keystores(folder.keystores()), settings, key, devnet.isPresent());
        this.contracts = new Contracts(
                chain.funds(), settings, key, devnet.map(Devnet::presetTokens).orElse(List.of()));
        this.index = new Index(chain.node(), folder.index(key));
    }

    /** Blocks until the node answers, and refuses one on another chain than the expected. */
    public static Session open(DataFolder folder, Target target) {
        if (!(target instanceof Target.Remote remote)) {
            return on(folder, Devnet.open(folder.devnet(), false));
        }
        Node node = new Node(remote.endpoint());
        long chainId = node.chainId();
        long expected = remote.chainId().orElse(chainId);
        if (chainId != expected) {
            throw Words.refusal("WrongChain", Long.toString(chainId), Long.toString(expected));
        }
        String name = Words.text("network.remote", remote.title(), Long.toString(chainId));
        return new Session(folder, "chain-" + chainId, name, Chain.through(node, chainId), Optional.empty());
    }

    /** On a devnet made anew, without opening the old one, which may be damaged. */
    public static Session openOnNewDevnet(DataFolder folder) {
        new Settings(folder).forgetContracts(DEVNET);
        return on(folder, Devnet.open(folder.devnet(), true));
    }

    public DataFolder folder() {
        return folder;
    }

    /** Never holds the secret part of a URL. */
    public String networkName() {
        return networkName;
    }

    public Chain chain() {
        return chain;
    }

    public Optional<Devnet> devnet() {
        return devnet;
    }

    public Settings settings() {
        return settings;
    }

    public Accounts accounts() {
        return accounts;
    }

    public Contracts contracts() {
        return contracts;
    }

    public Index index() {
        return index;
    }

    public void resetDevnet() {
        settings.forgetContracts(DEVNET);
        devnet.orElseThrow().reset();
        contracts.recheck();
    }

    /** Does what can be done here about a node that has stopped making sense. */
    public void recover() {
        contracts.recheck();
        devnet.ifPresent(Devnet::revive);
    }

    @Override
    public void close() {
        accounts.lockAll();
        index.close();
        devnet.ifPresent(Devnet::close);
    }

    private static Session on(DataFolder folder, Devnet devnet) {
        return new Session(folder, DEVNET, Words.text("network.devnet"), devnet.chain(), Optional.of(devnet));
    }
}
