package groundswell.contracts;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Asks one thing about many accounts in a single call, with no contract on the chain. The data is a deployment to
 * simulate, whose "code" is the answers.
 */
@API(status = API.Status.INTERNAL)
public final class AccountProbe {
    private static final int WORD_BYTES = 32;
    private static final String BALANCE = "31";
    private static final String EXTCODESIZE = "3b";

    private AccountProbe() {}

    public static Query<List<BigInteger>> balances(List<String> accounts) {
        return ask(BALANCE, accounts);
    }

    public static Query<List<BigInteger>> codeSizes(List<String> accounts) {
        return ask(EXTCODESIZE, accounts);
    }

    private static Query<List<BigInteger>> ask(String opcode, List<String> accounts) {
        StringBuilder code = new StringBuilder("0x");
        for (int i = 0; i < accounts.size(); i++) {
            // PUSH20 account, the opcode, PUSH2 offset, MSTORE
            code.append(
                    String.format(Locale.ROOT, "73%s%s61%04x52", accounts.get(i).substring(2), opcode, i * WORD_BYTES));
        }
        // PUSH2 length, PUSH1 0, RETURN
        code.append(String.format(Locale.ROOT, "61%04x6000f3", accounts.size() * WORD_BYTES));
        return new Query<>(
                code.toString(),
                reply -> IntStream.range(0, accounts.size())
                        .mapToObj(i -> new BigInteger(
                                reply.substring(2 + 2 * WORD_BYTES * i, 2 + 2 * WORD_BYTES * (i + 1)), 16))
                        .toList());
    }
}
