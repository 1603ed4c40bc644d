package groundswell.app.cli;

import groundswell.app.funding.Covers;
import groundswell.contracts.Cover;
import groundswell.wallet.Refusal;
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
final class DescriptionOptions {
    private static final int MAX_FILE_BYTES = 1 << 20;
    private static final char UNDECODED = 0xFFFD;
    private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

    @Option(names = "--title", paramLabel = "TEXT", required = true, description = "What people see first.")
    String title = "";

    @Option(names = "--story-file", paramLabel = "FILE", description = "The story, as UTF-8 text.")
    Optional<Path> storyFile = Optional.empty();

    @Option(names = "--cover", paramLabel = "FILE", description = "A PNG or JPEG, which is cropped and made smaller.")
    Optional<Path> cover = Optional.empty();

    String title() {
        // Java has lost the letters by now, and a title is on the chain for good.
        if (title.indexOf(UNDECODED) >= 0) {
            throw new Refusal(
                    "BadEncoding",
                    "The title has letters that this locale cannot pass on. Set LC_ALL=C.UTF-8 and try again.");
        }
        return title.strip();
    }

    String story() {
        return storyFile.map(DescriptionOptions::read).orElse("");
    }

    Cover cover() {
        return cover.map(Covers::fromFile).orElse(Cover.NONE);
    }

    private static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES + 1);
            if (bytes.length > MAX_FILE_BYTES) {
                throw new Refusal("FileTooLarge", "This file is too large to be a story.");
            }
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
            return text.replace(BYTE_ORDER_MARK, "").replace("\r\n", "\n").strip();
        } catch (CharacterCodingException e) {
            throw new Refusal("BadEncoding", "The story file is not UTF-8 text. Save it as UTF-8 plain text.");
        } catch (NoSuchFileException e) {
            throw new Refusal("MissingFile", "The story file does not exist. Check its path.");
        } catch (IOException e) {
            throw new Refusal("UnreadableFile", "The story file cannot be read. Check its path and permissions.");
        }
    }
}
