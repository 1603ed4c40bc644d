package groundswell.wallet.keys;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import groundswell.wallet.keys.AccountPath.Scheme;
import groundswell.wallet.keys.KeyFile.Slot;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A folder of encrypted keys and phrases. A damaged file is never changed or deleted. Whatever takes a password is slow
 * by design, so keep it off a window's thread. The caller wipes the passwords, keys and phrases that it passes or gets.
 */
public final class Keystores {
    /** What to do when a key or a phrase that is being added is here already, and whole. */
    public enum IfKnown {
        REFUSE,
        /** For somebody who forgot the password, and proves that the secret is theirs. */
        RESET_PASSWORD
    }

    /** An account. A key that came without a phrase has no derivation. */
    public record Entry(Address address, Optional<Derivation> derivation) {}

    private final KeyFolder folder;
    private final KeyFinder finder;
    private final KeyFileCipher cipher;

    /** The folder is created, for its owner alone, when the first key is added. */
    public Keystores(Path folder) {
        this(folder, KeyDerivation.Scrypt.STANDARD);
    }

    Keystores(Path folder, KeyDerivation.Scrypt cost) {
        this.folder = new KeyFolder(folder);
        this.finder = new KeyFinder(this.folder);
        this.cipher = new KeyFileCipher(cost);
    }

    /** Oldest first, with the accounts of a phrase together. Decrypts nothing. */
    public List<Entry> entries() {
        return finder.entries();
    }

    public List<Address> accounts() {
        return entries().stream().map(Entry::address).toList();
    }

    /** The files that cannot be read in whole or in part, or that a later version wrote. */
    public List<Path> damaged() {
        return folder.files().stream()
                .filter(KeyFile::damaged)
                .map(KeyFile::path)
                .toList();
    }

    /** Stores the key, or refuses with {@code WeakPassword} or {@code AlreadyThere}. */
    public Address add(Key key, char[] password) {
        return add(key, password, IfKnown.REFUSE);
    }

    public Address add(Key key, char[] password, IfKnown ifKnown) {
        requirePassword(password);
        return store(key, password, ifKnown);
    }

    /** Stores the phrase with its first account, or with those that it had here before, and gives the first of them. */
    public Address add(Phrase phrase, char[] password, IfKnown ifKnown) {
        return add(phrase, List.of(), password, ifKnown);
    }

    /** Stores the phrase with these accounts and those that it had here before, and gives the first of the former. */
    public Address add(Phrase phrase, List<AccountPath> wanted, char[] password, IfKnown ifKnown) {
        requirePassword(password);
        Address first = phrase.address();
        return folder.change(() -> {
            List<KeyFile> earlier = folder.files().stream()
                    .filter(file -> file.phraseAddress().equals(Optional.of(first))
                            || (file.damaged() && KeyFolder.isNamedAfter(file.path(), first)))
                    .toList();
            Optional<KeyFile> whole =
                    earlier.stream().filter(KeyFile::isProvenWhole).findFirst();
            if (whole.isPresent() && ifKnown == IfKnown.REFUSE) {
                throw Sentences.refusal("AlreadyThere.phrase");
            }
            Set<AccountPath> had = new TreeSet<>();
            for (KeyFile file : whole.map(List::of).orElse(earlier)) {
                had.addAll(file.places());
                if (file.damaged()) {
                    had.addAll(likelyLost(file));
                }
            }
            Set<AccountPath> places = new LinkedHashSet<>(wanted);
            places.addAll(had);
            return cipher.seal(
                    whole.map(KeyFile::path).orElseGet(() -> folder.newFile(first, ".phrase")),
                    phrase,
                    places.isEmpty() ? Set.of(AccountPath.FIRST) : places,
                    password);
        });
    }

