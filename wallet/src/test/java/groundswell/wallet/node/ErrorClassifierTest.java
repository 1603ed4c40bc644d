package groundswell.wallet.node;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Failure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorClassifierTest {
    private static final int[] STATUSES = {200, 400, 403, 408, 413, 429, 500};

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            200    | -32614 | eth_getLogs is limited to a 200 range
            10000  | -32614 | eth_getLogs is limited to a 10,000 range
            10     | -32600 | you can make eth_getLogs requests with up to a 10 block range
            16     | -32600 | this block range should work: [0x10, 0x1f]
            10000  | -32602 | range 20000 exceeds limit of 10000
            5000   | -32602 | exceed maximum block range 5000
            100000 | -32602 | query exceeds max block range 100000
            50000  | -32701 | exceed maximum block range: 50000
            0      | -32600 | block range is too wide
            10000  | 35     | ranges over 10000 blocks are not supported
            0      | -32005 | query returned more than 10000 results
            0      | -32602 | Log response size exceeded
            0      | 30     | Request timeout on the free tier
            0      | -32002 | request timed out
            51     | -32602 | query exceeds max results 20000, retry with the range 100-150
            """)
    void aQueryThatIsTooWideGivesTheWidthThatWasNamed(long width, int code, String text) {
        for (int status : STATUSES) {
            assertThat(meaning("eth_getLogs", status, code, text))
                    .isInstanceOfSatisfying(
                            TooWide.class,
                            wide -> assertThat(wide.allowedBlocks().orElse(0)).isEqualTo(width));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RateLimited      | eth_call    | -32007 | 25/second request limit reached
            RateLimited      | eth_call    | -32016 | over rate limit
            RateLimited      | eth_call    | -32005 | limit exceeded
            RateLimited      | eth_call    | 429    | capacity exceeded
            BatchTooBig   | eth_call    | -32014 | maximum 10 calls in 1 batch
            NotYet        | eth_getLogs | -32602 | block range extends beyond current head block
            NotYet        | eth_call    | -32000 | header not found
            Pruned        | eth_getLogs | 4444   | pruned history unavailable
            Pruned        | eth_getLogs | -32602 | Archive requests require a personal token
            NoSuchMethod  | eth_simulateV1 | -32601 | rpc method is unsupported
            NoSuchMethod  | eth_simulateV1 | -32000 | rpc method is unsupported
            AccountBusy   | eth_sendRawTransaction | -32000 | in-flight transaction limit reached for delegated accounts
            AccountBusy   | eth_sendRawTransaction | -32000 | gapped-nonce tx from delegated accounts
            Reverted      | eth_call    | 3      | execution reverted: over rate limit
            Reverted      | eth_call    | -32000 | invalid opcode: INVALID
            Reverted      | eth_call    | -32000 | invalid jump destination
            """)
    void everyOtherRefusalHasItsKindWhateverItsHttpStatus(String kind, String method, int code, String text) {
        for (int status : STATUSES) {
            assertThat(meaning(method, status, code, text).getClass().getSimpleName())
                    .as("HTTP %d", status)
                    .isEqualTo(kind);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NodeFailure   | eth_call    | 200 | -32603 | upstream timed out
            NodeFailure   | eth_call    | 408 | 30     | Request timeout on the free tier
            TooWide       | eth_getLogs | 504 | -32603 | no answer
            NodeRejection | eth_call    | 403 | -32602 | invalid params
            NodeFailure   | eth_call    | 403 | -32000 | this key is blocked
            NodeFailure   | eth_call    | 401 | -32602 | invalid key
            NodeRejection | eth_sendRawTransaction | 200 | 3 | execution reverted
            """)
    void theMethodAndTheStatusDecideWhereTheTextDoesNot(String kind, String method, int status, int code, String text) {
        assertThat(meaning(method, status, code, text).getClass().getSimpleName())
                .isEqualTo(kind);
    }

    private static Failure meaning(String method, int status, int code, String text) {
        return ErrorClassifier.meaning(
                Endpoint.parse("http://127.0.0.1"),
                method,
                status,
                FailoverService.JSON.createObjectNode().put("code", code).put("message", text));
    }
}
