package groundswell.app.calculator;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these files a slash ends a line. */
class ExplorerExportTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Etherscan, Routescan   | From,To,Value_IN(ETH),Status,ErrCode   | ,        | Error(0),Out of gas
            Etherscan, status only | From,To,Value_IN(ETH),Status           | ''       | Error(1)
            Etherscan, reason only | From,To,Value_IN(ETH),Status,ErrCode   | ,        | ,Bad instruction
            Etherscan, internal    | From,TxTo,Value_IN(ETH),Status,ErrCode | 0,       | 1,
            Etherscan, a page      | From,To,Amount,Status                  | Success  | Error in Main Txn : execution reverted
            Etherscan's API        | from,to,value,isError,txreceipt_status | 0,1      | 1,0
            before receipts had it | from,to,value,isError,txreceipt_status | 0,       | 1,
            isError alone          | from,to,value,isError                  | 0        | 1
            receipt status alone   | from,to,value,txreceipt_status         | 1        | 0
            Blockscout             | FromAddress,ToAddress,Value,Status,ErrCode | ok,  | error,Reverted
            Dune                   | from,to,value,success                  | true     | false
            Dune's traces          | from,to,value,success,tx_success,error | true,true, | true,false,
            through pandas         | from,to,value,receipt_status,error     | 1.0,NaN  | 0.0,NaN
            a node's receipts      | from,to,value,status                   | 0x1      | 0x0
            Safe's service         | from,to,value,isExecuted,isSuccessful  | True,True | False,
            a German spreadsheet   | from,to,value,success                  | WAHR     | FALSCH
            Ledger Live            | from,to,amount,Status                  | Confirmed | Failed
            not yet mined          | from,to,amount,Tx status               | Success  | Pending
            """)
    void aFailedTransferIsLeftOutWithAWarning(String source, String header, String good, String bad)
            throws IOException {
        Gifts gifts = read(header + "/a,P,0.1," + good + "/b,P,5," + bad + "/c,P,0.1," + good);

        assertThat(donated(gifts)).as(source).isEqualTo("0.2");
        assertThat(gifts.warnings())
                .singleElement()
                .asString()
                .startsWith("1 row was left out because it is marked as failed")
                .endsWith("on line 3.");
    }

    @ParameterizedTest
    @CsvSource({"Status,ok,On hold", "Status,1,-1", "isError,0,2", "success,true,❌"})
    void aStatusThatIsNotUnderstoodIsCountedAloud(String heading, String good, String odd) throws IOException {
        Gifts gifts = read("from,to,value," + heading + "/a,P,1," + good + "/b,P,2," + odd + "/c,P,4," + odd);

        assertThat(donated(gifts)).isEqualTo("7");
        assertThat(gifts.warnings())
                .singleElement()
                .asString()
                .contains("2 rows were counted", "“" + odd + "” under “" + heading + "” on line 3");
    }

    @Test
    void aBlankStatusIsInDoubtWhereOtherRowsSpellOutSuccess() throws IOException {
        assertThat(read("from,to,value,status/a,P,1,/b,P,2,paid").warnings())
                .singleElement()
                .asString()
                .startsWith("1 row with no status was counted, on line 2");
    }

    @Test
    void aFileOfFailuresSaysWhyItHasNoGifts() {
        assertRefused("NoGifts", () -> read("from,to,value,isError/a,P,1,1")).contains("“1” under “isError”");
    }

    @ParameterizedTest
    @CsvSource({"3", "7"})
    void aTotalIsNoGiftWithOrWithoutTheFailedRowsInIt(String total) throws IOException {
        assertThat(read("to,value,status/P,1,/P,2,/P,4,Fail/Total," + total + ",")
                        .count())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"TokenValue", "token_value", "TokensTransferred"})
    void theAmountOfATokenTransferIsKnown(String heading) throws IOException {
        Gifts gifts = read("From,To," + heading + ",USDValueDayOfTx/a,P,\"1,200\",$1199/b,P,25.5,$25");

        assertThat(donated(gifts)).isEqualTo("1225.5");
        assertThat(gifts.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "From Address,To Address,Amount,Asset Symbol/a,P,1,USDC/b,P,1,ETH",
                "From,To,Value,ContractAddress,TokenSymbol/a,P,1,0xaa,USDC/b,P,1,0xbb,USDC"
            })
    void anotherTokenIsNoticedEvenUnderTheSameSymbol(String lines) throws IOException {
        assertThat(read(lines).warnings()).singleElement().asString().startsWith("Line 3 names another currency");
    }

    @Test
    void amountsThatAreLikelyInWeiAreSaidToBe() throws IOException {
        assertThat(read("blockNumber,from,to,value/7,a,P,100000000000000000").warnings())
                .singleElement()
                .asString()
                .contains("“value”", "wei");
    }

    private Gifts read(String lines) throws IOException {
        Path file = Files.writeString(folder.resolve("export.csv"), lines.replace('/', '\n'));
        return GiftFile.open(file, Choices.NONE, fraction -> {}).read();
    }

    private static String donated(Gifts gifts) {
        return Figures.plain(Figures.amount(gifts.projects().get(0).tally().donated()));
    }
}
