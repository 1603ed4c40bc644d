package groundswell.wallet.keys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.web3j.crypto.Bip32ECKeyPair.HARDENED_BIT;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.web3j.crypto.Bip32ECKeyPair;
import org.web3j.crypto.MnemonicUtils;
import org.web3j.utils.Numeric;

/** An English BIP-39 recovery phrase whose words and checksum are right, with its passphrase, until it is closed. */
public final class Phrase implements AutoCloseable {
    static final int MOST_BYTES = 4096;

    private static final int NEW_ENTROPY = 16;
    private static final int HEADER = 3;
    // Stored in whole blocks, so that a file's size does not tell whether there is a passphrase.
    private static final int BLOCK = 256;
    private static final int LONGEST_PASSPHRASE = 4000;
    private static final int WORDS_CHECKED = 3;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final byte[] entropy;
    private final byte[] passphrase;
    private boolean closed;

    private Phrase(byte[] entropy, byte[] passphrase) {
        this.entropy = entropy;
        this.passphrase = passphrase;
    }

    /** Twelve new words. */
    public static Phrase generate() {
        return new Phrase(DerivedKey.random(NEW_ENTROPY), new byte[0]);
    }

    /**
     * Reads a phrase as a person typed it.
     *
     * @param passphrase empty if there is none
     * @throws Refusal {@code BadPhrase}, which quotes no word
     */
    public static Phrase parse(CharSequence typed, CharSequence passphrase) {
        PhraseText text = new PhraseText(typed);
        if (!text.hasValidLength()) {
            throw Sentences.refusal("BadPhrase.length", Long.toString(text.count()));
        }
        text.misspelling().ifPresent(wrong -> {
            throw Sentences.refusal("BadPhrase.word", wrong.position());
        });
        String sentence = String.join(" ", text.words);
        if (!MnemonicUtils.validateMnemonic(sentence)) {
            throw Sentences.refusal("BadPhrase.checksum");
        }
        // BIP-39 asks for NFKD, and Web3j leaves that to its caller.
        byte[] extra = DerivedKey.utf8(Normalizer.normalize(passphrase, Normalizer.Form.NFKD));
        if (extra.length > LONGEST_PASSPHRASE) {
            throw Sentences.refusal("BadPhrase.passphrase", Long.toString(LONGEST_PASSPHRASE));
        }
        return new Phrase(MnemonicUtils.generateEntropy(sentence), extra);
    }

    public List<String> words() {
        return List.of(sentence().split(" ", -1));
    }

    /** Whether that is the word at a place counted from 1, in any case and with any space around it. */
    public boolean hasWord(int place, CharSequence typed) {
        return new PhraseText(typed).words.equals(words().subList(place - 1, place));
    }

    public boolean hasPassphrase() {
        return passphrase.length > 0;
    }

    /** Whether the passphrase starts or ends with white space, which counts but is seldom meant. */
    public boolean hasPaddedPassphrase() {
        return hasPassphrase()
                && (Character.isWhitespace(passphrase[0]) || Character.isWhitespace(passphrase[passphrase.length - 1]));
    }

    /** A few places, counted from 1 and in order, at which to check a written copy. */
    public List<Integer> placesToCheck() {
        return RANDOM.ints(1, entropy.length * 3 / 4 + 1)
                .distinct()
                .limit(WORDS_CHECKED)
                .sorted()
                .boxed()
                .toList();
    }

    /** The first account. */
    public Address address() {
        try (Key first = key(0)) {
            return first.address();
        }
    }

    /** The key at {@code m/44'/60'/0'/0/index}. */
    public synchronized Key key(int index) {
        return key(new AccountPath(AccountPath.Scheme.STANDARD, index));
    }

    public Key key(AccountPath path) {
        return keyBelow(coin(), path);
    }

    /** Far quicker than a key for each, since the phrase is stretched once. */
    public List<Address> addresses(List<AccountPath> paths) {
        Bip32ECKeyPair coin = coin();
        List<Address> addresses = new ArrayList<>();
        for (AccountPath path : paths) {
            try (Key key = keyBelow(coin, path)) {
                addresses.add(key.address());
            }
        }
        return addresses;
    }

    /** One that outlives this, for work on another thread. */
    public synchronized Phrase copy() {
        requireOpen();
        return new Phrase(entropy.clone(), passphrase.clone());
    }

    @Override
    public synchronized void close() {
        closed = true;
        DerivedKey.wipe(entropy);
        DerivedKey.wipe(passphrase);
    }

    /** What is encrypted: the lengths of the entropy and of the passphrase, the two themselves, and zeros. */
    synchronized byte[] toBytes() {
        requireOpen();
        int blocks = (HEADER + entropy.length + passphrase.length + BLOCK - 1) / BLOCK;
        return ByteBuffer.allocate(blocks * BLOCK)
                .put((byte) entropy.length)
                .putShort((short) passphrase.length)
                .put(entropy)
                .put(passphrase)
                .array();
    }

    /** Reads what {@link #toBytes} wrote, and wipes it. */
    static Optional<Phrase> consume(byte[] bytes) {
        try {
            if (bytes.length < BLOCK) {
                return Optional.empty();
            }
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            byte[] entropy = new byte[Byte.toUnsignedInt(buffer.get())];
            byte[] passphrase = new byte[Short.toUnsignedInt(buffer.getShort())];
            if (entropy.length < 16
                    || entropy.length > 32
                    || entropy.length % 4 != 0
                    || entropy.length + passphrase.length > buffer.remaining()) {
                return Optional.empty();
            }
            buffer.get(entropy).get(passphrase);
            return Optional.of(new Phrase(entropy, passphrase));
        } finally {
            DerivedKey.wipe(bytes);
        }
    }

    /** The key at {@code m/44'/60'}, which all schemes share. */
    private synchronized Bip32ECKeyPair coin() {
        byte[] seed = MnemonicUtils.generateSeed(sentence(), new String(passphrase, UTF_8));
        try {
            return Bip32ECKeyPair.deriveKeyPair(
                    Bip32ECKeyPair.generateKeyPair(seed), new int[] {44 | HARDENED_BIT, 60 | HARDENED_BIT});
        } finally {
            DerivedKey.wipe(seed);
        }
    }

    private static Key keyBelow(Bip32ECKeyPair coin, AccountPath path) {
        Bip32ECKeyPair pair = Bip32ECKeyPair.deriveKeyPair(coin, path.belowCoin());
        return Key.consume(Numeric.toBytesPadded(pair.getPrivateKey(), Key.LENGTH));
    }

    private synchronized String sentence() {
        requireOpen();
        return MnemonicUtils.generateMnemonic(entropy);
    }

    // Wiped entropy is a valid phrase too, and the whole world knows its keys.
    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The phrase was wiped");
        }
    }
}
