package groundswell.app.slips;

import static java.nio.charset.StandardCharsets.UTF_8;

import groundswell.app.csv.TextEncoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.BodyDescriptor;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.util.CharsetUtil;
import org.apache.james.mime4j.util.MimeUtil;

/** The plain texts in a saved mail (MIME) or mailbox: bodies and attachments, decoded. Any other text is its own one part. */
final class MailParts {
    private static final Pattern MAIL = Pattern.compile("(?im)^(?:MIME-Version|Content-Transfer-Encoding):");
    private static final Pattern FIRST_HEADER = Pattern.compile("[\\w-]+:|From ");
    private static final Pattern NEXT_IN_MAILBOX = Pattern.compile("\\n(?=From \\S++ [^\\n]{15,40}\\d{4}\\n[\\w-]++:)");

    /** An HTML part repeats the plain one. */
    private static final Set<String> TYPES = Set.of("text/plain", "application/octet-stream");

    /** The parser recurses once for each level. */
    private static final int DEEPEST = 8;

    private MailParts() {}

    static List<String> of(String text) {
        String plain = text.replace("\r\n", "\n");
        boolean isMail = FIRST_HEADER.matcher(plain).lookingAt()
                && MAIL.matcher(plain.split("\n\n", 2)[0]).find();
        return isMail
                ? NEXT_IN_MAILBOX
                        .splitAsStream(plain)
                        .flatMap(mail -> parts(mail).stream())
                        .toList()
                : List.of(text);
    }

    private static List<String> parts(String mail) {
        List<String> parts = new ArrayList<>();
        MimeTokenStream stream = new MimeTokenStream(MimeConfig.PERMISSIVE);
        stream.parse(new ByteArrayInputStream(mail.getBytes(UTF_8)));
        int depth = 0;
        try {
            for (EntityState state = stream.getState();
                    state != EntityState.T_END_OF_STREAM && depth <= DEEPEST;
                    state = stream.next()) {
                switch (state) {
                    case T_START_MESSAGE, T_START_MULTIPART -> depth++;
                    case T_END_MESSAGE, T_END_MULTIPART -> depth--;
                    case T_BODY -> body(stream).ifPresent(parts::add);
                    default -> {}
                }
            }
            return parts;
        } catch (IOException | MimeException damaged) {
            return parts;
        }
    }

    private static Optional<String> body(MimeTokenStream stream) throws IOException {
        BodyDescriptor body = stream.getBodyDescriptor();
        if (!TYPES.contains(body.getMimeType())) {
            return Optional.empty();
        }
        byte[] bytes = stream.getDecodedInputStream().readAllBytes();
        String encoding = body.getTransferEncoding();
        if (!MimeUtil.isBase64Encoding(encoding) && !MimeUtil.isQuotedPrintableEncoded(encoding)) {
            // These letters were decoded with the file.
            return Optional.of(new String(bytes, UTF_8));
        }
        // The parser also says ASCII of a part that names no character set.
        Charset named = CharsetUtil.lookup(body.getCharset());
        return named == null || named.name().equals("US-ASCII")
                ? TextEncoding.decode(bytes)
                : Optional.of(new String(bytes, named));
    }
}
