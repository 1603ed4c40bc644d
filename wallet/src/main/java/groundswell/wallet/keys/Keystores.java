package groundswell.wallet.keys;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.KeyFile.Slot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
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
    private final Kdf.Scrypt cost;

    /** The folder is created, for its owner alone, when the first key is added. */
    public Keystores(Path folder) {
        this(folder, Kdf.Scrypt.STANDARD);
    }

    Keystores(Path folder, Kdf.Scrypt cost) {
        this.folder = new KeyFolder(folder);
        this.cost = cost;
    }

    /** Oldest first, with the accounts of a phrase together. Decrypts nothing. */
    public List<Entry> entries() {
        Map<Address, Entry> entries = new LinkedHashMap<>();
        for (KeyFile file : folder.files()) {
            if (file.slots().isEmpty()) {
                // Listed, so that a phrase which outlived its keys can still be shown.
                file.phraseAddress()
                        .ifPresent(first ->
                                entries.putIfAbsent(first, new Entry(first, Optional.of(new Derivation(first, 0)))));
            }
            for (Slot slot : file.slots()) {
                Entry entry = new Entry(
                        slot.address(), file.phraseAddress().map(first -> new Derivation(first, slot.index())));
                entries.merge(
                        slot.address(),
                        entry,
                        (old, later) -> later.derivation().isPresent() ? later : old);
            }
        }
        return List.copyOf(entries.values());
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
                throw new Refusal("AlreadyThere", "This recovery phrase is in this wallet already.");
            }
            Set<Integer> indexes = new TreeSet<>();
            for (KeyFile file : whole.map(List::of).orElse(earlier)) {
                indexes.addAll(indexes(file));
                if (file.damaged()) {
                    // The entry that was lost is most likely among the first.
                    IntStream.rangeClosed(0, file.slots().size()).forEach(indexes::add);
                }
            }
            return seal(
                    whole.map(KeyFile::path).orElseGet(() -> folder.newFile(first, ".phrase")),
                    phrase,
                    indexes.isEmpty() ? Set.of(0) : indexes,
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
     * Adds the first account of the same phrase that is not here yet.
     *
     * @throws Refusal {@code NoPhrase}, {@code DamagedKeystore} or {@code WrongPassword}
     */
    public Address addAccount(Address sibling, char[] password) {
        return folder.change(() -> {
            KeyFile file = changeable(withPhrase(sibling)).get(0);
            Keystore encrypted = file.phrase().orElseThrow();
            List<Integer> taken = indexes(file);
            int index = 0;
            while (taken.contains(index)) {
                index++;
            }
            try (Stretched stretched = Stretched.fitting(encrypted, password).orElseThrow(Keystore::wrongPassword);
                    Phrase phrase = stretched.phrase(encrypted);
                    Key key = phrase.key(index)) {
                List<Slot> slots = new ArrayList<>(file.slots());
                slots.add(new Slot(index, stretched.seal(key)));
                KeyFolder.write(file.path(), KeyFile.write(encrypted, slots));
                return key.address();
            }
        });
    }

    /**
     * For asking before a password is.
     *
     * @throws Refusal {@code UnknownAccount} or {@code DamagedKeystore}
     */
    public void require(Address account) {
        holding(account);
    }

    /** Decrypts the key, or refuses with {@code WrongPassword} or as {@link #require} does. */
    public Key unlock(Address account, char[] password) {
        return open(holding(account), account, password, (file, stretched) -> stretched.key(keystore(file, account)));
    }

    /** The account's key, and those of the other accounts of its phrase. */
    public List<Key> unlockWithSiblings(Address account, char[] password) {
        return open(
                holding(account),
                account,
                password,
                (file, stretched) -> file.slots().stream()
                        .map(slot -> stretched.key(slot.keystore()))
                        .toList());
    }

    /** Decrypts the phrase of an account, or refuses with {@code NoPhrase} or {@code WrongPassword}. */
    public Phrase phrase(Address account, char[] password) {
        return open(
                withPhrase(account),
                account,
                password,
                (file, stretched) -> stretched.phrase(file.phrase().orElseThrow()));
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
            List<KeyFile> files = new ArrayList<>(changeable(holding(account)));
            files.sort(Comparator.comparing(file -> file.phrase().isEmpty()));
            for (KeyFile file : files) {
                if (!opened && file.phrase().isEmpty() && files.get(0).phrase().isPresent()) {
                    break;
                }
                Optional<Stretched> fitting = Stretched.fitting(keystore(file, account), old);
                if (fitting.isPresent()) {
                    try (Stretched stretched = fitting.get()) {
                        reseal(file, stretched, password);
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
            List<KeyFile> files = holding(account);
            files.stream().filter(KeyFile::damaged).findFirst().ifPresent(file -> {
                throw new Refusal(
                        "DamagedKeystore",
                        "This account is in a damaged file, which is never changed: " + file.path()
                                + ". Move that file out of the folder first.");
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
        export(holding(account).get(0), account, out);
    }

    /** The same, once the password has been seen to open the copy. */
    public void export(Address account, char[] password, Path out) {
        export(open(holding(account), account, password, (file, stretched) -> file), account, out);
    }

    private static void export(KeyFile file, Address account, Path out) {
        boolean standsAlone = file.phrase().isEmpty() && !file.damaged();
        SecretFiles.create(
                out, standsAlone ? SecretFiles.keystore(file.path()) : KeystoreJson.write(keystore(file, account)));
    }

    private Address store(Key key, char[] password, IfKnown ifKnown) {
        Address account = key.address();
        return folder.change(() -> {
            List<KeyFile> whole = folder.files().stream()
                    .filter(file -> file.slot(account).isPresent() && file.isProvenWhole())
                    .toList();
            if (!whole.isEmpty() && ifKnown == IfKnown.REFUSE) {
                throw new Refusal("AlreadyThere", "The account " + account + " is in this wallet already.");
            }
            Path path = whole.stream()
                    .filter(file -> file.phrase().isEmpty())
                    .map(KeyFile::path)
                    .findFirst()
                    .orElseGet(() -> folder.newFile(account, ""));
            KeyFolder.write(path, KeystoreJson.write(Keystore.seal(key, password, cost)));
            return account;
        });
    }

    private Address seal(Path path, Phrase phrase, Collection<Integer> indexes, char[] password) throws IOException {
        try (Stretched stretched = Stretched.anew(password, cost)) {
            List<Slot> slots = new ArrayList<>();
            for (int index : indexes) {
                try (Key key = phrase.key(index)) {
                    slots.add(new Slot(index, stretched.seal(key)));
                }
            }
            KeyFolder.write(path, KeyFile.write(stretched.seal(phrase), slots));
            return slots.get(0).address();
        }
    }

    private void reseal(KeyFile file, Stretched old, char[] password) throws IOException {
        if (file.phrase().isPresent()) {
            try (Phrase phrase = old.phrase(file.phrase().get())) {
                seal(file.path(), phrase, indexes(file), password);
            }
        } else {
            try (Key key = old.key(file.slots().get(0).keystore())) {
                KeyFolder.write(file.path(), KeystoreJson.write(Keystore.seal(key, password, cost)));
            }
        }
    }

    private static <T> T open(
            List<KeyFile> files, Address account, char[] password, BiFunction<KeyFile, Stretched, T> use) {
        for (KeyFile file : files) {
            // All the keystores of a file have one password.
            Keystore encrypted =
                    file.slot(account).map(Slot::keystore).or(file::phrase).orElseThrow();
            Optional<Stretched> fitting = Stretched.fitting(encrypted, password);
            if (fitting.isPresent()) {
                try (Stretched stretched = fitting.get()) {
                    return use.apply(file, stretched);
                }
            }
        }
        throw Keystore.wrongPassword();
    }

    /** At least one. There are more after a restore, so the newest of those that are proven whole comes first. */
    private List<KeyFile> holding(Address account) {
        List<KeyFile> all = folder.files();
        List<KeyFile> files = new ArrayList<>(
                all.stream().filter(file -> file.slot(account).isPresent()).toList());
        if (files.isEmpty()) {
            throw all.stream()
                    .filter(file -> file.damaged() && KeyFolder.isNamedAfter(file.path(), account))
                    .findFirst()
                    .map(Keystores::damaged)
                    .orElseGet(
                            () -> new Refusal("UnknownAccount", "The account " + account + " is not in this wallet."));
        }
        Collections.reverse(files);
        files.sort((a, b) -> Boolean.compare(b.isProvenWhole(), a.isProvenWhole()));
        return files;
    }

    private List<KeyFile> withPhrase(Address account) {
        List<KeyFile> phrases = folder.files().stream()
                .filter(file -> file.phrase().isPresent())
                .filter(file ->
                        file.slot(account).isPresent() || file.phraseAddress().equals(Optional.of(account)))
                .toList();
        if (phrases.isEmpty()) {
            KeyFile file = holding(account).get(0);
            throw file.damaged()
                    ? damaged(file)
                    : new Refusal("NoPhrase", "This account came as a single key, so it has no recovery phrase here.");
        }
        return phrases;
    }

    private static List<KeyFile> changeable(List<KeyFile> files) {
        List<KeyFile> whole = files.stream().filter(file -> !file.damaged()).toList();
        if (whole.isEmpty()) {
            throw damaged(files.get(0));
        }
        return whole;
    }

    private static Keystore keystore(KeyFile file, Address account) {
        return file.slot(account).orElseThrow().keystore();
    }

    private static List<Integer> indexes(KeyFile file) {
        return file.slots().stream().map(Slot::index).toList();
    }

    /** Refuses an empty one as {@code WeakPassword}. */
    public static void requirePassword(char[] password) {
        if (password.length == 0) {
            throw new Refusal(
                    "WeakPassword", "Choose a password. Without one, anyone with the file can spend from it.");
        }
    }

    private static Refusal damaged(KeyFile file) {
        return new Refusal(
                "DamagedKeystore",
                "The file of this account is damaged: " + file.path()
                        + ". Import its recovery phrase or a backup of it.");
    }
}
