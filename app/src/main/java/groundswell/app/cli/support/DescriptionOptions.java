package groundswell.app.cli.support;

import groundswell.app.cover.CoverPictures;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** What a campaign, a round or a project says about itself. */
public final class DescriptionOptions {
    private static final int MAX_FILE_BYTES = 1 << 20;
    private static final char UNDECODED = 0xFFFD;
    private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

    @Option(names = "--title", paramLabel = "TEXT", required = true, descriptionKey = "help.description.title")
    public String title = "";

    @Option(names = "--story-file", paramLabel = "FILE", descriptionKey = "help.description.storyFile")
    public Optional<Path> storyFile = Optional.empty();

    @Option(names = "--cover", paramLabel = "FILE", descriptionKey = "help.description.cover")
    public Optional<Path> cover = Optional.empty();

    public String title() {
        // Java has lost the letters by now, and a title is on the chain for good.
        if (title.indexOf(UNDECODED) >= 0) {
            throw Words.refusal("BadEncoding.title");
        }
        return title.strip();
    }

    public String story() {
        return storyFile.map(DescriptionOptions::read).orElse("");
    }

    public Cover cover() {
        return cover.map(CoverPictures::fromFile).orElse(Cover.NONE);
    }

    /** A text file of the kind that {@code --story-file} names. */
    public static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length > MAX_FILE_BYTES) {
                throw Words.refusal("FileTooLarge", Words.text("file.story"));
            }
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.replace(BYTE_ORDER_MARK, "").replace("\r\n", "\n").strip();
        } catch (CharacterCodingException e) {
            throw Words.refusal("BadEncoding.file", Words.text("file.storyFile"));
        } catch (NoSuchFileException e) {
            throw Words.refusal("MissingFile", Words.text("file.storyFile"));
        } catch (IOException e) {
            throw Words.refusal("UnreadableFile", Words.text("file.storyFile"));
        }
    }
}
