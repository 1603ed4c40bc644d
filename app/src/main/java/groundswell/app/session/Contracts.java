package groundswell.app.session;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.store.Settings;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Asset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The contracts in use on this network: those that the user connected to, those at the common addresses of each
 * preset token and of ETH, then those that links led to. A method may ask the node, and block, unless it says otherwise.
 */
public final class Contracts {
    private final Funds funds;
    private final Settings settings;
    private final String chain;
    private final List<Address> tokens;
    private final LookupCache<Address, Fund> connected;
    /** For each token, its common contract of each kind and version, deployed or not. */
    private final LookupCache<Address, List<Fund>> common;

    private final LookupCache<Fund, Fund> deployed;

    /** Whether the common contracts were looked for in one call, which saves calls for each. */
    private final AtomicBoolean probed = new AtomicBoolean();

    Contracts(Funds funds, Settings settings, String chain, List<Address> presetTokens) {
        this(funds, settings, chain, presetTokens, System::nanoTime);
    }

    Contracts(Funds funds, Settings settings, String chain, List<Address> presetTokens, LongSupplier nanoTime) {
        this.funds = funds;
        this.settings = settings;
        this.chain = chain;
        this.tokens = Stream.concat(presetTokens.stream(), Stream.of(Address.ZERO))
                .distinct()
                .toList();
        this.connected = new LookupCache<>(this::check, nanoTime);
        this.common = new LookupCache<>(token -> funds.asset(token).map(Funds::allCommon), nanoTime);
        this.deployed = new LookupCache<>(fund -> Optional.of(fund).filter(funds::isDeployed), nanoTime);
    }

    /** The latest choice first. One that is no longer on the chain, as after a node's restart, is left out. */
    public List<Fund> all() {
        if (!probed.getAndSet(true)) {
            List<Fund> all = common().toList();
            funds.deployedAmong(all)
                    .ifPresent(seen -> all.forEach(
                            fund -> deployed.offer(fund, Optional.of(fund).filter(seen::contains))));
        }
        return Stream.of(
                        readable(settings.contracts(chain)),
                        common().filter(this::isDeployed),
                        readable(settings.linkedContracts(chain)))
                .flatMap(listed -> listed)
                .distinct()
                .toList();
    }

    /** Those that the user connected to and that {@link #all} leaves out, since the node does not show them now. */
    public List<Address> unreadable() {
        return Stream.concat(settings.contracts(chain).stream(), settings.linkedContracts(chain).stream())
                .distinct()
                .filter(address -> connected.get(address).isEmpty())
                .toList();
    }

    /** The common contracts of version 1 that nobody has deployed on this network yet. */
    public List<Fund> missing() {
        return common().filter(fund -> fund.version() == 1 && !isDeployed(fund)).toList();
    }

    /** The same for each kind's newest version, which is the one worth deploying. */
    public List<Fund> newestMissing() {
        return common().filter(fund -> isNewest(fund) && !isDeployed(fund)).toList();
    }

    /**
     * The one for a command that names none: the latest choice of this kind, or else the first common one. A newer version
     * takes over only from an empty contract, so that a bare number never comes to mean another campaign.
     */
    public Fund usual(Fund.Kind kind) {
        // One that is gone is refused, not passed over: its numbers would mean other things on the next.
        return first(kind, settings.contracts(chain))
                .or(() -> unchosen(kind))
                .orElseThrow(() -> Words.refusal(
                        kind == Fund.Kind.ROUNDS ? "NoContract.rounds" : "NoContract.chosen",
                        common(kind)
                                .map(Fund::asset)
                                .filter(asset -> !asset.isEth())
                                .map(asset -> asset.token().toString())
                                .findFirst()
                                .orElse("eth")));
    }

    /**
     * The same, for a new campaign or round. An unproven one is refused and not passed over, since the number that
     * another contract gave out would mean something else to the next command.
     */
    public Fund usualForLaunch(Fund.Kind kind) {
        Fund usual = usual(kind);
        if (!funds.isUnproven(usual)) {
            if (usual.version() > 1 && first(kind, settings.contracts(chain)).isEmpty()) {
                settings.addContract(chain, usual.address());
            }
            return usual;
        }
        Optional<Address> proven = all().stream()
                .filter(fund -> fund.holds(kind) && !funds.isUnproven(fund))
                .max(Comparator.comparingInt(Fund::version))
                .map(Fund::address);
        throw Words.refusal(
                "UnprovenContract", usual.address(), proven.isPresent() ? 1 : 0, proven.orElse(Address.ZERO));
    }

    /** Lists the contract that a link names. It comes last, so that no link changes which one is the usual one. */
    public void follow(ShareLink link) {
        list(funds.at(link.contract()).require(link.kind()));
    }

    /** The same for any contract. */
    @API(status = API.Status.INTERNAL)
    public void list(Fund fund) {
        noteFound(fund);
        settings.addLinkedContract(chain, fund.address());
    }

