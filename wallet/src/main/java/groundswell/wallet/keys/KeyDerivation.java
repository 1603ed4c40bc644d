package groundswell.wallet.keys;

import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.PKCS5S2ParametersGenerator;
import org.bouncycastle.crypto.generators.SCrypt;
import org.bouncycastle.crypto.params.KeyParameter;

/** How a keystore stretches its password. A file sets its own cost, so a cost beyond reason is refused up front. */
sealed interface KeyDerivation {
    int LENGTH = 32;

    byte[] derive(byte[] password, byte[] salt);

    record Scrypt(long n, long r, long p) implements KeyDerivation {
        /** What geth writes: 256 MiB. */
        static final Scrypt STANDARD = new Scrypt(262_144, 8, 1);

        private static final long MAX_MEMORY = 1L << 30;
        private static final long MAX_R_OR_P = 256;
        // Eight times the standard.
        private static final long MAX_WORK = 1L << 24;

        public Scrypt {
            if (n < 2 || r < 1 || p < 1) {
                throw invalid();
            }
            if (r > MAX_R_OR_P || p > MAX_R_OR_P || n > MAX_MEMORY / (128 * r) || n * r * p > MAX_WORK) {
                throw tooCostly();
            }
            if (Long.bitCount(n) != 1) {
                throw invalid();
            }
            if (r == 1 && n >= 1 << 16) {
                throw Sentences.refusal("UnsupportedKeystore.scrypt");
            }
        }

        @Override
        public byte[] derive(byte[] password, byte[] salt) {
            try {
                return SCrypt.generate(password, salt, (int) n, (int) r, (int) p, LENGTH);
            } catch (OutOfMemoryError e) {
                // Safe to carry on from: the memory that ran out was scrypt's own, and is free again.
                throw new Failure(
                        "NotEnoughMemory",
                        Sentences.text("error.NotEnoughMemory", Long.toString((128 * n * r) >> 20)),
                        e);
            }
        }
    }

    record Pbkdf2(long rounds) implements KeyDerivation {
        private static final long MAX_ROUNDS = 10_000_000;

        public Pbkdf2 {
            if (rounds < 1) {
                throw invalid();
            }
            if (rounds > MAX_ROUNDS) {
                throw tooCostly();
            }
        }

        @Override
        public byte[] derive(byte[] password, byte[] salt) {
            PKCS5S2ParametersGenerator generator = new PKCS5S2ParametersGenerator(new SHA256Digest());
            generator.init(password, salt, (int) rounds);
            return ((KeyParameter) generator.generateDerivedParameters(LENGTH * Byte.SIZE)).getKey();
        }
    }

    private static Refusal invalid() {
        return Sentences.refusal("BadKeystore.settings");
    }

    private static Refusal tooCostly() {
        return Sentences.refusal("KeystoreTooCostly");
    }
}
