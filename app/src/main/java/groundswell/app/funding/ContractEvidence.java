package groundswell.app.funding;

import groundswell.contracts.CallEvents;
import groundswell.contracts.Create2;
import groundswell.wallet.Address;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Log;
import groundswell.wallet.node.Node;
import groundswell.wallet.tx.CallEvidence;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.web3j.crypto.Hash;

/** How our contracts, tokens, the deployer and plain payments show that a call did its work. */
record ContractEvidence(Node node) implements CallEvidence {
    /** By the selector of {@code transfer} and {@code approve}. Each event repeats the call's two arguments. */
    private static final Map<String, String> TOKEN_EVENTS = Map.of(
            "0xa9059cbb", Hash.sha3String("Transfer(address,address,uint256)"),
            "0x095ea7b3", Hash.sha3String("Approval(address,address,uint256)"));

    private static final int SELECTOR = 10;
    private static final int WORD = 64;

    @Override
    public Optional<Predicate<Log>> eventOf(Address account, Call call) {
        if (call.to() == null || isDeployment(call) || call.data().length() < SELECTOR) {
            return Optional.empty();
        }
        Predicate<Log> isTheirs = log -> log.contract().equals(call.to());
        return tokenEvent(account, call.data())
                .or(() -> CallEvents.of(account.hex(), call.data())
                        .map(event -> log -> event.test(log.topics(), log.data())))
                .map(isTheirs::and);
    }

    @Override
    public boolean stateShows(Call call, long block) {
        Address to = call.to();
        if (to == null) {
            return false;
        }
        if (isDeployment(call)) {
            int salt = new BigInteger(call.data().substring(2, 2 + WORD), 16).intValue();
            return !node.code(new Address(Create2.addressesOf("0x" + call.data().substring(2 + WORD))
                            .apply(salt)))
                    .equals("0x");
        }
        BigInteger gain = node.balanceAt(block, to)
                .units()
                .subtract(node.balanceAt(block - 1, to).units());
        return call.value().signum() > 0 && gain.compareTo(call.value()) >= 0;
    }

    private static boolean isDeployment(Call call) {
        return new Address(Create2.DEPLOYER).equals(call.to());
    }

    private static Optional<Predicate<Log>> tokenEvent(Address account, String data) {
        return Optional.ofNullable(TOKEN_EVENTS.get(data.substring(0, SELECTOR)))
                .map(topic -> {
                    List<String> topics = List.of(
                            topic,
                            "0x" + "0".repeat(24) + account.hex().substring(2),
                            "0x" + data.substring(SELECTOR, SELECTOR + WORD));
                    return log ->
                            log.topics().equals(topics) && log.data().equals("0x" + data.substring(SELECTOR + WORD));
                });
    }
}
