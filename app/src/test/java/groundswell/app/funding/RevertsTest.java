package groundswell.app.funding;

import static groundswell.testing.Failures.assertSentence;
import static org.assertj.core.api.Assertions.assertThat;

import com.esaulpaugh.headlong.abi.Function;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web3j.crypto.Hash;
import org.web3j.utils.Numeric;

class RevertsTest {
    private final Reverts reverts = new Reverts(Samples.USDC);

    @ParameterizedTest
    @ValueSource(strings = {"CrowdFund", "QuadraticFund", "RewardLocker"})
    void everyErrorOfTheContractHasItsOwnSentence(String contract) throws IOException {
        List<String> unexplained = new ArrayList<>();
        for (JsonNode error : errors(contract)) {
            Refusal refusal = reverts.apply(encode(error, "0".repeat(63) + "1"));
            assertThat(refusal.getMessage()).endsWith(".").doesNotContain("0x", "{");
            if (refusal.name().equals("Reverted")) {
                unexplained.add(error.get("name").asText());
            }
        }
        // Only a contract can cause this one.
        assertThat(unexplained).containsExactly("ReentrancyGuardReentrantCall");
    }

    @ParameterizedTest
    @ValueSource(strings = {"CrowdFund", "QuadraticFund", "RewardLocker", "TestToken"})
    void anErrorWithAbsurdOrMissingArgumentsIsStillASentence(String contract) throws IOException {
        for (JsonNode error : errors(contract)) {
            for (String word :
                    List.of("f".repeat(64), "0".repeat(48) + "7" + "f".repeat(15), "0".repeat(62) + "ff", "")) {
                assertThat(reverts.apply(encode(error, word)).getMessage())
                        .endsWith(".")
                        .doesNotContain("0x", "{");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0x", "0x08", "0xdeadbeef", "0x08c379a0ff"})
    void dataThatCannotBeReadIsNotShown(String data) {
        assertSentence("Reverted", reverts.apply(data)).contains("no reason").doesNotContain("0x");
    }

    @Test
    void aTokensOwnWordsAreQuotedShortAndOnOneLine() {
        assertSentence("Reverted", quoting("Paused\n\033[2Jfor now" + "!".repeat(500)))
                .contains("Paused [2Jfor now")
                .hasSizeLessThan(250);
    }

    @Test
    void hexInATokensWordsIsLeftOut() {
        assertSentence("Reverted", quoting("account 0x" + "ab".repeat(20) + " is missing role 0x" + "cd".repeat(32)))
                .contains("account … is missing role …");
    }

    @Test
    void anEmptyReasonIsNotQuoted() {
        assertSentence("Reverted", quoting(" ")).contains("no reason");
    }

    private Refusal quoting(String reason) {
        return reverts.apply(Numeric.toHexString(
                new Function("Error(string)").encodeCallWithArgs(reason).array()));
    }

    private static String encode(JsonNode error, String everyArgument) {
        List<String> types = error.get("inputs").findValuesAsText("type");
        String signature = error.get("name").asText() + "(" + String.join(",", types) + ")";
        return Hash.sha3String(signature).substring(0, 10) + everyArgument.repeat(types.size());
    }

    private static List<JsonNode> errors(String contract) throws IOException {
        try (InputStream in = CrowdFund.class.getResourceAsStream("v1/" + contract + ".json")) {
            return new ObjectMapper()
                    .readTree(in)
                    .get("abi")
                    .valueStream()
                    .filter(entry -> entry.get("type").asText().equals("error"))
                    .toList();
        }
    }
}
