package groundswell.wallet.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groundswell.wallet.Address;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LogReplyParserTest {
    private static final String CONTRACT = "0x" + "aB".repeat(20);
    private static final String REPLY = """
            {"result":[{"extra":{"data":["x"]},"address":"%s","topics":["0xAb","0x01"],"data":"0x","blockNumber":"0x10",\
            "logIndex":"0x2","transactionHash":"0xcd","blockTimestamp":"0x64","removed":false}],"id":7}""".formatted(CONTRACT);

    @Test
    void bytesAndATreeGiveTheSameLogs() throws IOException {
        Log log = new Log(
                new Address(CONTRACT),
                List.of("0xab", "0x01"),
                "0x",
                16,
                2,
                "0xcd",
                Optional.of(Instant.ofEpochSecond(100)));

        assertThat(fromBytes(REPLY)).containsExactly(log);
        assertThat(fromTree(REPLY)).containsExactly(log);
    }

    @ParameterizedTest
    @CsvSource({"null", "100", "\"0x0\""})
    void aTimeThatIsNoneIsLeftOut(String time) throws IOException {
        assertThat(fromBytes(REPLY.replace("\"0x64\"", time)).get(0).time()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "logIndex"      | "other"
            "0x10"          | null
            "0x10"          | 16
            "0x10"          | "0x"
            "0x10"          | "0x-1"
            "0x10"          | "0x8000000000000000"
            "0x64"          | "0x7fffffffffffffff"
            "0xcd"          | "0xc"
            "0xcd"          | "0xcg"
            "0xcd"          | "cdcd"
            "0xaBaB         | "0xaB
            ["0xAb","0x01"] | "0xab"
            [{"extra"       | [1,{"extra"
            """)
    void aBrokenLogIsNeverRead(String sound, String broken) {
        String reply = REPLY.replace(sound, broken);

        assertThatThrownBy(() -> fromBytes(reply)).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> fromTree(reply)).isInstanceOf(NodeFailure.class);
    }

    @Test
    void norIsAReplyThatWasCutShort() {
        for (int length = 0; length < REPLY.length(); length++) {
            String part = REPLY.substring(0, length);
            assertThatThrownBy(() -> fromBytes(part)).isInstanceOf(IOException.class);
        }
    }

    private static List<Log> fromBytes(String reply) throws IOException {
        return LogReplyParser.logs(
                LogReplyParser.parse(reply.getBytes(StandardCharsets.UTF_8)).get("result"));
    }

    private static List<Log> fromTree(String reply) throws IOException {
        return LogReplyParser.logs(FailoverService.JSON.readTree(reply).get("result"));
    }
}
