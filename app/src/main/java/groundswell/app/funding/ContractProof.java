package groundswell.app.funding;

import groundswell.contracts.Create2;
import groundswell.wallet.tx.Transaction;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.web3j.crypto.ContractUtils;

/**
 * Tells whether a contract's storage began empty. Its code does not show that: a constructor can plant a hidden
 * campaign, and then leave our exact code behind. Nothing here asks the node.
 */
final class ContractProof {
    private final Supplier<List<Transaction>> journal;
    private final Map<Fund, Boolean> unproven = new ConcurrentHashMap<>();

    ContractProof(Supplier<List<Transaction>> journal) {
        this.journal = journal;
    }

    boolean isUnproven(Fund fund) {
        return unproven.computeIfAbsent(
                fund, asked -> asked.isClassic() || !(followsFromOurCode(asked) || wasDeployedHere(asked)));
    }

    private static boolean followsFromOurCode(Fund fund) {
        IntFunction<String> addresses = Create2.addressesOf(fund.creation());
        return IntStream.range(0, Create2.SALTS)
                .mapToObj(addresses)
                .anyMatch(fund.address().hex()::equals);
    }

    /** For a network without the deployer, and for contracts from version 0.1.0, which did not use it. */
    private boolean wasDeployedHere(Fund fund) {
        String creation = fund.creation().substring(2);
        return journal.get().stream()
                .filter(sent -> sent.signed().contains(creation))
                .map(sent -> ContractUtils.generateContractAddress(sent.from().hex(), BigInteger.valueOf(sent.nonce())))
                .anyMatch(fund.address().hex()::equals);
    }
}
