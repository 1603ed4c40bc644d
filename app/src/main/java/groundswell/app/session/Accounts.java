package groundswell.app.session;

import groundswell.app.devnet.SampleAccount;
import groundswell.app.store.DataFolder;
import groundswell.app.store.Settings;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Keystores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Who can sign on this network, and which of them are unlocked. */
public final class Accounts {
    private final Keystores keystores;
    private final Settings settings;
    private final String chain;
    private final boolean withSamples;
    private final Map<Address, Key> unlocked = new ConcurrentHashMap<>();

    Accounts(DataFolder folder, Settings settings, String chain, boolean withSamples) {
        this.keystores = new Keystores(folder.keystores());
        this.settings = settings;
        this.chain = chain;
        this.withSamples = withSamples;
    }

    public Keystores keystores() {
        return keystores;
    }

    /** The user's own first. */
    public List<Account> all() {
        List<Account> accounts = new ArrayList<>();
        for (Address address : keystores.accounts()) {
            accounts.add(new Account(address, Words.text("account.own", accounts.size() + 1), false));
        }
        if (withSamples) {
            SampleAccount.PLAYABLE.forEach(sample -> accounts.add(new Account(sample.address(), sample.name(), true)));
        }
        return accounts;
    }

    /** The one last chosen on this network, or else the first. */
    public Optional<Account> usual() {
        List<Account> all = all();
        Optional<Address> chosen = settings.account(chain);
        return all.stream()
                .filter(account -> chosen.equals(Optional.of(account.address())))
                .findFirst()
                .or(() -> all.stream().findFirst());
    }

    public void choose(Address account) {
        settings.setAccount(chain, account);
    }

    /** The name of any sample account, also of those that nobody can act as. */
    public Optional<String> sampleName(Address address) {
        return sample(address).map(SampleAccount::name);
    }

    /** Empty if the account has to be unlocked first. */
    public Optional<Signer> signer(Address address) {
        return Optional.<Signer>ofNullable(unlocked.get(address)).or(() -> sample(address));
    }

    /** Refuses an account whose key is not here. */
    public void requireKey(Address address) {
        if (sample(address).isEmpty()) {
            keystores.require(address);
        }
    }

    /** Slow on purpose. The password is wiped. */
    public Signer unlock(Address address, char[] password) {
        try {
            Key key = keystores.unlock(address, password);
            Key earlier = unlocked.putIfAbsent(address, key);
            if (earlier == null) {
                return key;
            }
            key.close();
            return earlier;
        } finally {
            Arrays.fill(password, '\0');
        }
    }

    public void lock(Address address) {
        Optional.ofNullable(unlocked.remove(address)).ifPresent(Key::close);
    }

    void lockAll() {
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