    /** Refuses an address that holds neither our code nor a classic CrowdFund, and says what it holds. */
    public Fund connect(Address address) {
        Fund fund = funds.at(address);
        noteFound(fund);
        settings.addContract(chain, address);
        return fund;
    }

    /**
     * The same for a common contract. One that only brings a newer version for a currency in use is listed, and leaves a
     * usual contract with campaigns in its place, so that their numbers keep their meaning.
     */
    public Fund connectCommon(Address address) {
        Fund fund = funds.at(address);
        boolean isUpgrade = all().stream()
                .anyMatch(older -> older.holds(fund.kind())
                        && older.asset().equals(fund.asset())
                        && older.version() < fund.version());
        if (!isUpgrade || !usualIsUsed(fund.kind())) {
            return connect(address);
        }
        noteFound(fund);
        settings.addLinkedContract(chain, address);
        return fund;
    }

    /**
     * Takes note of a common contract whose deployment was just confirmed. One for a token that is no preset is listed
     * last, as if a link had led to it, so that the usual one stays as it is.
     */
    public void noteDeployed(Fund fund) {
        funds.awaitCode(fund.address());
        noteFound(fund);
        if (!isCommon(fund)) {
            settings.addLinkedContract(chain, fund.address());
        }
    }

    /** Whether it is listed whatever the user chooses. Does not ask the node. */
    public boolean isCommon(Fund fund) {
        return tokens.contains(fund.asset().token())
                && fund.equals(Funds.common(fund.kind(), fund.asset(), fund.version()));
    }

    public void disconnect(Fund fund) {
        disconnect(fund.address());
    }

    @API(status = API.Status.INTERNAL)
    public void disconnect(Address address) {
        settings.removeContract(chain, address);
    }

    /** Whether the user connected to it or a link led to it. Does not ask the node. */
    @API(status = API.Status.INTERNAL)
    public boolean wasConnected(Address address) {
        return settings.contracts(chain).contains(address)
                || settings.linkedContracts(chain).contains(address);
    }

    /** Empty if there is none, or the one that was chosen is gone. */
    @API(status = API.Status.INTERNAL)
    public Optional<Fund> usualIfThere(Fund.Kind kind) {
        try {
            return Optional.of(usual(kind));
        } catch (Refusal gone) {
            return Optional.empty();
        }
    }

    /** Those of the contracts in use, and of the common ones that are missing. */
    List<Asset> currencies() {
        return Stream.concat(all().stream(), common())
                .map(Fund::asset)
                .distinct()
                .toList();
    }

    /** For when the chain may have been replaced. */
    void recheck() {
        connected.clear();
        common.clear();
        deployed.clear();
        probed.set(false);
    }

    private Optional<Fund> unchosen(Fund.Kind kind) {
        Optional<Fund> old = common(kind)
                .filter(fund -> fund.version() == 1)
                .filter(this::isDeployed)
                .findFirst();
        if (old.filter(fund -> fund.version() == 1 && funds.hasCampaigns(fund)).isPresent()) {
            return old;
        }
        Optional<Fund> newest = common(kind)
                .filter(Contracts::isNewest)
                // An amount must not come to mean another currency either.
                .filter(fund -> old.isEmpty() || fund.asset().equals(old.get().asset()))
                .filter(this::isDeployed)
                .findFirst();
        Optional<Fund> found = old.isPresent() ? newest : newest.or(() -> first(kind, settings.linkedContracts(chain)));
        // Once its numbers mean something it counts as chosen, or a stranger's launch or deployment would replace it.
        found.filter(funds::hasCampaigns).ifPresent(fund -> settings.addContract(chain, fund.address()));
        return found.or(() -> old);
    }

    private boolean usualIsUsed(Fund.Kind kind) {
        return usualIfThere(kind).filter(funds::hasCampaigns).isPresent();
    }

    private static boolean isNewest(Fund fund) {
        return fund.version() == fund.kind().newestVersion();
    }

    private void noteFound(Fund fund) {
        connected.put(fund.address(), fund);
        deployed.put(fund, fund);
    }

    private Stream<Fund> readable(List<Address> addresses) {
        return addresses.stream().flatMap(address -> connected.get(address).stream());
    }

    private Optional<Fund> first(Fund.Kind kind, List<Address> addresses) {
        return addresses.stream()
                .map(funds::at)
                .filter(fund -> fund.holds(kind))
                .findFirst();
    }

    private Stream<Fund> common() {
        return Stream.of(Fund.Kind.values()).flatMap(this::common);
    }

    private Stream<Fund> common(Fund.Kind kind) {
        return tokens.stream()
                .flatMap(token -> common.get(token).orElse(List.of()).stream())
                .filter(fund -> fund.holds(kind));
    }

    private boolean isDeployed(Fund fund) {
        return deployed.get(fund).isPresent();
    }

    private Optional<Fund> check(Address address) {
        try {
            return Optional.of(funds.at(address));
        } catch (Refusal gone) {
            return Optional.empty();
        }
    }
}
