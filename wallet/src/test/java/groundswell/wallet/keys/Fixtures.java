package groundswell.wallet.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import groundswell.wallet.Address;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A throwaway key, and keystores of it that were encrypted with Node's crypto module. Never send it money. */
final class Fixtures {
    static final String KEY = "000038891ee529025389e46d0b9b4d5d5c7ab24fdf91cbf06ba082b9eebaf39a";
    static final Address ADDRESS = new Address("0x3c5dcd4a1377f82733a8e9156c92618c3628dd43");
    static final KeyDerivation.Scrypt LIGHT = new KeyDerivation.Scrypt(16, 8, 1);

    private Fixtures() {}

    static char[] password() {
        return "fixture".toCharArray();
    }

    /** Without the hidden ones. */
    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    /** Changes the first digit of one of the fields of that name, and gives the file's new content. */
    static String damage(Path file, String field, int occurrence) throws IOException {
        StringBuilder text = new StringBuilder(Files.readString(file));
        int at = Pattern.compile('"' + field + "\" ?: ?\"?")
                .matcher(text)
                .results()
                .toList()
                .get(occurrence)
                .end();
        text.setCharAt(at, text.charAt(at) == '7' ? '8' : '7');
        Files.writeString(file, text);
        return text.toString();
    }

    static String keystore(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream(name + ".json")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
