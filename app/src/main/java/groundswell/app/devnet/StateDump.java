package groundswell.app.devnet;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;

/** Anvil's whole chain, as {@code --load-state} takes it. It is streamed, since it outgrows any limit on a reply. */
final class StateDump implements AutoCloseable {
    private static final String REQUEST = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"anvil_dumpState\",\"params\":[]}";
    private static final String RESULT = "\"result\":\"0x";
    private static final int LONGEST_PREAMBLE = 200;
    private static final int PATIENCE_MILLIS = 120_000;
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream reply;

    private StateDump(InputStream reply) {
        this.reply = reply;
    }

    /** Returns once anvil has taken its copy. */
    static StateDump of(Anvil anvil) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(anvil.url()).toURL().openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout(PATIENCE_MILLIS);
        connection.setReadTimeout(PATIENCE_MILLIS);
        connection.setRequestProperty("Content-Type", "application/json");
        connection.setRequestProperty("Connection", "close");
        connection.setDoOutput(true);
        try (OutputStream out = connection.getOutputStream()) {
            out.write(REQUEST.getBytes(US_ASCII));
        }
        return new StateDump(new BufferedInputStream(connection.getInputStream()));
    }

    /** Reading it throws if the reply is cut short, since gzip ends in a checksum. */
    InputStream json() throws IOException {
        StringBuilder preamble = new StringBuilder();
        while (preamble.indexOf(RESULT) < 0) {
            int next = reply.read();
            if (next < 0 || preamble.length() > LONGEST_PREAMBLE) {
                throw new IOException("Anvil gave no state: " + preamble);
            }
            preamble.append((char) next);
        }
        return new GZIPInputStream(new HexDigits(reply), BUFFER_BYTES);
    }

    @Override
    public void close() throws IOException {
        reply.close();
    }

    /** The bytes that digits stand for, up to the first character that is none. */
    private static final class HexDigits extends InputStream {
        private final InputStream text;
        private boolean ended;

        HexDigits(InputStream text) {
            this.text = text;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            byte[] digits = ended ? new byte[0] : text.readNBytes(2 * length);
            int count = 0;
            while (2 * count + 1 < digits.length
                    && HexFormat.isHexDigit(digits[2 * count])
                    && HexFormat.isHexDigit(digits[2 * count + 1])) {
                into[offset + count] = (byte) (HexFormat.fromHexDigit(digits[2 * count]) << 4
                        | HexFormat.fromHexDigit(digits[2 * count + 1]));
                count++;
            }
            ended |= count < length;
            return count == 0 && length > 0 ? -1 : count;
        }
    }
}
