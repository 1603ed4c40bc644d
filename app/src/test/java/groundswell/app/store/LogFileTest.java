package groundswell.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.logging.LogManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class LogFileTest {
    @AfterEach
    void closeTheLog() throws IOException {
        LogManager.getLogManager().readConfiguration();
    }

    @Test
    void onlyItsOwnerCanReadTheLogOrTheOneThatASecondRunWritesBesideIt(@TempDir Path root) throws IOException {
        DataFolder folder = new DataFolder(root);

        LogFile.open(folder);
        LogFile.open(folder);

        for (Path log : List.of(folder.log(), Path.of(folder.log() + ".1"))) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(log)))
                    .isEqualTo("rw-------");
        }
    }
}
