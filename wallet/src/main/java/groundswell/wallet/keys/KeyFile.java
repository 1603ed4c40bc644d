package groundswell.wallet.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.AccountPath.Scheme;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What one password protects: a single keystore, or a phrase with a keystore for each of its accounts. Being one file,
 * it changes as a whole or not at all.
 *
 * @param slots those that are whole, even if others in the file are not
 */
record KeyFile(Path path, Optional<Keystore> phrase, List<Slot> slots, boolean damaged) {
    // Names each account by its index on the standard path. It is written while it can be, so that 0.1.0 reads it.
    private static final int BY_INDEX = 1;
    private static final int BY_PATH = 2;

    record Slot(AccountPath place, Keystore keystore) {
        Address address() {
            return Objects.requireNonNull(keystore.address);
        }
    }

    static KeyFile read(Path path) {
        try {
            JsonNode root = KeystoreJson.tree(SecretFiles.stored(path));
            if (!holdsPhrase(root)) {
                List<Slot> slots = whole(root, Key.LENGTH).map(found -> new Slot(AccountPath.FIRST, found)).stream()
                        .toList();
                return new KeyFile(path, Optional.empty(), slots, slots.isEmpty());
            }
            int format = root.path("format").asInt();
            return format == BY_INDEX || format == BY_PATH ? readPhrase(path, root, format) : unreadable(path);
        } catch (Refusal e) {
            return unreadable(path);
        }
    }

    static boolean holdsPhrase(JsonNode root) {
        return root.has("format") && root.has("accounts");
    }

    static byte[] write(Keystore phrase, List<Slot> slots) {
        List<Slot> sorted =
                slots.stream().sorted(Comparator.comparing(Slot::place)).toList();
        int format = slots.stream().allMatch(slot -> slot.place().scheme() == Scheme.STANDARD) ? BY_INDEX : BY_PATH;
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("format", format);
        root.set("phrase", KeystoreJson.node(phrase));
        ArrayNode accounts = root.putArray("accounts");
        for (Slot slot : sorted) {
            ObjectNode account = accounts.addObject();
            if (format == BY_INDEX) {
                account.put("index", slot.place().index());
            } else {
                account.put("path", slot.place().toString());
            }
            account.set("keystore", KeystoreJson.node(slot.keystore()));
        }
        return root.put("checksum", checksum(sorted, format)).toPrettyString().getBytes(UTF_8);
    }

    Optional<Slot> slot(Address account) {
        return slots.stream().filter(slot -> slot.address().equals(account)).findFirst();
    }

    Keystore keystore(Address account) {
        return slot(account).orElseThrow().keystore();
    }

    List<AccountPath> places() {
        return slots.stream().map(Slot::place).toList();
    }

    /** The first account of its phrase. */
    Optional<Address> phraseAddress() {
        return phrase.map(encrypted -> encrypted.address);
    }

    /** Whether checksums vouch for all of it. A keystore that was copied in from another wallet has none. */
    boolean isProvenWhole() {
        return !damaged && slots.stream().allMatch(slot -> slot.keystore().isProvenWhole());
    }

    private static KeyFile readPhrase(Path path, JsonNode root, int format) {
        Optional<Keystore> phrase = whole(root.path("phrase"), Phrase.MOST_BYTES);
        List<Slot> slots = new ArrayList<>();
        for (JsonNode account : root.path("accounts")) {
            whole(account.path("keystore"), Key.LENGTH)
                    .ifPresent(keystore -> slots.add(new Slot(place(account, format), keystore)));
        }
        boolean intact = phrase.filter(Keystore::isProvenWhole).isPresent()
                && slots.stream().allMatch(slot -> slot.keystore().isProvenWhole())
                && checksum(slots, format).equals(root.path("checksum").asText());
        return new KeyFile(path, phrase, List.copyOf(slots), !intact);
    }

    /** One that cannot be read counts as the first. Its key still works, and the checksum tells of the damage. */
    private static AccountPath place(JsonNode account, int format) {
        if (format == BY_INDEX) {
            return new AccountPath(
                    Scheme.STANDARD, Math.max(0, account.path("index").asInt()));
        }
        try {
            return AccountPath.parse(account.path("path").asText());
        } catch (Refusal e) {
            return AccountPath.FIRST;
        }
    }

    private static Optional<Keystore> whole(JsonNode node, int longestSecret) {
        try {
            return Optional.of(KeystoreJson.read(node, longestSecret))
                    .filter(keystore -> keystore.address != null && !keystore.isDamaged());
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    private static String checksum(List<Slot> slots, int format) {
        return Keystore.checksum(slots.stream()
                .map(slot -> (format == BY_INDEX
                                ? Integer.toString(slot.place().index())
                                : slot.place().toString()) + " "
                        + slot.address().hex())
                .collect(Collectors.joining(" ")));
    }

    private static KeyFile unreadable(Path path) {
        return new KeyFile(path, Optional.empty(), List.of(), true);
    }
}
