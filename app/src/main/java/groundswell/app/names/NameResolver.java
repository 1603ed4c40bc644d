package groundswell.app.names;

import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Reverted;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.web3j.abi.FunctionEncoder;
import org.web3j.abi.datatypes.generated.Bytes32;
import org.web3j.crypto.Hash;
import org.web3j.utils.Numeric;

/** Asks the chain about names, for many at once. Each method blocks. */
record NameResolver(Node node, NameService service) {
    private static final int WORD_DIGITS = 64;
    private static final int LONGEST_REPLY_DIGITS = 6 * WORD_DIGITS;

    Optional<Address> addressOf(String name) {
        return Optional.ofNullable(
                addressesOf(node.head().number(), List.of(name)).get(name));
    }

    /** Anybody can claim any name for their address, so a claim counts only if the name points back. */
    Map<Address, String> namesOf(List<Address> accounts) {
        long block = node.head().number();
        Map<Address, String> claims = new HashMap<>();
        ask(
                        block,
                        new Address(service.reverseRegistrar()),
                        accounts,
                        account -> call("nameForAddr", new org.web3j.abi.datatypes.Address(account.hex())))
                .forEach((account, reply) -> text(reply).ifPresent(name -> claims.put(account, name)));
        Function<Address, String> reverseName = account -> account.hex().substring(2) + service.reverseSuffix();
        List<Address> rest = accounts.stream()
                .filter(account -> !claims.containsKey(account))
                .toList();
        Map<String, String> older =
                records(block, rest.stream().map(reverseName).toList(), "name");
        rest.forEach(account ->
                text(older.getOrDefault(reverseName.apply(account), "")).ifPresent(name -> claims.put(account, name)));

        claims.values().removeIf(name -> !NameRules.isPlain(name, service));
        Map<String, Address> owners =
                addressesOf(block, claims.values().stream().distinct().toList());
        claims.entrySet().removeIf(claim -> !claim.getKey().equals(owners.get(claim.getValue())));
        return claims;
    }

    /** EIP-137, for a name that needs no normalising. */
    static byte[] hash(String name) {
        byte[] node = new byte[32];
        String[] labels = name.split("\\.", -1);
        for (int place = labels.length - 1; place >= 0; place--) {
            node = Hash.sha3(ByteBuffer.allocate(64)
                    .put(node)
                    .put(Hash.sha3(labels[place].getBytes(StandardCharsets.UTF_8)))
                    .array());
        }
        return node;
    }

    private Map<String, Address> addressesOf(long block, List<String> names) {
        Map<String, Address> found = new HashMap<>();
        records(block, names, "addr")
                .forEach((name, reply) -> address(reply).ifPresent(owner -> found.put(name, owner)));
        return found;
    }

    /** Each name has a resolver of its owner's choice. */
    private Map<String, String> records(long block, List<String> names, String function) {
        Map<Address, List<String>> byResolver = new HashMap<>();
        ask(block, new Address(service.registry()), names, name -> call("resolver", new Bytes32(hash(name))))
                .forEach((name, reply) -> address(reply)
                        .ifPresent(resolver -> byResolver
                                .computeIfAbsent(resolver, first -> new ArrayList<>())
                                .add(name)));
        Map<String, String> replies = new HashMap<>();
        byResolver.forEach((resolver, its) ->
                replies.putAll(ask(block, resolver, its, name -> call(function, new Bytes32(hash(name))))));
        return replies;
    }

    /** A contract that reverts has no answer for any of them. */
    private <T> Map<T, String> ask(long block, Address contract, List<T> subjects, Function<T, String> call) {
        Map<T, String> replies = new HashMap<>();
        try {
            List<String> read = subjects.isEmpty()
                    ? List.of()
                    : node.readAllAt(
                            block, contract, subjects.stream().map(call).toList());
            IntStream.range(0, read.size()).forEach(place -> replies.put(subjects.get(place), read.get(place)));
            return replies;
        } catch (Reverted noAnswer) {
            return Map.of();
        }
    }

    private static String call(String function, org.web3j.abi.datatypes.Type<?> argument) {
        return FunctionEncoder.encode(new org.web3j.abi.datatypes.Function(function, List.of(argument), List.of()));
    }

    private static Optional<Address> address(String reply) {
        return Optional.of(reply)
                .filter(word -> word.matches("0x0{24}\\p{XDigit}{40}"))
                .map(word -> new Address("0x" + word.substring(26)))
                .filter(found -> !found.equals(Address.ZERO));
    }

    /** Only a short one, laid out as compilers do. */
    private static Optional<String> text(String reply) {
        String digits = Numeric.cleanHexPrefix(reply);
        if (digits.length() > LONGEST_REPLY_DIGITS || !digits.matches("0{62}200{62}\\p{XDigit}{2,}")) {
            return Optional.empty();
        }
        int end = 2 * WORD_DIGITS + 2 * Integer.parseInt(digits.substring(2 * WORD_DIGITS - 2, 2 * WORD_DIGITS), 16);
        return end == 2 * WORD_DIGITS || end > digits.length()
                ? Optional.empty()
                : Optional.of(
                        new String(HexFormat.of().parseHex(digits, 2 * WORD_DIGITS, end), StandardCharsets.UTF_8));
    }
}
