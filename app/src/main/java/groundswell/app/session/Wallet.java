package groundswell.app.session;

import groundswell.app.bridge.WalletBridge;
import groundswell.app.session.WalletMetadata.Notes;
import groundswell.app.store.DataFolder;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.AccountPath;
import groundswell.wallet.keys.Derivation;
import groundswell.wallet.keys.Keystores;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The user's own accounts with their names, the same on every network. It needs no node, and reads the disk anew. */
public final class Wallet {
    private static final Logger LOG = Logger.getLogger(Wallet.class.getName());
    // Too short for a key or a phrase that was pasted by mistake, since names are stored in clear.
    private static final int LONGEST_NAME = 32;
    private static final Pattern VISIBLE = Pattern.compile("[^\\p{Z}\\p{C}]");

    private final Keystores keystores;
    private final WalletMetadata metadata;

    public Wallet(DataFolder folder) {
        keystores = new Keystores(folder.keystores());
        metadata = new WalletMetadata(folder);
    }

    public Keystores keystores() {
        return keystores;
    }

    /** Those with keys first. */
    public List<Account> accounts() {
        return accounts(metadata.read());
    }

    public Optional<Account> find(Address address) {
        return accounts().stream()
                .filter(account -> account.address().equals(address))
                .findFirst();
    }

    /** Refuses an account that is not here. */
    public Account require(Address address) {
        return find(address).orElseGet(() -> {
            keystores.require(address);
            return find(address).orElseThrow();
        });
    }

    /** The accounts here of the phrase that this first account stands for. */
    public List<Account> accountsOf(Address phrase) {
        return accounts().stream()
                .filter(account -> account.phrase().equals(Optional.of(phrase)))
                .toList();
    }

    /** Refuses an account whose key is not here. */
    public void requireKey(Address address) {
        Account account = require(address);
        if (account.isWatchOnly()) {
            throw Words.refusal("WatchOnly", account.name());
        }
        if (account.isInBrowser()) {
            throw Words.refusal("InBrowserWallet", account.name());
        }
        keystores.require(address);
    }

    /** It reads the keystores only for such an account. */
    boolean isInBrowser(Address address) {
        return metadata.read().inBrowser().contains(address.hex())
                && find(address).filter(Account::isInBrowser).isPresent();
    }

    /** A sentence for each file that cannot be read. */
    public List<String> problems() {
        return Stream.concat(
                        keystores.damaged().stream()
                                .map(file -> Words.text("wallet.damaged", Untrusted.line(file.toString()))),
                        metadata.problem().stream())
                .toList();
    }

    /** Stores a key or a phrase, and gives its account a name that will not shift when others come and go. */
    public Account add(Optional<String> name, Function<Keystores, Address> store) {
        Optional<String> checked = name.map(typed -> checkName(typed, Optional.empty(), accounts()));
        Address added = store.apply(keystores);
        noteIfPossible(stored -> {
            checked.ifPresent(chosen -> stored.names().put(added.hex(), chosen));
            pinNames(stored);
            keystores.accounts().forEach(owned -> stored.watched().remove(owned.hex()));
        });
        return require(added);
    }

    public Account watch(Address address, Optional<String> name) {
        metadata.edit(stored -> {
            List<Account> accounts = accounts(stored);
            checkNew(address, accounts);
            stored.watched().add(address.hex());
            stored.names().remove(address.hex());
            name.ifPresent(typed -> stored.names().put(address.hex(), checkName(typed, Optional.empty(), accounts)));
            pinNames(stored);
        });
        return require(address);
    }

    /** An address that was watched keeps its name. Another is named after its wallet. */
    @API(status = API.Status.INTERNAL)
    public Account connect(WalletBridge.Connection found, Optional<String> name) {
        Address address = found.account();
        metadata.edit(stored -> {
            List<Account> accounts = accounts(stored);
            checkNew(address, accounts.stream().filter(Account::hasKeystore).toList());
            if (!stored.watched().contains(address.hex())) {
                stored.watched().add(address.hex());
                stored.names().remove(address.hex());
                freeName(found.wallet(), accounts)
                        .ifPresent(free -> stored.names().put(address.hex(), free));
            }
            stored.inBrowser().remove(address.hex());
            stored.inBrowser().add(address.hex());
            name.ifPresent(
                    typed -> stored.names().put(address.hex(), checkName(typed, Optional.of(address), accounts)));
            pinNames(stored);
        });
        return require(address);
    }

    public Account rename(Address address, String name) {
        require(address);
        metadata.edit(stored -> {
            pinNames(stored);
            stored.names().put(address.hex(), checkName(name, Optional.of(address), accounts(stored)));
        });
        return require(address);
    }

