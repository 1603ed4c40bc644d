package groundswell.wallet.keys;

import groundswell.wallet.Address;
import groundswell.wallet.AtomicFiles;
import groundswell.wallet.Failure;
import groundswell.wallet.FileLocks;
import groundswell.wallet.Sentences;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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
            throw new Failure("CannotRead", Sentences.text("error.CannotRead.wallet", folder), e);
        }
    }

    /** Waits for its turn. The change reads what it builds on itself, after that wait. */
    <T> T change(FileLocks.Work<T> change) {
        try {
            return FileLocks.holding(folder.resolve(".lock"), () -> {
                // A draft was never reported as saved, and would keep a removed key or an old password alive.
                AtomicFiles.dropDrafts(folder);
                return change.run();
            });
        } catch (IOException e) {
            throw cannotWrite(folder, e);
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
        return new Failure("CannotWrite", Sentences.text("error.CannotWrite.keys", place), cause);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String digits(Address account) {
        return account.hex().substring(2);
    }
}
