package groundswell.wallet.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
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
    private static final int FORMAT = 1;

    record Slot(int index, Keystore keystore) {
        Address address() {
            return Objects.requireNonNull(keystore.address);
        }
    }

    static KeyFile read(Path path) {
        try {
            JsonNode root = KeystoreJson.tree(SecretFiles.stored(path));
            if (!holdsPhrase(root)) {
                List<Slot> slots = whole(root, Key.LENGTH).map(found -> new Slot(0, found)).stream()
                        .toList();
                return new KeyFile(path, Optional.empty(), slots, slots.isEmpty());
            }
            return root.path("format").asInt() == FORMAT ? readPhrase(path, root) : unreadable(path);
        } catch (Refusal e) {
            return unreadable(path);
        }
    }

    static boolean holdsPhrase(JsonNode root) {
        return root.has("format") && root.has("accounts");
    }

    static byte[] write(Keystore phrase, List<Slot> slots) {
        List<Slot> sorted =
                slots.stream().sorted(Comparator.comparingInt(Slot::index)).toList();
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("format", FORMAT);
        root.set("phrase", KeystoreJson.node(phrase));
        ArrayNode accounts = root.putArray("accounts");
        for (Slot slot : sorted) {
            accounts.addObject().put("index", slot.index()).set("keystore", KeystoreJson.node(slot.keystore()));
        }
        return root.put("checksum", checksum(sorted)).toPrettyString().getBytes(UTF_8);
    }

    Optional<Slot> slot(Address account) {
        return slots.stream().filter(slot -> slot.address().equals(account)).findFirst();
    }

    Keystore keystore(Address account) {
        return slot(account).orElseThrow().keystore();
    }

    List<Integer> indexes() {
        return slots.stream().map(Slot::index).toList();
    }

    /** The first account of its phrase. */
    Optional<Address> phraseAddress() {
        return phrase.map(encrypted -> encrypted.address);
    }

    /** Whether checksums vouch for all of it. A keystore that was copied in from another wallet has none. */
    boolean isProvenWhole() {
        return !damaged && slots.stream().allMatch(slot -> slot.keystore().isProvenWhole());
    }

    private static KeyFile readPhrase(Path path, JsonNode root) {
        Optional<Keystore> phrase = whole(root.path("phrase"), Phrase.MOST_BYTES);
        List<Slot> slots = new ArrayList<>();
        for (JsonNode account : root.path("accounts")) {
            int index = Math.max(0, account.path("index").asInt());
            whole(account.path("keystore"), Key.LENGTH).ifPresent(keystore -> slots.add(new Slot(index, keystore)));
        }
        boolean intact = phrase.filter(Keystore::isProvenWhole).isPresent()
                && slots.stream().allMatch(slot -> slot.keystore().isProvenWhole())
                && checksum(slots).equals(root.path("checksum").asText());
        return new KeyFile(path, phrase, List.copyOf(slots), !intact);
    }

    private static Optional<Keystore> whole(JsonNode node, int longestSecret) {
        try {
            return Optional.of(KeystoreJson.read(node, longestSecret))
                    .filter(keystore -> keystore.address != null && !keystore.isDamaged());
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    private static String checksum(List<Slot> slots) {
        return Keystore.checksum(slots.stream()
                .map(slot -> slot.index() + " " + slot.address().hex())
                .collect(Collectors.joining(" ")));
    }

    private static KeyFile unreadable(Path path) {
        return new KeyFile(path, Optional.empty(), List.of(), true);
    }
}
