package groundswell.wallet.keys;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Address;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keystores pass both ways between this wallet and Foundry's {@code cast}. */
class CastKeystoreTest {
    @TempDir
    Path home;

    @Test
    void castOpensOurFullStrengthKeystore() throws Exception {
        Path passwordFile = Files.writeString(home.resolve("password"), "grüne Tür² 🔑\n");
        Keystores keystores = new Keystores(home.resolve("keystores"));
        Address address = keystores.add(Key.generate(), SecretFiles.password(passwordFile));
        Path out = home.resolve("ours.json");
        keystores.export(address, out);

        assertThat(KeystoreJson.read(Files.readAllBytes(out)).kdf).isEqualTo(new KeyDerivation.Scrypt(262_144, 8, 1));
        assertThat(cast(Map.of(), "wallet", "address", "--keystore", "ours.json", "--password-file", "password"))
                .contains(address.toString());
    }

    @Test
    void castFindsTheSameAccountInOurPhraseAndOpensItsExport() throws Exception {
        Keystores keystores = new Keystores(home.resolve("keystores"), Fixtures.LIGHT);
        Phrase phrase = Phrase.generate();
        Address first = keystores.add(phrase, Fixtures.password(), Keystores.IfKnown.REFUSE);
        Address second = keystores.addAccount(first, Fixtures.password());
        keystores.export(second, home.resolve("ours.json"));
        Files.writeString(home.resolve("words"), String.join(" ", phrase.words()));
        Files.writeString(home.resolve("password"), "fixture");

        assertThat(cast(Map.of(), "wallet", "address", "--mnemonic", "words", "--mnemonic-index", "1"))
                .contains(second.toString());
        assertThat(cast(Map.of(), "wallet", "address", "--keystore", "ours.json", "--password-file", "password"))
                .contains(second.toString());
    }

    @ParameterizedTest
    @EnumSource(AccountPath.Scheme.class)
    void castDerivesTheSameAccountsFromAPublishedPhraseOnEveryScheme(AccountPath.Scheme scheme) throws Exception {
        String words = "abandon ".repeat(11) + "about";
        Files.writeString(home.resolve("words"), words);
        Map<AccountPath.Scheme, String> layouts = Map.of(
                AccountPath.Scheme.STANDARD, "m/44'/60'/0'/0/N",
                AccountPath.Scheme.LEDGER_LIVE, "m/44'/60'/N'/0/0",
                AccountPath.Scheme.LEDGER_LEGACY, "m/44'/60'/0'/N");
        for (int index : new int[] {0, 1, 19, Integer.MAX_VALUE}) {
            String path = layouts.get(scheme).replace("N", Integer.toString(index));
            AccountPath ours = new AccountPath(scheme, index);

            assertThat(ours).hasToString(path).isEqualTo(AccountPath.parse(path));
            assertThat(cast(Map.of(), "wallet", "address", "--mnemonic", "words", "--mnemonic-derivation-path", path))
                    .contains(Phrase.parse(words, "")
                            .addresses(List.of(ours))
                            .get(0)
                            .toString());
        }
    }

    @Test
    void weOpenCastsKeystore() throws Exception {
        String printed = cast(Map.of("CAST_PASSWORD", "fixture"), "wallet", "new", ".", "theirs");
        Keystores keystores = new Keystores(home.resolve("keystores"), Fixtures.LIGHT);
        Address address = keystores.importKeystore(home.resolve("theirs"), Fixtures.password());
        assertThat(printed).contains(address.toString());
    }

    private String cast(Map<String, String> environment, String... arguments) throws IOException, InterruptedException {
        Path cast = Path.of(System.getProperty("groundswell.home", ".."), "node_modules", ".groundswell", "cast");
        ProcessBuilder builder = new ProcessBuilder(cast.toAbsolutePath().toString())
                .directory(home.toFile())
                .redirectErrorStream(true);
        builder.command().addAll(List.of(arguments));
        // A developer's own Foundry settings would choose another account.
        builder.environment().keySet().removeIf(name -> name.startsWith("ETH_"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        return printed;
    }
}
