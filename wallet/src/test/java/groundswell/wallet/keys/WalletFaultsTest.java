package groundswell.wallet.keys;

import static groundswell.wallet.keys.Fixtures.ADDRESS;
import static groundswell.wallet.keys.Fixtures.KEY;
import static groundswell.wallet.keys.Fixtures.LIGHT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.Keystores.IfKnown;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.web3j.crypto.Sign;

/** A second, real process works on the wallet while it is killed, runs out of room, or races this one. */
class WalletFaultsTest {
    private static final char[] ONE = "one".toCharArray();
    private static final char[] TWO = "two".toCharArray();
    private static final int RACED = 6;

    @TempDir
    Path home;

    private Path folder;
    private Keystores keystores;
    private Address first;

    @BeforeEach
    void fill() {
        folder = home.resolve("keystores");
        keystores = new Keystores(folder, LIGHT);
        first = keystores.add(Phrase.generate(), ONE, IfKnown.REFUSE);
        keystores.addAccount(first, ONE);
        keystores.addAccount(first, ONE);
        keystores.add(Key.fromHex(KEY), ONE);
    }

    @Test
    void aProcessKilledAmidPasswordChangesLeavesOnePasswordThatOpensEverything() throws Exception {
        List<Address> before = keystores.accounts();
        for (int round = 0; round < 3; round++) {
            Process other = start(List.of(), "flip");
            try (BufferedReader lines = other.inputReader(UTF_8)) {
                assertThat(lines.readLine()).isEqualTo("changed");
                // Whatever a reader finds meanwhile is what a kill at that moment would leave. The kill itself comes
                // once a draft is seen, that is, inside a write.
                do {
                    assertThat(keystores.damaged()).isEmpty();
                    assertThat(other.isAlive()).isTrue();
                } while (IntStream.range(0, 200).noneMatch(look -> hasDraft()));
            } finally {
                other.destroyForcibly().waitFor();
            }

            assertThat(keystores.damaged()).isEmpty();
            assertThat(keystores.accounts()).isEqualTo(before);
            char[] password = opens(keystores, first, ONE) ? ONE : TWO;
            assertThat(keystores.unlockWithSiblings(first, password)).hasSize(3);
            assertThat(keystores.phrase(first, password).address()).isEqualTo(first);
            keystores.changePassword(first, password, ONE);
            assertThat(hasDraft()).isFalse();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void everyWriteThatRunsOutOfRoomLeavesEverythingAsItWas() throws Exception {
        Map<Path, String> before = contents();

        // The system takes the first 512 bytes of each file, and fails the write of the rest.
        Process other = start(List.of("sh", "-c", "ulimit -f 1; exec \"$@\"", "sh"), "each");

        assertThat(other.inputReader(UTF_8).lines()).hasSize(8).containsOnly("CannotWrite");
        assertThat(other.waitFor()).isZero();
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void twoProcessesThatAddAccountsLoseNone() throws Exception {
        Process other = start(List.of(), "add");
        BufferedReader lines = other.inputReader(UTF_8);
        List<Address> added = new ArrayList<>(List.of(new Address(lines.readLine())));
        for (int i = 0; i < RACED; i++) {
            added.add(keystores.addAccount(first, ONE));
        }
        lines.lines().map(Address::new).forEach(added::add);

        assertThat(added).hasSize(2 * RACED).doesNotHaveDuplicates();
        assertThat(keystores.accounts()).containsAll(added);
    }

    @Test
    void lockingAmidSigningGivesARefusalAndNoOtherSignature() throws Exception {
        byte[] digest = new byte[32];
        Sign.SignatureData right = Key.fromHex(KEY).sign(1, digest);
        for (int round = 0; round < 20; round++) {
            Key key = Key.fromHex(KEY);
            CountDownLatch signing = new CountDownLatch(1);
            CompletableFuture<String> ended = CompletableFuture.supplyAsync(() -> {
                try {
                    while (key.sign(1, digest).equals(right)) {
                        signing.countDown();
                    }
                    return "another signature";
                } catch (Refusal refusal) {
                    return refusal.name();
                } finally {
                    signing.countDown();
                }
            });
            signing.await();
            key.close();
            assertThat(ended.get()).isEqualTo("Locked");
        }
    }

    private boolean hasDraft() {
        return Stream.of(folder.toFile().list()).anyMatch(name -> name.endsWith(".tmp"));
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    private Process start(List<String> wrapper, String job) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                Other.class.getName(),
                job,
                folder.toString()));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static boolean opens(Keystores keystores, Address account, char[] password) {
        try {
            keystores.unlock(account, password).close();
            return true;
        } catch (Refusal refusal) {
            assertThat(refusal.name()).isEqualTo("WrongPassword");
            return false;
        }
    }

    static final class Other {
        private Other() {}

        public static void main(String[] args) {
            Path folder = Path.of(args[1]);
            Keystores keystores = new Keystores(folder, LIGHT);
            Address first = keystores.accounts().get(0);
            switch (args[0]) {
                case "flip" -> {
                    for (int i = 0; i < 5_000; i++) {
                        keystores.changePassword(first, i % 2 == 0 ? ONE : TWO, i % 2 == 0 ? TWO : ONE);
                        System.out.println("changed");
                    }
                }
                case "add" ->
                    IntStream.range(0, RACED).forEach(i -> System.out.println(keystores.addAccount(first, ONE)));
                default ->
                    Stream.<Runnable>of(
                                    () -> keystores.changePassword(first, ONE, TWO),
                                    () -> keystores.changePassword(ADDRESS, ONE, TWO),
                                    () -> keystores.addAccount(first, ONE),
                                    () -> keystores.remove(first),
                                    () -> keystores.add(Key.generate(), ONE),
                                    () -> keystores.add(Phrase.generate(), ONE, IfKnown.REFUSE),
                                    () -> keystores.add(keystores.phrase(first, ONE), TWO, IfKnown.RESET_PASSWORD),
                                    () -> keystores.export(first, folder.resolveSibling("out")))
                            .forEach(write -> {
                                try {
                                    write.run();
                                    System.out.println("written");
                                } catch (Failure failure) {
                                    System.out.println(failure.name());
                                }
                            });
            }
        }
    }
}
