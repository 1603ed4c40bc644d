package groundswell.wallet.keys;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import groundswell.wallet.AtomicFiles;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Small files, or pipes, that hold a secret. A refusal to read one is {@code MissingFile}, {@code UnreadableFile},
 * {@code FileTooLarge} or {@code BadEncoding}. None names the path or has a cause that does, because people give the
 * secret itself in its place by mistake.
 */
public final class SecretFiles {
    private static final int MAX_BYTES = 64 * 1024;
    private static final int MAX_STORED_BYTES = 4 * 1024 * 1024;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private SecretFiles() {}

    /** The first line, with its spaces and without its ending. The caller wipes it. */
    public static char[] password(Path file) {
        return firstLine(chars(file, Sentences.text("file.password")));
    }

    /** As {@link #password}. An empty one is refused, since it would lead to other accounts with no sign. */
    public static char[] passphrase(Path file) {
        char[] passphrase = firstLine(chars(file, Sentences.text("file.passphrase")));
        if (passphrase.length == 0) {
            throw Sentences.refusal("NoPassphrase");
        }
        return passphrase;
    }

    /**
     * Writes a new file for its owner alone.
     *
     * @throws Refusal {@code FileExists}
     */
    public static void create(Path file, byte[] content) {
        requireNew(file);
        try {
            AtomicFiles.write(file, content);
        } catch (IOException e) {
            throw KeyFolder.cannotWrite(file, e);
        }
    }

    public static void requireNew(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw Sentences.refusal("FileExists", file);
        }
    }

    private static char[] firstLine(char[] text) {
        int end = 0;
        while (end < text.length && text[end] != '\n' && text[end] != '\r') {
            end++;
        }
        char[] password = Arrays.copyOf(text, end);
        Arrays.fill(text, '\0');
        return password;
    }

    /** The whole of a key file or a phrase file. The caller wipes it. */
    public static char[] text(Path file) {
        return chars(file, Sentences.text("file.keyOrPhrase"));
    }

    static byte[] keystore(Path file) {
        return bytes(file, Sentences.text("file.keystore"), MAX_BYTES);
    }

    /** A file of the wallet's own, which grows with the accounts of its phrase. */
    static byte[] stored(Path file) {
        return bytes(file, Sentences.text("file.keystore"), MAX_STORED_BYTES);
    }

    private static char[] chars(Path file, String kind) {
        byte[] bytes = bytes(file, kind, MAX_BYTES);
        char[] buffer = new char[bytes.length];
        try {
            CharBuffer text = CharBuffer.wrap(buffer);
            boolean malformed = charset(bytes)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes), text, true)
                    .isError();
            text.flip();
            // NULs betray UTF-16 without its mark. A guess at that, or at a code page, could seal a key under a
            // password that nobody can type.
            if (malformed || text.chars().anyMatch(c -> c == 0)) {
                throw Sentences.refusal("BadEncoding.file", kind);
            }
            int start = 0;
            while (start < text.limit() && buffer[start] == BYTE_ORDER_MARK) {
                start++;
            }
            return Arrays.copyOfRange(buffer, start, text.limit());
        } finally {
            Arrays.fill(bytes, (byte) 0);
            Arrays.fill(buffer, '\0');
        }
    }

    static Charset charset(byte[] bytes) {
        int start = bytes.length < 2
                ? 0
                : Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
        return switch (start) {
            case 0xFEFF -> UTF_16BE;
            case 0xFFFE -> UTF_16LE;
            default -> UTF_8;
        };
    }

    private static byte[] bytes(Path file, String kind, int most) {
        if (Files.isDirectory(file)) {
            throw Sentences.refusal("UnreadableFile.folder", kind);
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(most + 1);
            if (bytes.length > most) {
                throw Sentences.refusal("FileTooLarge", kind);
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw Sentences.refusal("MissingFile", kind);
        } catch (IOException e) {
            throw Sentences.refusal("UnreadableFile", kind);
        }
    }
}
