package groundswell.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The folder {@code released}, which lists for each release what later ones must keep. */
final class Releases {
    static final Path HOME = Path.of(System.getProperty("groundswell.home"));

    private static final Path FOLDER = HOME.resolve("released");
    private static final String RECORD = System.getProperty("record", "");

    private Releases() {}

    /**
     * Fails if this build breaks the named list of any release. With {@code -Drecord=VERSION} it then writes this
     * build's own list, but never over an existing one.
     */
    static void hold(String list, Function<Listing, List<String>> breaks, Supplier<Listing> ofThisBuild)
            throws IOException {
        List<String> found = new ArrayList<>();
        for (Path release : earlier()) {
            breaks.apply(Listing.parse(Files.readString(release.resolve(list))))
                    .forEach(broken -> found.add(release.getFileName() + " " + broken));
        }
        assertThat(found)
                .withFailMessage(
                        "This breaks what is released. Change the code, never released/*/%s:%n%s",
                        list, String.join("\n", found))
                .isEmpty();
        if (!RECORD.isEmpty()) {
            Path file = Files.createDirectories(FOLDER.resolve(RECORD)).resolve(list);
            Files.writeString(file, ofThisBuild.get().toString(), StandardOpenOption.CREATE_NEW);
        }
    }

    static Set<String> headings(String list) throws IOException {
        Set<String> all = new HashSet<>();
        for (Path release : earlier()) {
            all.addAll(Listing.parse(Files.readString(release.resolve(list))).headings());
        }
        return all;
    }

    static List<Path> earlier() throws IOException {
        try (Stream<Path> entries = Files.list(FOLDER)) {
            List<Path> all = entries.filter(Files::isDirectory).sorted().toList();
            assertThat(all).as("the releases in %s", FOLDER).isNotEmpty();
            return all.stream().filter(release -> !release.endsWith(RECORD)).toList();
        }
    }
}
