package groundswell.wallet.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import groundswell.wallet.Address;
import java.io.IOException;
import java.io.InputStream;

/** A throwaway key, and keystores of it that were encrypted with Node's crypto module. Never send it money. */
final class Fixtures {
    static final String KEY = "000038891ee529025389e46d0b9b4d5d5c7ab24fdf91cbf06ba082b9eebaf39a";
    static final Address ADDRESS = new Address("0x3c5dcd4a1377f82733a8e9156c92618c3628dd43");
    static final Kdf.Scrypt LIGHT = new Kdf.Scrypt(16, 8, 1);

    private Fixtures() {}

    static char[] password() {
        return "fixture".toCharArray();
    }

    static String keystore(String name) throws IOException {
        try (InputStream in = Fixtures.class.getResourceAsStream(name + ".json")) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