    /** What to tell somebody before {@link #remove}. */
    public static String removalWarning(Account account, List<Account> all) {
        boolean lastOfPhrase = account.phrase().isPresent()
                && all.stream()
                                .filter(other -> other.phrase().equals(account.phrase()))
                                .count()
                        == 1;
        if (lastOfPhrase) {
            return Words.text("remove.warning.last");
        }
        return account.derivation()
                .filter(from -> from.scheme() != AccountPath.Scheme.STANDARD)
                .map(from -> Words.text("remove.warning.path", from.path()))
                .orElseGet(() -> Words.text("remove.warning", account.kind()));
    }

    public void remove(Address address) {
        Consumer<Notes> forget = stored -> {
            stored.watched().remove(address.hex());
            stored.inBrowser().remove(address.hex());
            stored.names().remove(address.hex());
        };
        if (!require(address).hasKeystore()) {
            metadata.edit(forget);
        } else {
            keystores.remove(address);
            noteIfPossible(forget);
        }
    }

    /** The first accounts of the phrases that were made without being shown. */
    public Set<Address> notBackedUp() {
        List<String> noted = metadata.read().notBackedUp();
        return accounts().stream()
                .flatMap(account -> account.phrase().stream())
                .filter(phrase -> noted.contains(phrase.hex()))
                .collect(Collectors.toSet());
    }

    public void setBackedUp(Address phrase, boolean backedUp) {
        noteIfPossible(stored -> {
            stored.notBackedUp().remove(phrase.hex());
            if (!backedUp) {
                stored.notBackedUp().add(phrase.hex());
            }
        });
    }

    /** Zero for never. */
    public Duration lockAfter() {
        return Duration.ofMinutes(metadata.read().lockAfterMinutes());
    }

    public void setLockAfter(Duration idle) {
        metadata.setLockAfter(Math.toIntExact(idle.toMinutes()));
    }

    /** The name as it will be stored. It may be the present one of {@code owner}, but of no other account. */
    public static String checkName(String typed, Optional<Address> owner, List<Account> all) {
        String name = Untrusted.line(typed);
        if (!VISIBLE.matcher(name).find() || name.codePointCount(0, name.length()) > LONGEST_NAME) {
            throw Words.refusal("BadName", LONGEST_NAME);
        }
        if (all.stream()
                .anyMatch(
                        other -> other.name().equalsIgnoreCase(name) && !owner.equals(Optional.of(other.address())))) {
            throw Words.refusal("BadName.taken");
        }
        return name;
    }

    public static void checkNew(Address address, List<Account> all) {
        if (address.equals(Address.ZERO)) {
            throw Words.refusal("BadAddress.watchZero");
        }
        for (Account account : all) {
            if (account.address().equals(address)) {
                throw Words.refusal("AlreadyThere.watch", account.name());
            }
        }
    }

    private static Optional<String> freeName(String wanted, List<Account> all) {
        try {
            return Optional.of(checkName(wanted, Optional.empty(), all));
        } catch (Refusal unfit) {
            return Optional.empty();
        }
    }

    private List<Account> accounts(Notes stored) {
        List<Account> accounts = new ArrayList<>();
        Set<String> taken = new HashSet<>(stored.names().values());
        Set<Address> seen = new HashSet<>();
        for (Keystores.Entry entry : keystores.entries()) {
            Optional<Derivation> derivation = entry.derivation();
            seen.add(entry.address());
            accounts.add(new Account(
                    entry.address(),
                    name(stored, entry.address(), "account.own", taken),
                    derivation.isPresent() ? Account.Kind.PHRASE : Account.Kind.KEY,
                    derivation));
        }
        for (String hex : stored.watched()) {
            Address address = new Address(hex);
            if (seen.add(address)) {
                boolean signs = stored.inBrowser().contains(hex);
                String name = name(stored, address, signs ? "account.browser" : "account.watched", taken);
                accounts.add(new Account(
                        address, name, signs ? Account.Kind.BROWSER : Account.Kind.WATCHED, Optional.empty()));
            }
        }
        return accounts;
    }

    private static String name(Notes stored, Address address, String usualKey, Set<String> taken) {
        String given = stored.names().get(address.hex());
        if (given != null) {
            return Untrusted.line(given);
        }
        int number = 1;
        while (!taken.add(Words.text(usualKey, number))) {
            number++;
        }
        return Words.text(usualKey, number);
    }

    private void pinNames(Notes stored) {
        accounts(stored).forEach(account -> stored.names().put(account.address().hex(), account.name()));
    }

    // The key's own change is done by now, and must not be reported as failed.
    private void noteIfPossible(Consumer<Notes> edit) {
        try {
            metadata.edit(edit);
        } catch (Failure failure) {
            LOG.log(Level.WARNING, "The notes on the accounts were not saved", failure);
        }
    }
}
