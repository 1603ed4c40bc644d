package groundswell.app.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * A file that is known to be text in one encoding, and within the limits. It is never held in memory.
 *
 * @param guessed whether the encoding is merely the likeliest
 */
record TextFile(Path path, Charset charset, long lines, boolean guessed) {
    static final long MAX_BYTES = 1_000_000_000;
    static final int MAX_LINES = 3_000_000;
    static final int MAX_LINE_LENGTH = 100_000;
    /** Follows the text, as a line of its own. Only a quotation that is never closed can take it into a cell. */
    static final String END = "\n\u001A";

    /** {@code badLine} is zero if every byte has a meaning. */
    private record Survey(long lines, long badLine, boolean beyondAscii) {}

    /** A byte-order mark overrules the chosen encoding. */
    static TextFile open(Path path, Optional<Charset> chosen, DoubleConsumer progress) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw Words.refusal(Files.exists(path) ? "BadFile.notPlain" : "BadFile.missing", name(path));
        }
        if (Files.size(path) > MAX_BYTES) {
            throw Words.refusal("TooLarge.file", MAX_BYTES / 1_000_000);
        }
        byte[] start;
        try (InputStream bytes = Files.newInputStream(path)) {
            start = bytes.readNBytes(TextEncoding.TELLING_BYTES);
        }
        if (TextEncoding.isDocument(start)) {
            throw Words.refusal("BadFile.notText");
        }
        Optional<Charset> known = TextEncoding.marked(start).or(() -> chosen).or(() -> TextEncoding.wide(start));
        Charset charset = known.orElse(UTF_8);
        Survey survey = survey(path, charset, progress);
        // Where some of it is good UTF-8, a code page would spell one name in two ways.
        boolean guessed = survey.badLine() > 0 && known.isEmpty() && !survey.beyondAscii();
        if (guessed) {
            charset = TextEncoding.WESTERN;
            survey = survey(path, charset, progress);
        }
        if (survey.badLine() > 0) {
            throw Words.refusal(
                    "BadEncoding", survey.badLine(), known.orElse(UTF_8).name());
        }
        return new TextFile(path, charset, survey.lines(), guessed);
    }

    static Refusal unreadable(Path path) {
        return Words.refusal("BadFile.unreadable", name(path));
    }

    /** From the start of a line, counted from one, and with {@link #END} after the last. */
    BufferedReader from(long line) throws IOException {
        byte[] end = END.getBytes(charset.canEncode() ? charset : UTF_8);
        BufferedReader text = new BufferedReader(new InputStreamReader(
                new SequenceInputStream(Files.newInputStream(path), new ByteArrayInputStream(end)), charset));
        text.mark(1);
        if (text.read() != TextEncoding.BYTE_ORDER_MARK.charAt(0)) {
            text.reset();
        }
        for (long skipped = 1; skipped < line; skipped++) {
            text.readLine();
        }
        return text;
    }

    private static String name(Path path) {
        return Cells.quote(String.valueOf(path.getFileName()));
    }

    /** Far quicker than parsing, so a file beyond the limits is refused before any real work. */
    private static Survey survey(Path path, Charset charset, DoubleConsumer progress) throws IOException {
        double size = (double) Files.size(path);
        long line = 1;
        long badLine = 0;
        long seen = 0;
        int length = 0;
        char previous = '\n';
        boolean beyondAscii = false;
        char[] buffer = new char[1 << 16];
        // No text holds a zero, so it can stand for bytes that mean nothing.
        try (Reader text = new InputStreamReader(
                Files.newInputStream(path),
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith("\0"))) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    char c = buffer[i];
                    if (c == '\r' || c == '\n') {
                        line += c == '\n' && previous == '\r' ? 0 : 1;
                        length = 0;
                    } else if (++length > MAX_LINE_LENGTH) {
                        throw Words.refusal("TooLarge.line", line, MAX_LINE_LENGTH);
                    } else if (c == 0 && badLine == 0) {
                        badLine = line;
                    }
                    beyondAscii |= c >= 128;
                    previous = c;
                }
                if (line - (length == 0 ? 1 : 0) > MAX_LINES) {
                    throw Words.refusal("TooLarge.lines", MAX_LINES);
                }
                seen += count;
                progress.accept(seen / size);
            }
        }
        return new Survey(line, badLine, beyondAscii);
    }
}
