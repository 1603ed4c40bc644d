package groundswell.app.testing;

import groundswell.app.store.DataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A data folder as a released version wrote it. Its keys are public samples. Never make one of these again: add another. */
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
}
