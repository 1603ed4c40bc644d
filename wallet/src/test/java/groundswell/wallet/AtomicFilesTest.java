package groundswell.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    private static final byte[] NEW = "new".getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void createsTheFileAndItsFolders() throws IOException {
        Path file = folder.resolve("a/b/file");
        AtomicFiles.write(file, NEW);
        assertThat(file).hasContent("new");
        assertThat(file.getParent().toFile().list()).containsExactly("file");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReaderOfTheOldFileStillSeesAllOfIt() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old and longer");
        try (InputStream reader = Files.newInputStream(file)) {
            AtomicFiles.write(file, NEW);
            assertThat(reader).hasContent("old and longer");
        }
        assertThat(file).hasContent("new");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onlyTheOwnerCanReadTheFile() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        AtomicFiles.write(file, NEW);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    @Test
    void aStreamThatBreaksOffLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "old");
        InputStream closed = InputStream.nullInputStream();
        closed.close();

        assertThatIOException()
                .isThrownBy(
                        () -> AtomicFiles.write(file, new SequenceInputStream(new ByteArrayInputStream(NEW), closed)));

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("file");
    }

    @Test
    void aFileThatWindowsCallsBusyIsTriedAgainAndAMissingOneIsNot() throws IOException {
        // Like that of Windows, a zip's file system has no POSIX permissions.
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            Deque<IOException> refusals = new ArrayDeque<>(
                    List.of(new AccessDeniedException("file"), new FileSystemException("file", null, "In use")));
            FileLocks.Work<String> work = () -> {
                if (!refusals.isEmpty()) {
                    throw refusals.remove();
                }
                return "done";
            };

            assertThat(BusyFiles.waitingFor(zip.getPath("file"), work)).isEqualTo("done");
            refusals.add(new NoSuchFileException("file"));
            assertThatIOException().isThrownBy(() -> BusyFiles.waitingFor(zip.getPath("file"), work));
        }
    }

    @Test
    void aFailedWriteLeavesEverythingAsItWas() throws IOException {
        Path taken = Files.createDirectory(folder.resolve("taken"));
        Path inside = Files.writeString(taken.resolve("file"), "old");
        assertThatIOException().isThrownBy(() -> AtomicFiles.write(taken, NEW));
        assertThat(inside).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("taken");
    }
}
