package groundswell.app.cli;

import groundswell.app.funding.Covers;
import groundswell.app.funding.Draft;
import groundswell.contracts.Cover;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import picocli.CommandLine.Option;

/** A campaign's terms as typed. Whether they are allowed is for {@code Campaigns.launch} to say. */
final class LaunchOptions {
    private static final int MAX_FILE_BYTES = 1 << 20;
    private static final char UNDECODED = 0xFFFD;
    private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

    @Option(names = "--title", paramLabel = "TEXT", required = true, description = "What backers see first.")
    String title = "";

    @Option(names = "--goal", paramLabel = "AMOUNT", required = true, description = "In whole tokens, such as 2500.")
    String goal = "";

    @Option(names = "--start", paramLabel = "TIME", description = "When it opens; by default at once.")
    Optional<When> start = Optional.empty();

    @Option(
            names = "--end",
            paramLabel = "TIME",
            required = true,
            description = "The deadline: ISO-8601, such as 2027-01-15T18:00, or a span from now, such as 30d.")
    When end = now -> now;

    @Option(names = "--story-file", paramLabel = "FILE", description = "The story, as UTF-8 text.")
    Optional<Path> storyFile = Optional.empty();

    @Option(names = "--cover", paramLabel = "FILE", description = "A PNG or JPEG, which is cropped and made smaller.")
    Optional<Path> cover = Optional.empty();

    @Option(names = "--beneficiary", paramLabel = "ADDRESS", description = "Who is paid; by default the creator.")
    Optional<Address> beneficiary = Optional.empty();

    @Option(names = "--keep-what-you-raise", description = "Pay out even if the goal is missed.")
    boolean keepWhatYouRaise;

    @Option(names = "--may-close-early", description = "Let the creator close it once it is funded.")
    boolean mayCloseEarly;

    Draft draft(Asset asset, Instant now) {
        // Java has lost the letters by now, and a title is on the chain for good.
        if (title.indexOf(UNDECODED) >= 0) {
            throw new Refusal(
                    "BadEncoding",
                    "The title has letters that this locale cannot pass on. Set LC_ALL=C.UTF-8 and try again.");
        }
        return new Draft(
                title.strip(),
                storyFile.map(LaunchOptions::story).orElse(""),
                cover.map(Covers::fromFile).orElse(Cover.NONE),
                AmountParser.forCommandLine().parse(goal, asset),
                start.map(when -> when.from(now)),
                end.from(now),
                beneficiary,
                keepWhatYouRaise,
                mayCloseEarly);
    }

    private static String story(Path file) {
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
