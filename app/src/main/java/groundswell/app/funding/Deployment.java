package groundswell.app.funding;

import groundswell.contracts.Create2;
import groundswell.wallet.Address;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Transaction;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A new contract, ready for its review. It goes through the deterministic deployer if it can, so that it is proven. */
@API(status = API.Status.STABLE)
public final class Deployment {
    private final Proposal proposal;
    private final Function<Receipt, Address> address;

    private Deployment(Proposal proposal, Function<Receipt, Address> address) {
        this.proposal = proposal;
        this.address = address;
    }

    static Deployment direct(Proposal proposal) {
        return new Deployment(proposal, receipt -> receipt.created().orElseThrow());
    }

    /** A command that is repeated after a crash gets the first run's receipt, so the salt is read from the journal. */
    static Deployment salted(Proposal proposal, String creation, int salt, Supplier<List<Transaction>> journal) {
        IntFunction<String> addresses = Create2.addressesOf(creation);
        return new Deployment(proposal, receipt -> {
            int used = journal.get().stream()
                    .filter(sent -> sent.hash().equals(receipt.tx()))
                    .flatMap(sent -> IntStream.range(1, Create2.SALTS)
                            .filter(tried -> sent.signed()
                                    .contains(Create2.deploy(creation, tried).substring(2)))
                            .boxed())
                    .findFirst()
                    .orElse(salt);
            return new Address(addresses.apply(used));
        });
    }

    public Proposal proposal() {
        return proposal;
    }

    /** Where the confirmed transaction put the contract. */
    public Address address(Receipt receipt) {
        return address.apply(receipt);
    }
}
