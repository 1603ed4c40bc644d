package groundswell.wallet.keys;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import groundswell.wallet.Address;
import groundswell.wallet.AtomicFiles;
import groundswell.wallet.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The files of a wallet. Anyone may read at any time, and one thread of one process at a time makes changes. */
final class KeyFolder {
    private static final String PREFIX = "UTC--";
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH-mm-ss.SSSSSSSSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    // Names start with their time, which survives a copy of the folder as file dates do not.
    private static final Comparator<Path> OLDEST_FIRST =
            Comparator.comparing((Path file) -> !name(file).startsWith(PREFIX)).thenComparing(KeyFolder::name);
    // File locks keep processes apart, but not the threads of one.
    private static final Object CHANGING = new Object();

    @FunctionalInterface
    interface Change<T> {
        T make() throws IOException;
    }

    private final Path folder;

    KeyFolder(Path folder) {
        this.folder = folder;
    }

    /** Oldest first. Hidden files are the system's own, the lock, or drafts that a crash left behind. */
    List<KeyFile> files() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isRegularFile(file) && !name(file).startsWith("."))
                    .sorted(OLDEST_FIRST)
                    .map(KeyFile::read)
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException | UncheckedIOException e) {
            throw new Failure("CannotRead", "The wallet's folder cannot be read: " + folder, e);
        }
    }

    /** Waits for its turn. The change reads what it builds on itself, after that wait. */
    <T> T change(Change<T> change) {
        synchronized (CHANGING) {
            try {
                if (!Files.isDirectory(folder)) {
                    Files.createDirectories(folder, only("rwx------"));
                }
                try (FileChannel lock =
                        FileChannel.open(folder.resolve(".lock"), Set.of(CREATE, WRITE), only("rw-------"))) {
                    lock.lock();
                    dropDrafts();
                    return change.make();
                }
            } catch (IOException e) {
                throw cannotWrite(folder, e);
            }
        }
    }

    Path newFile(Address account, String ending) {
        return folder.resolve(PREFIX + STAMP.format(Instant.now()) + "--" + digits(account) + ending);
    }

    /** Through a link, so that the file behind it does not stay on under its old password. */
    static void write(Path file, byte[] content) throws IOException {
        AtomicFiles.write(Files.isSymbolicLink(file) ? file.toRealPath() : file, content);
    }

    static boolean isNamedAfter(Path file, Address account) {
        return name(file).contains(digits(account));
    }

    static Failure cannotWrite(Path place, IOException cause) {
        return new Failure(
                "CannotWrite",
                "Nothing could be saved to " + place + ". Check that you may write there, and that the disk has room.",
                cause);
    }

    // A draft was never reported as saved, and would keep a removed key or an old password alive.
    private void dropDrafts() throws IOException {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".[0-9]*.tmp")) {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private FileAttribute<?>[] only(String permissions) {
        return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String digits(Address account) {
        return account.hex().substring(2);
    }
}
