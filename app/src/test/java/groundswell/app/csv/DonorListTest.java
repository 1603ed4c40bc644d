package groundswell.app.csv;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DonorListTest {
    private static final String ANN = "0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed";
    private static final String BEN = "0xfb6916095ca1df60bb79ce92ce3ea74c37c5d359";
    private static final String CAT = "0x" + "c3".repeat(20);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ANN/BEN",
                "/ ANN /\u00A0BEN//ANN/",
                "ANN,/BEN,",
                "\"ANN\"/\"BEN\"",
                "Verified in March/ANN/# late/BEN",
                "address/ANN/address/BEN",
                "ANN/BEN,Ben/BEN,Ben again",
                "Donor;Wallet address/Ann;ANN/Ben;BEN",
                "sep=;/Who;Konto/Ann;ANN/Ben;BEN",
                "Our list,,/token,voter,score/BEN,ANN,20/BEN,BEN,31",
                "# from the round at BEN/ANN/BEN",
                "Txhash,From,To,Status,ErrCode/0x01,ANN,BEN,,/0x02,CAT,BEN,Error(0),Out of gas/0x03,BEN,ANN,,",
                "from,isError/BEN,1/ANN,0/BEN,0",
                "Who;Status/ANN;ok/CAT;failed/BEN;ok"
            })
    void readsTheDistinctAddresses(String lines) throws IOException {
        assertThat(DonorList.read(file(lines))).containsExactly(new Address(ANN), new Address(BEN));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "Shift_JIS", "GBK"})
    void theNamesBesideTheAddressesMayBeInAnyEncoding(Charset charset) throws IOException {
        Path file = Files.writeString(folder.resolve("list"), "name\taddress\r\n山田、花子\t" + ANN, charset);
        assertThat(DonorList.read(file)).containsExactly(new Address(ANN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "BEN//0x5AAeb6053F3E94C9b9A09f33669435E7Ef1BeAed|Line 3: This address has a typing mistake",
                "0x123/BEN|Line 1: This has 3 digits",
                "ann.eth/BEN|Line 1: This is a name",
                "address/Ann/BEN|Line 2: An address is 0x",
                "name,address/Ann,ANN/Ben,|Line 3: An address is 0x",
                "Ann: ANN/BEN|Line 1: An address is 0x",
                "Ann (ANN)/address/BEN|Line 1: An address is 0x",
                "Ox5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed/BEN|Line 1: An address is 0x",
                "from,success/ANN,false|The file lists no addresses that count. 1 row was left out",
                "ANN,BEN|Line 1 has more than one address",
                "ANN/ANN,BEN|Line 2 has more than one address",
                "ANN BEN|Line 1: This holds more than one address",
                "address/|The file lists no addresses",
                "//|The file is empty"
            })
    void saysWhatIsWrongAndWhere(String lines, String message) throws IOException {
        Path file = file(lines);
        assertThatThrownBy(() -> DonorList.read(file))
                .isInstanceOf(Refusal.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aFileThatIsNoTextIsNotBlamedOnACodePage() throws IOException {
        Path file = file("ANN/BEN,\0");
        assertRefused("BadEncoding", () -> DonorList.read(file)).startsWith("Line 2 is not UTF-8");
    }

    @Test
    void aPrefixedAddressOnTheFirstLineIsNoHeading() throws IOException {
        Path file = file("basesep:ANN/BEN");
        assertThatThrownBy(() -> DonorList.read(file)).hasMessageStartingWith("Line 1: ");
    }

    @Test
    void theCallersReaderGetsEachCellAndItsRefusalGetsTheLine() throws IOException {
        Function<String, Address> reader = cell -> {
            if (cell.startsWith("oeth:")) {
                throw new Refusal("WrongChain", "Another chain.");
            }
            return Address.parse(cell.replace("basesep:", ""));
        };

        assertThat(DonorList.read(file("basesep:ANN/BEN"), reader).donors())
                .containsExactly(new Address(ANN), new Address(BEN));
        Path foreign = file("name,donor/Ann,basesep:ANN/Ben,oeth:BEN");
        assertRefused("WrongChain", () -> DonorList.read(foreign, reader)).isEqualTo("Line 3: Another chain.");
    }

    @Test
    void warnsOfFailedRowsAndOfAStatusThatItDoesNotKnow() throws IOException {
        DonorList.Reading reading = DonorList.read(file("from,status/ANN,ok/CAT,error/BEN,held"), Address::parse);

        assertThat(reading.donors()).containsExactly(new Address(ANN), new Address(BEN));
        assertThat(reading.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("left out", "line 3"),
                        warning -> assertThat(warning).contains("“held”", "line 4"));
    }

    private Path file(String lines) throws IOException {
        return Files.writeString(
                folder.resolve("list"),
                lines.replace("/", "\n").replace("ANN", ANN).replace("BEN", BEN).replace("CAT", CAT));
    }
}