    /**
     * Opens another wallet's keystore, and stores its key at full strength under the same password, even an empty one.
     *
     * @throws Refusal {@code WrongPassword}, {@code AlreadyThere}, or one that says what is wrong with the file
     */
    public Address importKeystore(Path file, char[] password) {
        return importKeystore(file, password, IfKnown.REFUSE);
    }

    public Address importKeystore(Path file, char[] password, IfKnown ifKnown) {
        try (Key key = KeystoreJson.read(SecretFiles.keystore(file)).open(password)) {
            return store(key, password, ifKnown);
        }
    }

    /**
     * Adds the first account on the standard path of the same phrase that is not here yet.
     *
     * @throws Refusal {@code NoPhrase}, {@code DamagedKeystore} or {@code WrongPassword}
     */
    public Address addAccount(Address sibling, char[] password) {
        return extend(sibling, password, taken -> {
            int index = 0;
            while (taken.contains(new AccountPath(Scheme.STANDARD, index))) {
                index++;
            }
            return List.of(new AccountPath(Scheme.STANDARD, index));
        });
    }

    /**
     * Adds, in one step, those of these accounts of the same phrase that are not here yet, and gives the first of them.
     *
     * @throws Refusal {@code AlreadyThere} if there is none, or as {@link #addAccount}
     */
    public Address addAccounts(Address sibling, List<AccountPath> wanted, char[] password) {
        return extend(
                sibling,
                password,
                taken -> wanted.stream()
                        .distinct()
                        .filter(place -> !taken.contains(place))
                        .toList());
    }

    /**
     * For asking before a password is.
     *
     * @throws Refusal {@code UnknownAccount} or {@code DamagedKeystore}
     */
    public void require(Address account) {
        finder.holding(account);
    }

    /** Decrypts the key, or refuses with {@code WrongPassword} or as {@link #require} does. */
    public Key unlock(Address account, char[] password) {
        return KeyFileCipher.open(
                finder.holding(account), account, password, (file, derived) -> derived.key(file.keystore(account)));
    }

    /** The account's key, and those of the other accounts of its phrase. */
    public List<Key> unlockWithSiblings(Address account, char[] password) {
        return KeyFileCipher.open(
                finder.holding(account),
                account,
                password,
                (file, derived) -> file.slots().stream()
                        .map(slot -> derived.key(slot.keystore()))
                        .toList());
    }

    /** Decrypts the phrase of an account, or refuses with {@code NoPhrase} or {@code WrongPassword}. */
    public Phrase phrase(Address account, char[] password) {
        return KeyFileCipher.open(
                finder.withPhrase(account),
                account,
                password,
                (file, derived) -> derived.phrase(file.phrase().orElseThrow()));
    }

    /**
     * For an account of a phrase, this changes the password of the phrase and all its accounts in one step.
     *
     * @throws Refusal {@code WeakPassword}, {@code DamagedKeystore} or {@code WrongPassword}
     */
    public void changePassword(Address account, char[] old, char[] password) {
        requirePassword(password);
        folder.change(() -> {
            boolean opened = false;
            // A key may be here by itself as well. Its password must not pass for that of the phrase.
            List<KeyFile> files = new ArrayList<>(KeyFinder.changeable(finder.holding(account)));
            files.sort(Comparator.comparing(file -> file.phrase().isEmpty()));
            for (KeyFile file : files) {
                if (!opened && file.phrase().isEmpty() && files.get(0).phrase().isPresent()) {
                    break;
                }
                Optional<DerivedKey> fitting = DerivedKey.fitting(file.keystore(account), old);
                if (fitting.isPresent()) {
                    try (DerivedKey derived = fitting.get()) {
                        cipher.reseal(file, derived, password);
                    }
                    opened = true;
                }
            }
            if (!opened) {
                throw Keystore.wrongPassword();
            }
            return account;
        });
    }

