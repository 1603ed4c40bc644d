package groundswell.wallet.keys;

import groundswell.wallet.Address;
import groundswell.wallet.keys.KeyFile.Slot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Encrypts keys and phrases into a wallet's files, and opens those files again. */
final class KeyFileCipher {
    private final KeyDerivation.Scrypt cost;

    KeyFileCipher(KeyDerivation.Scrypt cost) {
        this.cost = cost;
    }

    void seal(Path path, Key key, char[] password) throws IOException {
        KeyFolder.write(path, KeystoreJson.write(Keystore.seal(key, password, cost)));
    }

    Address seal(Path path, Phrase phrase, Collection<AccountPath> places, char[] password) throws IOException {
        try (DerivedKey derived = DerivedKey.anew(password, cost)) {
            List<Slot> slots = slots(phrase, places, derived);
            KeyFolder.write(path, KeyFile.write(derived.seal(phrase), slots));
            return slots.get(0).address();
        }
    }

    static List<Slot> slots(Phrase phrase, Collection<AccountPath> places, DerivedKey derived) {
        List<Slot> slots = new ArrayList<>();
        for (AccountPath place : places) {
            try (Key key = phrase.key(place)) {
                slots.add(new Slot(place, derived.seal(key)));
            }
        }
        return slots;
    }

    void reseal(KeyFile file, DerivedKey old, char[] password) throws IOException {
        if (file.phrase().isPresent()) {
            try (Phrase phrase = old.phrase(file.phrase().get())) {
                seal(file.path(), phrase, file.places(), password);
            }
        } else {
            try (Key key = old.key(file.slots().get(0).keystore())) {
                seal(file.path(), key, password);
            }
        }
    }

    static <T> T open(List<KeyFile> files, Address account, char[] password, BiFunction<KeyFile, DerivedKey, T> use) {
        for (KeyFile file : files) {
            // All the keystores of a file have one password.
            Keystore encrypted =
                    file.slot(account).map(Slot::keystore).or(file::phrase).orElseThrow();
            Optional<DerivedKey> fitting = DerivedKey.fitting(encrypted, password);
            if (fitting.isPresent()) {
                try (DerivedKey derived = fitting.get()) {
                    return use.apply(file, derived);
                }
            }
        }
        throw Keystore.wrongPassword();
    }
}
