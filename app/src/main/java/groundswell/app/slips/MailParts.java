package groundswell.app.slips;

import groundswell.app.csv.TextEncoding;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The plain texts in a saved mail (MIME) or mailbox: bodies and attachments, decoded. Any other text is its own one part. */
final class MailParts {
    private static final Pattern MAIL = Pattern.compile("(?im)^(?:MIME-Version|Content-Transfer-Encoding):");
    private static final Pattern FIRST_HEADER = Pattern.compile("[\\w-]+:|From ");
    private static final Pattern NEXT_IN_MAILBOX = Pattern.compile("\\n(?=From \\S++ [^\\n]{15,40}\\d{4}\\n[\\w-]++:)");
    private static final Pattern BLANK_LINE = Pattern.compile("(?:\\A|\\n)\\n");
    private static final Pattern TYPE = Pattern.compile("(?im)^Content-Type:\\s*+([\\w/.+-]+)");
    private static final Pattern ENCODING = Pattern.compile("(?im)^Content-Transfer-Encoding:\\s*+([\\w-]+)");
    private static final Pattern CHARSET = Pattern.compile("(?i)\\bcharset=\"?([\\w.:-]+)");
    private static final Pattern BOUNDARY = Pattern.compile("(?i)\\bboundary=\"?([^\";\\n]{1,70})");
    private static final Pattern ESCAPE = Pattern.compile("=(?:(\\p{XDigit}{2})|[ \\t]*+\\n)");
    private static final int DEEPEST = 8;

    private MailParts() {}

    static List<String> of(String text) {
        String plain = text.replace("\r\n", "\n");
        boolean isMail = FIRST_HEADER.matcher(plain).lookingAt()
                && MAIL.matcher(BLANK_LINE.split(plain, 2)[0]).find();
        return isMail
                ? NEXT_IN_MAILBOX
                        .splitAsStream(plain)
                        .flatMap(mail -> parts(mail, 0))
                        .toList()
                : List.of(text);
    }

    private static Stream<String> parts(String entity, int depth) {
        String[] halves = BLANK_LINE.split(entity, 2);
        if (halves.length < 2 || depth > DEEPEST) {
            return Stream.empty();
        }
        String headers = halves[0];
        String body = halves[1];
        String type = first(TYPE, headers).orElse("text/plain").toLowerCase(Locale.ROOT);
        if (type.startsWith("multipart/")) {
            return first(BOUNDARY, headers).stream()
                    .flatMap(boundary -> Stream.of(
                                    body.split("(?m)^--" + Pattern.quote(boundary.strip()) + "(?:--)?\\h*$\\n?", -1))
                            .skip(1))
                    .flatMap(part -> parts(part, depth + 1));
        }
        return switch (type) {
            case "message/rfc822" -> parts(body, depth + 1);
            // An HTML part repeats the plain one.
            case "text/plain", "application/octet-stream" -> decoded(headers, body).stream();
            default -> Stream.empty();
        };
    }

    private static Optional<String> decoded(String headers, String body) {
        try {
            return switch (first(ENCODING, headers).orElse("").toLowerCase(Locale.ROOT)) {
                case "base64" -> text(headers, Base64.getMimeDecoder().decode(body));
                case "quoted-printable" ->
                    text(
                            headers,
                            ESCAPE.matcher(body)
                                    .replaceAll(MailParts::unescaped)
                                    .getBytes(StandardCharsets.ISO_8859_1));
                default -> Optional.of(body);
            };
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    private static String unescaped(MatchResult escape) {
        String digits = escape.group(1);
        return digits == null ? "" : Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(digits)));
    }

    private static Optional<String> text(String headers, byte[] bytes) {
        return first(CHARSET, headers)
                .filter(Charset::isSupported)
                .map(name -> new String(bytes, Charset.forName(name)))
                .or(() -> TextEncoding.decode(bytes));
    }

    private static Optional<String> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst().map(found -> found.group(1));
    }
}
