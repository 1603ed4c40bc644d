package groundswell.app.store;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Address;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void choicesSurviveARestartAndBelongToOneChain() {
        settings().setDark(true);
        settings().setAccount("one", address(9));
        List.of(1, 2, 3, 1).forEach(number -> settings().addContract("one", address(number)));
        settings().removeContract("one", address(2));
        settings().addContract("two", address(4));
        settings().forgetContracts("two");

        assertThat(settings().dark()).isTrue();
        assertThat(settings().account("one")).contains(address(9));
        assertThat(settings().contracts("one")).containsExactly(address(1), address(3));
        assertThat(settings().account("two")).isEmpty();
        assertThat(settings().contracts("two")).isEmpty();
    }

    @Test
    void changesMadeAtOnceAreAllKept() {
        List<Address> contracts =
                IntStream.range(1, 20).mapToObj(SettingsTest::address).toList();

        contracts.parallelStream().forEach(contract -> settings().addContract("one", contract));

        assertThat(settings().contracts("one")).containsExactlyInAnyOrderElementsOf(contracts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NewerFormat | {"format": 2, "theme": "sepia"}
            DamagedFile | {"format": 1, "dark": tr
            DamagedFile | {"format": 1, "dark": true, "chains": {"one": null}}
            DamagedFile | {"format": 1, "dark": true, "chains": {"one": {"account": "0x12", "contracts": []}}}
            DamagedFile | {"format": 1, "dark": true, "chains": {"one": {"account": "", "contracts": ["0x12"]}}}
            """)
    void aFileThatCannotBeUnderstoodIsReportedAndLeftUntouched(String error, String content) throws IOException {
        Path file = Files.writeString(new DataFolder(folder).settings(), content);

        assertFails(error, () -> settings().contracts("one")).contains(file.toString());
        assertFails(error, () -> settings().setDark(false));

        assertThat(file).hasContent(content);
    }

    private Settings settings() {
        return new Settings(new DataFolder(folder));
    }

    private static Address address(int number) {
        return new Address("0x%040x".formatted(number));
    }
}
