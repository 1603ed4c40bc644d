package groundswell.app.testing;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.store.DataFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * A data folder as an earlier build wrote it: {@code fec33ec} by the release of that commit, and {@code 0.1.0} shortly
 * before. {@code fec33ec-index} is the index that the release made of its chain. The keys are public samples.
 * Never make one of these again: add another.
 */
public final class StoredFolder {
    public static final String PASSWORD = "a sample password";

    private StoredFolder() {}

    public static DataFolder unpack(String version, Path folder) throws IOException {
        try (ZipInputStream zip =
                new ZipInputStream(StoredFolder.class.getResourceAsStream("data-" + version + ".zip"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip, file);
            }
        }
        return new DataFolder(folder);
    }

    /** A devnet's clock runs with the computer's, so a stored claim would lapse half a year after it was written. */
    public static void turnClockBackTo(Instant written, DataFolder folder) throws IOException {
        ObjectMapper json = new ObjectMapper();
        File file = folder.root().resolve("devnet/devnet.json").toFile();
        ObjectNode facts = (ObjectNode) json.readTree(file);
        long since = Duration.between(written, Instant.now()).toSeconds();
        json.writeValue(
                file, facts.put("skippedSeconds", facts.get("skippedSeconds").asLong() - since));
    }
}
