package groundswell.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    @Test
    void everyRelativeLinkAndAnchorResolves() throws IOException {
        List<String> broken = brokenLinks(Releases.HOME.resolve("README.md"));
        try (Stream<Path> files = Files.walk(Releases.HOME.resolve("docs"))) {
            List<Path> pages =
                    files.filter(file -> file.toString().endsWith(".md")).toList();
            assertThat(pages).isNotEmpty();
            for (Path page : pages) {
                broken.addAll(brokenLinks(page));
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void aMissingPagePictureOrHeadingIsABrokenLink(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("b.md"), "## A phrase's `path`\n```sh\n# Comment\n```\n");
        Path page = Files.writeString(folder.resolve("a.md"), """
                # Top
                [good](#top) [good](b.md#a-phrases-path) [good](https://example.org) `[code](none.md)`

                | [bad](gone.md) | ![bad](gone.png) | [bad](#bottom) | [bad](b.md#comment) |
                """);

        assertThat(brokenLinks(page))
                .containsExactly("a.md: gone.md", "a.md: gone.png", "a.md: #bottom", "a.md: b.md#comment");
    }

    @Test
    void theCommandLinePageListsEveryReleasedErrorName() throws IOException {
        String page = Files.readString(Releases.HOME.resolve("docs/reference/command-line.md"));
        String section = page.substring(page.indexOf("## Exit codes and errors"));
        List<String> names = new ArrayList<>();
        for (Path release : Releases.earlier()) {
            Listing errors = Listing.parse(Files.readString(release.resolve("errors.txt")));
            errors.headings().forEach(exitCode -> names.addAll(errors.under(exitCode)));
        }

        assertThat(names)
                .isNotEmpty()
                .filteredOn(name -> !section.contains("`" + name + "`"))
                .isEmpty();
    }

    private static List<String> brokenLinks(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : new Outline(page).links) {
            if (!link.contains("://") && !resolves(page, link)) {
                broken.add(page.getFileName() + ": " + link);
            }
        }
        return broken;
    }

    private static boolean resolves(Path page, String link) throws IOException {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        return Files.exists(target) && (parts.length == 1 || new Outline(target).anchors.contains(parts[1]));
    }

    /** A page's links, and its anchors as GitHub makes them from the headings. */
    private static final class Outline extends AbstractVisitor {
        final List<String> links = new ArrayList<>();
        final List<String> anchors = new ArrayList<>();

        Outline(Path page) throws IOException {
            Parser.builder().build().parse(Files.readString(page)).accept(this);
        }

        @Override
        public void visit(Link link) {
            links.add(link.getDestination());
            visitChildren(link);
        }

        @Override
        public void visit(Image image) {
            links.add(image.getDestination());
        }

        @Override
        public void visit(Heading heading) {
            String text = TextContentRenderer.builder().build().render(heading).strip();
            anchors.add(text.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N}_ -]", "")
                    .replace(' ', '-'));
            visitChildren(heading);
        }
    }
}
