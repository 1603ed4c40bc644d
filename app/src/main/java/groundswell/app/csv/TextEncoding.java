package groundswell.app.csv;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells from a file's first bytes how its text is encoded. */
public final class TextEncoding {
    static final int TELLING_BYTES = 1024;
    static final String BYTE_ORDER_MARK = "\uFEFF";
    static final Charset WESTERN = Charset.forName("windows-1252");
    // The mark of UTF-32LE starts with that of UTF-16LE.
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);
    // Zip (xlsx, ods, Numbers), the old Excel format, gzip and PDF.
    private static final List<String> NOT_TEXT = List.of("504b0304", "d0cf11e0", "1f8b", "255044462d");

    private TextEncoding() {}

    /** For a file that fits in memory. Empty if it is a document or an archive. A byte-order mark is dropped. */
    public static Optional<String> decode(byte[] bytes) {
        byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, TELLING_BYTES));
        if (isDocument(start)) {
            return Optional.empty();
        }
        Charset charset = marked(start).or(() -> wide(start)).orElseGet(() -> isUtf8(bytes) ? UTF_8 : WESTERN);
        return Optional.of(new String(bytes, charset).replace(BYTE_ORDER_MARK, ""));
    }

    static boolean isDocument(byte[] start) {
        return NOT_TEXT.stream().anyMatch(HexFormat.of().formatHex(start)::startsWith);
    }

    static Optional<Charset> marked(byte[] start) {
        return MARKED.stream()
                .filter(charset -> HexFormat.of()
                        .formatHex(start)
                        .startsWith(HexFormat.of().formatHex(BYTE_ORDER_MARK.getBytes(charset))))
                .findFirst();
    }

    /** Without a mark, UTF-16 shows by the zero byte beside each digit and separator. */
    static Optional<Charset> wide(byte[] start) {
        return Stream.of(UTF_16LE, UTF_16BE)
                .filter(charset -> new String(start, charset)
                                .chars()
                                .filter(c -> c > 0 && c < 128)
                                .count()
                        > start.length / 8)
                .findFirst();
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }
}
