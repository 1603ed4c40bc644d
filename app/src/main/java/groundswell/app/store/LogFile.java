package groundswell.app.store;

import groundswell.wallet.OwnerOnly;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.FileHandler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Sends the log, ours and the libraries’, to the data folder instead of the terminal. */
public final class LogFile {
    private static final int MAX_BYTES = 2_000_000;

    private LogFile() {}

    public static void open(DataFolder folder) {
        try {
            OwnerOnly.createFolder(folder.root());
            FileHandler file = new FileHandler(folder.log().toString().replace("%", "%%"), MAX_BYTES, 1, true);
            restrict(folder.log());
            file.setFormatter(new SimpleFormatter());
            file.setEncoding("UTF-8");
            LogManager.getLogManager().reset();
            Logger.getLogger("").addHandler(file);
        } catch (IOException e) {
            Logger.getLogger(LogFile.class.getName()).log(Level.WARNING, "The log stays on the terminal: {0}", e);
        }
    }

    /** A process that finds the log in use writes beside it, under the same name with a number added. */
    private static void restrict(Path log) throws IOException {
        try (DirectoryStream<Path> logs = Files.newDirectoryStream(
                log.toAbsolutePath().getParent(), log.getFileName() + "{,.[0-9],.[0-9][0-9]}")) {
            for (Path file : logs) {
                OwnerOnly.restrict(file);
            }
        }
    }
}
