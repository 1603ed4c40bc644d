package groundswell.contracts;

import java.util.Arrays;

/** A campaign's picture, as the bytes that are on chain. Nothing says that they are a valid image. */
public final class Cover {
    public static final Cover NONE = new Cover(new byte[0]);

    private final byte[] bytes;

    public Cover(byte[] bytes) {
        this.bytes = bytes.clone();
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public int size() {
        return bytes.length;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Cover cover && Arrays.equals(bytes, cover.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }
}
