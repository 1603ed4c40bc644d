package groundswell.app.slips;

import groundswell.app.csv.TextEncoding;
import groundswell.app.store.ChosenFiles;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the slips in files and folders, and saves one. Each method blocks. */
public final class SlipFiles {
    private static final int MOST_BYTES = 32_000_000;
    private static final int MOST_FILES = 20_000;
    private static final String RICH_TEXT = "{\\rtf";
    /** What file managers leave in a folder, besides names with a leading dot. */
    private static final Set<String> SYSTEM_FILES = Set.of("desktop.ini", "Thumbs.db", "__MACOSX");

    private SlipFiles() {}

    /** Folders are read with their subfolders, in order of name. A file that gives no slip is reported with the reason. */
    public static List<ReceivedSlip> read(List<Path> paths) {
        List<ReceivedSlip> all = new ArrayList<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                filesUnder(path)
                        .forEach(file -> all.addAll(read(path.relativize(file).toString(), file)));
            } else {
                all.addAll(read(String.valueOf(path.getFileName()), path));
            }
        }
        return List.copyOf(all);
    }

    static void write(Path file, String text) {
        ChosenFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    private static List<ReceivedSlip> read(String source, Path file) {
        // Reading a pipe could wait for ever.
        if (!Files.isRegularFile(file)) {
            return unreadable(source, SlipFault.UNOPENED);
        }
        try {
            if (Files.size(file) > MOST_BYTES) {
                return unreadable(source, SlipFault.TOO_LARGE);
            }
            return TextEncoding.decode(Files.readAllBytes(file))
                    .filter(text -> !text.startsWith(RICH_TEXT))
                    .map(text -> SlipParser.parse(source, text))
                    .orElseGet(() -> unreadable(source, SlipFault.NOT_TEXT));
        } catch (IOException e) {
            return unreadable(source, SlipFault.UNOPENED);
        }
    }

    private static List<ReceivedSlip> unreadable(String source, SlipFault fault) {
        return List.of(new ReceivedSlip.Unreadable(Untrusted.line(source), fault));
    }

    /** A subfolder that cannot be listed, or is a link, is given as if it were a file, so that it is reported. */
    private static List<Path> filesUnder(Path folder) {
        List<Path> files = new ArrayList<>();
        try {
            collect(folder, files);
        } catch (IOException | UncheckedIOException e) {
            throw Words.refusal("UnreadableFile", Words.text("file.slips"));
        }
        return files;
    }

    private static void collect(Path folder, List<Path> files) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(".") || SYSTEM_FILES.contains(name)) {
                    continue;
                }
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(entry)) {
                    collect(entry, files);
                } else {
                    files.add(entry);
                }
                if (files.size() > MOST_FILES) {
                    throw Words.refusal("TooLarge.slips", MOST_FILES);
                }
            }
        }
    }
}
