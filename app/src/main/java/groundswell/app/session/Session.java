package groundswell.app.session;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.bridge.BrowserSigner;
import groundswell.app.bridge.WalletBridge;
import groundswell.app.devnet.Devnet;
import groundswell.app.discovery.AccountSearch;
import groundswell.app.funding.Chain;
import groundswell.app.funding.PastedAddress;
import groundswell.app.funding.Rewards;
import groundswell.app.index.Index;
import groundswell.app.names.NameDirectory;
import groundswell.app.names.NameRules;
import groundswell.app.store.DataFolder;
import groundswell.app.store.Settings;
import groundswell.app.web.LoopbackServer;
import groundswell.app.web.WalletNetwork;
import groundswell.app.web.WebDocument;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Journal;
import java.net.URI;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** One data folder at work on one network. This is where everything below the window and the commands is wired. */
public final class Session implements AutoCloseable {
    private static final String DEVNET = Target.DEVNET;
    private static final int PREVIEW_PORT = 41_847;

    private final DataFolder folder;
    private final Optional<Network> network;
    private final Chain chain;
    private final Optional<Devnet> devnet;
    private final Settings settings;
    private final Accounts accounts;
    private final Contracts contracts;
    private final Index index;
    private final Rewards rewards;
    private final NameDirectory names;
    private final WalletBridge bridge = new WalletBridge();
    private Optional<LoopbackServer> preview = Optional.empty();

    private Session(DataFolder folder, Optional<Network> network, Node node, Optional<Devnet> devnet) {
        this.folder = folder;
        this.network = network;
        String key = chainKey();
        this.chain = Chain.through(
                node,
                chainId(),
                Journal.in(folder.journal(key)),
                () -> contracts().currencies());
        this.devnet = devnet;
        this.settings = new Settings(folder);
        this.accounts = new Accounts(
                folder,
                settings,
                key,
                devnet.isPresent(),
                account -> new BrowserSigner(bridge, account, walletNetwork()));
        this.contracts = new Contracts(chain.funds(), settings, key, listedTokens());
        this.index = new Index(chain.node(), folder.index(key));
        this.names = new NameDirectory(
                node,
                network.flatMap(remote -> NetworkPresets.load().of(remote.chainId()))
                        .map(NetworkPresets.Preset::names),
                InstantSource.system());
        this.rewards = new Rewards(chain, knownTokens());
    }

    /**
     * A network is not contacted yet, so that the window can open offline; its node refuses any endpoint that turns out
     * to be on another chain. The devnet is started, and a bare URL is asked for its chain, which blocks.
     */
    public static Session open(DataFolder folder, Target target) {
        if (target instanceof Network network) {
            return on(folder, network, new Node(network.endpoints(), network.chainId()));
        }
        if (target instanceof Target.Url url) {
            try (Node probe = new Node(url.endpoint())) {
                return open(folder, new Networks(folder).at(url.endpoint(), probe.chainId()));
            }
        }
        return on(folder, Devnet.open(folder.devnet(), false));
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
        return network.map(remote -> Words.text("network.remote", remote.title(), Long.toString(remote.chainId())))
                .orElseGet(() -> Words.text("network.devnet"));
    }

    /** Empty on the devnet. */
    public Optional<Network> network() {
        return network;
    }

    public long chainId() {
        return network.map(Network::chainId).orElse(Devnet.CHAIN_ID);
    }

    /** Somebody's address as it was pasted. Refuses one that was given for another chain. Does not ask the node. */
    public Address address(String pasted) {
        return PastedAddress.parse(pasted).on(chainId());
    }

    /** The same, or the address that a name stands for, which blocks. */
    @API(status = API.Status.INTERNAL)
    public Address resolve(String typed) {
        return NameRules.isMeant(typed) ? names.resolve(typed) : address(typed);
    }

    @API(status = API.Status.INTERNAL)
    public NameDirectory names() {
        return names;
    }

    /** Says that the contracts are unaudited, on a chain that may carry real money; otherwise empty. */
    public String moneyWarning() {
        return network.filter(Network::realMoney).isPresent() ? Words.text("network.realMoney") : "";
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

    public Rewards rewards() {
        return rewards;
    }

    public KnownTokens knownTokens() {
        return new KnownTokens(this);
    }

    /** What the data folder's files call this chain. */
    @API(status = API.Status.INTERNAL)
    public String chainKey() {
        return network.map(remote -> "chain-" + remote.chainId()).orElse(DEVNET);
    }

    public Index index() {
        return index;
    }

    /** Call it before a transaction is reported as done. A real network needs nothing; the devnet is saved. */
    public void makeDurable(Receipt receipt) {
        devnet.ifPresent(local -> local.save(receipt));
    }

    /** Searches this network for the used accounts of a phrase. */
    @API(status = API.Status.INTERNAL)
    public AccountSearch accountSearch() {
        return new AccountSearch(chain.node().inBackground(), listedTokens());
    }

    /** This network as a web page may name it to anyone. It has none of the user's own URLs. */
    @API(status = API.Status.INTERNAL)
    public WalletNetwork publicNetwork() {
        return network.map(NetworkPresets.load()::publicPart)
                .orElseGet(() -> new WalletNetwork(Devnet.CHAIN_ID, networkName(), List.of(), Optional.empty()));
    }

    /** The same for the user's own wallet, which can also reach a node on this computer whose URL has no room for a secret. */
    @API(status = API.Status.INTERNAL)
    public WalletNetwork walletNetwork() {
        WalletNetwork known = publicNetwork();
        Stream<String> local = network.map(remote -> remote.endpoints().stream().map(Endpoint::reveal))
                .orElseGet(() -> Stream.of(devnet.orElseThrow().url()))
                .filter(url -> url.matches("http://[^/@?]+/?") && WalletNetwork.isOnThisComputer(URI.create(url)));
        return new WalletNetwork(
                known.id(),
                known.name(),
                Stream.concat(local, known.rpcUrls().stream()).toList(),
                known.explorer());
    }

    @API(status = API.Status.INTERNAL)
    public WalletBridge bridge() {
        return bridge;
    }

    /** In place of the page that was previewed before. Gives the address for one tab. */
    @API(status = API.Status.INTERNAL)
    public synchronized URI servePreview(WebDocument page, Map<String, UnaryOperator<JsonNode>> routes) {
        endPreview();
        preview = Optional.of(new LoopbackServer(PREVIEW_PORT, page, routes));
        return preview.get().invite();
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
        bridge.close();
        names.close();
        endPreview();
        chain.tracker().close();
        index.close();
        devnet.ifPresentOrElse(Devnet::close, chain.node()::close);
    }

    List<Address> listedTokens() {
        return network.map(Network::tokens).orElseGet(() -> devnet.orElseThrow().presetTokens());
    }

    private synchronized void endPreview() {
        preview.ifPresent(LoopbackServer::close);
        preview = Optional.empty();
    }

    private static Session on(DataFolder folder, Devnet devnet) {
        return new Session(folder, Optional.empty(), devnet.chain().node(), Optional.of(devnet));
    }

    private static Session on(DataFolder folder, Network network, Node node) {
        return new Session(folder, Optional.of(network), node, Optional.empty());
    }
}