    /** Deletes the account's key. A phrase goes with the last of its accounts. */
    public void remove(Address account) {
        folder.change(() -> {
            List<KeyFile> files = finder.holding(account);
            files.stream().filter(KeyFile::damaged).findFirst().ifPresent(file -> {
                throw Sentences.refusal("DamagedKeystore.remove", file.path());
            });
            for (KeyFile file : files) {
                List<Slot> others = file.slots().stream()
                        .filter(slot -> !slot.address().equals(account))
                        .toList();
                if (others.isEmpty()) {
                    Files.delete(file.path());
                } else {
                    KeyFolder.write(file.path(), KeyFile.write(file.phrase().orElseThrow(), others));
                }
            }
            return account;
        });
    }

    /**
     * Copies an account's keystore, still encrypted, and never its phrase.
     *
     * @throws Refusal {@code FileExists}, or as {@link #require}
     */
    public void export(Address account, Path out) {
        export(finder.holding(account).get(0), account, out);
    }

    /** The same, once the password has been seen to open the copy. */
    public void export(Address account, char[] password, Path out) {
        export(KeyFileCipher.open(finder.holding(account), account, password, (file, derived) -> file), account, out);
    }

    private static void export(KeyFile file, Address account, Path out) {
        boolean standsAlone = file.phrase().isEmpty() && !file.damaged();
        SecretFiles.create(
                out, standsAlone ? SecretFiles.keystore(file.path()) : KeystoreJson.write(file.keystore(account)));
    }

    private Address extend(Address sibling, char[] password, UnaryOperator<List<AccountPath>> newBeside) {
        return folder.change(() -> {
            KeyFile file = KeyFinder.changeable(finder.withPhrase(sibling)).get(0);
            List<AccountPath> added = newBeside.apply(file.places());
            if (added.isEmpty()) {
                throw Sentences.refusal("AlreadyThere.path");
            }
            Keystore encrypted = file.phrase().orElseThrow();
            try (DerivedKey derived = DerivedKey.fitting(encrypted, password).orElseThrow(Keystore::wrongPassword);
                    Phrase phrase = derived.phrase(encrypted)) {
                List<Slot> slots = new ArrayList<>(KeyFileCipher.slots(phrase, added, derived));
                slots.addAll(file.slots());
                KeyFolder.write(file.path(), KeyFile.write(encrypted, slots));
                return slots.get(0).address();
            }
        });
    }

    /** An entry that a damaged file lost is most likely among the first, of the standard scheme or of one that it uses. */
    private static List<AccountPath> likelyLost(KeyFile file) {
        List<AccountPath> likely = new ArrayList<>();
        for (Scheme scheme : Scheme.values()) {
            int left = (int) file.places().stream()
                    .filter(place -> place.scheme() == scheme)
                    .count();
            if (left > 0 || scheme == Scheme.STANDARD) {
                // Ledger Live's own accounts begin at 1.
                int last = scheme == Scheme.LEDGER_LIVE ? left + 1 : left;
                IntStream.rangeClosed(0, last).forEach(index -> likely.add(new AccountPath(scheme, index)));
            }
        }
        return likely;
    }

    private Address store(Key key, char[] password, IfKnown ifKnown) {
        Address account = key.address();
        return folder.change(() -> {
            List<KeyFile> whole = folder.files().stream()
                    .filter(file -> file.slot(account).isPresent() && file.isProvenWhole())
                    .toList();
            if (!whole.isEmpty() && ifKnown == IfKnown.REFUSE) {
                throw Sentences.refusal("AlreadyThere.account", account);
            }
            Path path = whole.stream()
                    .filter(file -> file.phrase().isEmpty())
                    .map(KeyFile::path)
                    .findFirst()
                    .orElseGet(() -> folder.newFile(account, ""));
            cipher.seal(path, key, password);
            return account;
        });
    }

    /** Refuses an empty one as {@code WeakPassword}. */
    public static void requirePassword(char[] password) {
        if (password.length == 0) {
            throw Sentences.refusal("WeakPassword");
        }
    }
}
