package groundswell.wallet.keys;

import groundswell.wallet.Address;
import groundswell.wallet.AtomicFiles;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder of encrypted keys, one file for each account. Nothing in it is ever changed or deleted. Adding, importing
 * and unlocking are slow by design, so keep them off a window's thread. The caller wipes the passwords that it passes.
 */
public final class Keystores {
    private static final String PREFIX = "UTC--";
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH-mm-ss.SSSSSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    // Names start with their time, which survives a copy of the folder as file dates do not.
    private static final Comparator<Path> OLDEST_FIRST =
            Comparator.comparing((Path file) -> !name(file).startsWith(PREFIX)).thenComparing(Keystores::name);

    private final Path folder;
    private final Kdf.Scrypt cost;

    /** The folder is created, for its owner alone, when the first key is added. */
    public Keystores(Path folder) {
        this(folder, Kdf.Scrypt.STANDARD);
    }

    Keystores(Path folder, Kdf.Scrypt cost) {
        this.folder = folder;
        this.cost = cost;
    }

    /** Oldest first. Decrypts nothing. */
    public List<Address> accounts() {
        return stored().map(Stored::address).distinct().toList();
    }

    /** The files that cannot be read as the keystore of a named address. */
    public List<Path> damaged() {
        return files().stream().filter(file -> load(file).isEmpty()).toList();
    }

    /**
     * Stores the key, and leaves it open.
     *
     * @throws Refusal {@code WeakPassword} or {@code AlreadyThere}
     */
    public Address add(Key key, char[] password) {
        if (password.length == 0) {
            throw new Refusal(
                    "WeakPassword", "Choose a password. Without one, anyone with the file can spend from it.");
        }
        return store(key, password);
    }

    /**
     * Opens another wallet's keystore, and stores its key at full strength under the same password, even an empty one.
     *
     * @throws Refusal {@code WrongPassword}, {@code AlreadyThere}, or one that says what is wrong with the file
     */
    public Address importKeystore(Path file, char[] password) {
        try (Key key = KeystoreJson.read(SecretFiles.keystore(file)).open(password)) {
            return store(key, password);
        }
    }

    /**
     * For asking before a password is.
     *
     * @throws Refusal {@code UnknownAccount}
     */
    public void require(Address account) {
        find(account);
    }

    /**
     * Decrypts an account's key, which the caller closes.
     *
     * @throws Refusal {@code UnknownAccount} or {@code WrongPassword}
     */
    public Key unlock(Address account, char[] password) {
        return find(account).keystore().open(password);
    }

    /**
     * Copies an account's file, still encrypted.
     *
     * @throws Refusal {@code UnknownAccount} or {@code FileExists}
     */
    public void export(Address account, Path out) {
        byte[] content = SecretFiles.keystore(find(account).file());
        if (Files.exists(out, LinkOption.NOFOLLOW_LINKS)) {
            throw new Refusal("FileExists", out + " exists already. Choose a new file name.");
        }
        try {
            AtomicFiles.write(out, content);
        } catch (IOException e) {
            throw cannotWrite(out, e);
        }
    }

    private synchronized Address store(Key key, char[] password) {
        Address account = key.address();
        if (accounts().contains(account)) {
            throw new Refusal("AlreadyThere", "The account " + account + " is in this wallet already.");
        }
        byte[] content = KeystoreJson.write(Keystore.seal(key, password, cost));
        try {
            createFolder();
            AtomicFiles.write(folder.resolve(PREFIX + STAMP.format(Instant.now()) + "--" + digits(account)), content);
        } catch (IOException e) {
            throw cannotWrite(folder, e);
        }
        return account;
    }

    private void createFolder() throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectories(folder);
        }
    }

    private Stored find(Address account) {
        return stored().filter(stored -> stored.address().equals(account))
                .findFirst()
                .orElseThrow(() -> unknown(account));
    }

    private Refusal unknown(Address account) {
        String sentence = damaged().stream()
                .filter(file -> name(file).contains(digits(account)))
                .findFirst()
                .map(file -> "The file of " + account + " cannot be read: " + file + ". Import a backup of it.")
                .orElse("The account " + account + " is not in this wallet.");
        return new Refusal("UnknownAccount", sentence);
    }

    private Stream<Stored> stored() {
        return files().stream().flatMap(file -> load(file).stream());
    }

    // Hidden files are the system's own, or drafts that a crash left behind.
    private List<Path> files() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isRegularFile(file) && !name(file).startsWith("."))
                    .sorted(OLDEST_FIRST)
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException | UncheckedIOException e) {
            throw new Failure("CannotRead", "The wallet's folder cannot be read: " + folder, e);
        }
    }

    private static Optional<Stored> load(Path file) {
        try {
            Keystore keystore = KeystoreJson.read(SecretFiles.keystore(file));
            return Optional.ofNullable(keystore.address).map(address -> new Stored(file, address, keystore));
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String digits(Address account) {
        return account.hex().substring(2);
    }

    private static Failure cannotWrite(Path place, IOException cause) {
        return new Failure(
                "CannotWrite",
                "The keystore could not be saved to " + place + ". Check that you may write there, and that the disk"
                        + " has room.",
                cause);
    }

    private record Stored(Path file, Address address, Keystore keystore) {}
}
