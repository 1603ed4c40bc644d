package groundswell.app.session;

import groundswell.app.devnet.SampleAccount;
import groundswell.app.store.DataFolder;
import groundswell.app.store.Settings;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Keystores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** Who can sign on this network, and which of them are unlocked. */
public final class Accounts {
    private final Wallet wallet;
    private final Settings settings;
    private final String chain;
    private final boolean withSamples;
    private final Function<Address, Signer> inBrowser;
    private final Map<Address, Key> unlocked = new ConcurrentHashMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    Accounts(
            DataFolder folder,
            Settings settings,
            String chain,
            boolean withSamples,
            Function<Address, Signer> inBrowser) {
        this.inBrowser = inBrowser;
        this.wallet = new Wallet(folder);
        this.settings = settings;
        this.chain = chain;
        this.withSamples = withSamples;
    }

    public Wallet wallet() {
        return wallet;
    }

    public Keystores keystores() {
        return wallet.keystores();
    }

    /** The user's own first. */
    public List<Account> all() {
        List<Account> accounts = new ArrayList<>(wallet.accounts());
        if (withSamples) {
            accounts.removeIf(account -> !account.hasKeystore()
                    && SampleAccount.PLAYABLE.stream()
                            .anyMatch(sample -> sample.address().equals(account.address())));
            SampleAccount.PLAYABLE.forEach(sample ->
                    accounts.add(new Account(sample.address(), sample.name(), Account.Kind.SAMPLE, Optional.empty())));
        }
        return accounts;
    }

    /** The one last chosen on this network, or else the first that can sign, or else the first. */
    public Optional<Account> usual() {
        List<Account> all = all();
        Optional<Address> chosen = settings.account(chain);
        return all.stream()
                .filter(account -> chosen.equals(Optional.of(account.address())))
                .findFirst()
                .or(() -> all.stream().filter(account -> !account.isWatchOnly()).findFirst())
                .or(() -> all.stream().findFirst());
    }

    public void choose(Address account) {
        settings.setAccount(chain, account);
    }

    /** The name of any sample account, also of those that nobody can act as. */
    public Optional<String> sampleName(Address address) {
        return sample(address).map(SampleAccount::name);
    }

    /** Empty if the account has to be unlocked first. Once it is locked again, the signer refuses with {@code Locked}. */
    public Optional<Signer> signer(Address address) {
        return Optional.<Signer>ofNullable(unlocked.get(address))
                .or(() -> sample(address))
                .or(() -> Optional.of(address).filter(wallet::isInBrowser).map(inBrowser));
    }

    /** Refuses an account that cannot sign: as {@code WatchOnly} if it is only watched. */
    public void requireKey(Address address) {
        if (sample(address).isEmpty() && !wallet.isInBrowser(address)) {
            wallet.requireKey(address);
        }
    }

    /** Slow on purpose. The other accounts of its phrase are unlocked with it. The password is wiped. */
    public Signer unlock(Address address, char[] password) {
        try {
            wallet.requireKey(address);
            List<Key> open = new ArrayList<>();
            for (Key key : keystores().unlockWithSiblings(address, password)) {
                Key earlier = unlocked.putIfAbsent(key.address(), key);
                if (earlier != null) {
                    key.close();
                }
                open.add(earlier == null ? key : earlier);
            }
            listeners.forEach(Runnable::run);
            return open.stream()
                    .filter(key -> key.address().equals(address))
                    .findFirst()
                    .orElseThrow();
        } finally {
            Arrays.fill(password, '\0');
        }
    }

    public Set<Address> unlocked() {
        return Set.copyOf(unlocked.keySet());
    }

    /** For the life of the session. It is called on the thread that locks or unlocks. */
    public void onLockChange(Runnable listener) {
        listeners.add(listener);
    }

    public void lock(Address address) {
        Optional.ofNullable(unlocked.remove(address)).ifPresent(key -> {
            key.close();
            listeners.forEach(Runnable::run);
        });
    }

    public void lockAll() {
        unlocked.keySet().forEach(this::lock);
    }

    private Optional<SampleAccount> sample(Address address) {
        return withSamples
                ? SampleAccount.ALL.stream()
                        .filter(sample -> sample.address().equals(address))
                        .findFirst()
                : Optional.empty();
    }
}
