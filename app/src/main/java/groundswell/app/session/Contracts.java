package groundswell.app.session;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.store.Settings;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The contracts, of both kinds, that the user is connected to on this network. */
public final class Contracts {
    private final Funds funds;
    private final Settings settings;
    private final String chain;
    private final List<Address> builtIn;
    private final Map<Address, Optional<Fund>> checked = new ConcurrentHashMap<>();

    Contracts(Funds funds, Settings settings, String chain, List<Address> builtIn) {
        this.funds = funds;
        this.settings = settings;
        this.chain = chain;
        this.builtIn = builtIn;
    }

    /** The latest choice first. One that is no longer on the chain, as after a node's restart, is left out. */
    public List<Fund> all() {
        return addresses()
                .flatMap(address -> checked.computeIfAbsent(address, this::check).stream())
                .toList();
    }

    /** The one for a command that names none: the latest choice of this kind. */
    public Fund usual(Fund.Kind kind) {
        // One that is gone is refused, not passed over: its numbers would mean other things on the next.
        return addresses()
                .map(funds::at)
                .filter(fund -> fund.holds(kind))
                .findFirst()
                .orElseThrow(() -> Words.refusal(kind == Fund.Kind.ROUNDS ? "NoContract.rounds" : "NoContract.chosen"));
    }

    /** Refuses an address that does not hold our code. */
    public Fund connect(Address address) {
        Fund fund = funds.at(address);
        checked.put(address, Optional.of(fund));
        settings.addContract(chain, address);
        return fund;
    }

    public boolean isBuiltIn(Fund fund) {
        return builtIn.contains(fund.address());
    }

    public void disconnect(Fund fund) {
        settings.removeContract(chain, fund.address());
    }

    /** For when the chain may have been replaced. */
    void recheck() {
        checked.clear();
    }

    private Stream<Address> addresses() {
        return Stream.concat(settings.contracts(chain).stream(), builtIn.stream())
                .distinct();
    }

    private Optional<Fund> check(Address address) {
        try {
            return Optional.of(funds.at(address));
        } catch (Refusal gone) {
            return Optional.empty();
        }
    }
}
