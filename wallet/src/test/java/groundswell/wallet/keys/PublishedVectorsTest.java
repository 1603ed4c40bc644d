package groundswell.wallet.keys;

import static groundswell.wallet.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import groundswell.wallet.Address;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Other projects' test vectors, which are kept outside this repository. */
class PublishedVectorsTest {
    private static final Map<String, String> REFUSED = Map.of(
            "spec-scrypt-r1-p8.json", "r=1",
            "not-v3/geth-v1.json", "version 1",
            "not-v3/ethers-presale.json", "presale",
            "not-v3/eip2335-v4.json", "EIP-2335");

    @TestFactory
    Stream<DynamicTest> eachKeystoreOpensOrIsNamed(@TempDir Path home) throws IOException {
        Path manifest = vectors("keystores/manifest.tsv");
        return rows(manifest).stream()
                .map(row -> dynamicTest(row.get("file"), () -> {
                    Keystores keystores = new Keystores(Files.createTempDirectory(home, ""), Fixtures.LIGHT);
                    Path file = manifest.resolveSibling(row.get("file"));
                    char[] password =
                            new String(HexFormat.of().parseHex(row.get("password_utf8_hex")), UTF_8).toCharArray();
                    if (REFUSED.containsKey(row.get("file"))) {
                        assertRefused("UnsupportedKeystore", () -> keystores.importKeystore(file, password))
                                .contains(REFUSED.get(row.get("file")));
                    } else {
                        Address address = keystores.importKeystore(file, password);
                        assertThat(address).hasToString(row.get("expected_address"));
                        assertThat(keystores.unlock(address, password).address())
                                .isEqualTo(address);
                    }
                }));
    }

    @Test
    void eachPhraseGivesItsAccounts(@TempDir Path home) throws IOException {
        assertThat(rows(vectors("bip39.tsv"))).allSatisfy(row -> {
            String phrase = row.get("mnemonic");
            assertThat(Key.fromPhrase(phrase, "")).hasToString(row.get("address0_no_passphrase"));
            assertThat(Key.fromPhrase(phrase, "TREZOR")).hasToString(row.get("address0_TREZOR"));
            assertThat(Phrase.parse(phrase, "").key(1)).hasToString(row.get("address1_no_passphrase"));
            assertThat(Phrase.parse(phrase, "TREZOR").key(1)).hasToString(row.get("address1_TREZOR"));

            Keystores keystores = new Keystores(Files.createTempDirectory(home, ""), Fixtures.LIGHT);
            Address first =
                    keystores.add(Phrase.parse(phrase, "TREZOR"), Fixtures.password(), Keystores.IfKnown.REFUSE);
            assertThat(keystores.addAccount(first, Fixtures.password())).hasToString(row.get("address1_TREZOR"));
            assertThat(String.join(
                            " ", keystores.phrase(first, Fixtures.password()).words()))
                    .isEqualTo(phrase);
        });
    }

    private static Path vectors(String name) {
        Path file = Path.of(System.getProperty("shared.dir", "../../shared"), "vectors", name);
        if (Boolean.getBoolean("shared.required")) {
            assertThat(file).exists();
        }
        assumeTrue(Files.exists(file), "Skipped: the published vectors are not at " + file);
        return file;
    }

    private static List<Map<String, String>> rows(Path table) throws IOException {
        List<String[]> lines = Files.readAllLines(table).stream()
                .map(line -> line.split("\t", -1))
                .toList();
        assertThat(lines).hasSizeGreaterThan(1);
        String[] header = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, header.length).boxed().collect(toMap(i -> header[i], i -> cells[i])))
                .toList();
    }
}
