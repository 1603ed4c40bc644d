package groundswell.wallet.keys;

import static groundswell.wallet.Refusals.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretFilesTest {
    private static final String PASSWORD = " grüne Tür 🔑\t";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("hunter2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "\r\n", "\r", "\nsecond line\n"})
    void aPasswordIsTheFirstLineWithItsSpaces(String ending) throws IOException {
        Files.writeString(file(), PASSWORD + ending);
        assertThat(SecretFiles.password(file())).isEqualTo(PASSWORD.toCharArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkNamesTheEncoding(Charset charset) throws IOException {
        Files.writeString(file(), "\ufeff" + PASSWORD + "\r\nmore", charset);
        assertThat(SecretFiles.password(file())).isEqualTo(PASSWORD.toCharArray());
        assertThat(new String(SecretFiles.text(file()))).isEqualTo(PASSWORD + "\r\nmore");
    }

    @Test
    void anEmptyFileIsTheEmptyPassword() throws IOException {
        assertThat(SecretFiles.password(Files.createFile(file()))).isEmpty();
    }

    @Test
    void anUnmarkedEncodingIsNotGuessed() throws IOException {
        Files.writeString(file(), "café", ISO_8859_1);
        assertRefused("BadEncoding", () -> SecretFiles.password(file())).contains("UTF-8");
        Files.writeString(file(), "plain", UTF_16LE);
        assertRefused("BadEncoding", () -> SecretFiles.password(file())).contains("UTF-8");
    }

    @Test
    void aSecretGivenInPlaceOfAPathIsNotRepeated() {
        assertRefused("MissingFile", () -> SecretFiles.password(file()))
                .contains("password file")
                .doesNotContain("hunter2");
    }

    @Test
    void refusesWhatCannotBeRead() {
        assertRefused("UnreadableFile", () -> SecretFiles.text(folder)).contains("folder");
        assertRefused("UnreadableFile", () -> SecretFiles.text(folder.resolve("long".repeat(100))))
                .doesNotContain("longlong");
    }

    @Test
    void refusesAHugeFile() throws IOException {
        Files.writeString(file(), "a".repeat(1 << 20));
        assertRefused("FileTooLarge", () -> SecretFiles.text(file()));
    }
}
