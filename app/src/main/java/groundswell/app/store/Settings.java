package groundswell.app.store;

import groundswell.wallet.Address;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The user's choices. Each call reads the file anew, so that a window and a command do not undo each other. */
public final class Settings {
    private record Stored(boolean dark, Map<String, ForChain> chains) {}

    /** {@code account} is empty until one is chosen; {@code contracts} has the latest choice first. */
    private record ForChain(String account, List<String> contracts) {
        // Checked while the file is read, so that a bad address is reported as damage to it.
        ForChain {
            account = account.isEmpty() ? account : new Address(account).hex();
            contracts = contracts.stream().map(hex -> new Address(hex).hex()).toList();
        }
    }

    /** For each chain, the contracts that links led to. */
    private record Linked(Map<String, List<String>> chains) {
        Linked {
            chains.values().forEach(contracts -> contracts.forEach(Address::new));
        }
    }

    private record Appearance(boolean followsDesktop) {}

    private static final ForChain NO_CHOICES = new ForChain("", List.of());

    private final JsonFile<Stored> file;
    private final JsonFile<Linked> links;
    private final JsonFile<Appearance> appearance;
    private final Path lock;

    public Settings(DataFolder folder) {
        this.file = new JsonFile<>(folder.settings(), Stored.class, 1);
        this.links = new JsonFile<>(folder.root().resolve("linked.json"), Linked.class, 1);
        this.appearance = new JsonFile<>(folder.root().resolve("appearance.json"), Appearance.class, 1);
        this.lock = folder.root().resolve("settings.lock");
    }

    public boolean dark() {
        return read().dark();
    }

    public void setDark(boolean dark) {
        update(stored -> new Stored(dark, stored.chains()));
    }

    /** If so, {@link #dark} is how the desktop was last seen. */
    @API(status = API.Status.INTERNAL)
    public boolean followsDesktop() {
        return appearance.read().map(Appearance::followsDesktop).orElse(false);
    }

    @API(status = API.Status.INTERNAL)
    public void setFollowsDesktop(boolean follows) {
        appearance.update(lock, () -> new Appearance(follows));
    }

    public Optional<Address> account(String chain) {
        return Optional.of(of(read(), chain).account())
                .filter(hex -> !hex.isEmpty())
                .map(Address::new);
    }

    public void setAccount(String chain, Address account) {
        update(chain, choices -> new ForChain(account.hex(), choices.contracts()));
    }

    /** The contracts that the user deployed or connected to, the latest first. */
    public List<Address> contracts(String chain) {
        return of(read(), chain).contracts().stream().map(Address::new).toList();
    }

    public void addContract(String chain, Address contract) {
        changeContracts(
                chain,
                contracts -> Stream.concat(Stream.of(contract.hex()), contracts).distinct());
    }

    /** The contracts that the user only followed a link to, oldest first. */
    public List<Address> linkedContracts(String chain) {
        return linked().getOrDefault(chain, List.of()).stream()
                .map(Address::new)
                .toList();
    }

    public void addLinkedContract(String chain, Address contract) {
        changeLinked(
                chain,
                contracts -> Stream.concat(contracts, Stream.of(contract.hex())).distinct());
    }

    public void removeContract(String chain, Address contract) {
        keepContracts(chain, hex -> !hex.equals(contract.hex()));
    }

    public void forgetContracts(String chain) {
        keepContracts(chain, hex -> false);
    }

    private void keepContracts(String chain, Predicate<String> kept) {
        changeContracts(chain, contracts -> contracts.filter(kept));
        if (linked().containsKey(chain)) {
            changeLinked(chain, contracts -> contracts.filter(kept));
        }
    }

    private void changeLinked(String chain, UnaryOperator<Stream<String>> change) {
        links.update(lock, () -> {
            Map<String, List<String>> chains = new TreeMap<>(linked());
            chains.put(
                    chain,
                    change.apply(chains.getOrDefault(chain, List.of()).stream()).toList());
            return new Linked(chains);
        });
    }

    private Map<String, List<String>> linked() {
        return links.read().map(Linked::chains).orElse(Map.of());
    }

    private void changeContracts(String chain, UnaryOperator<Stream<String>> change) {
        update(
                chain,
                choices -> new ForChain(
                        choices.account(),
                        change.apply(choices.contracts().stream()).toList()));
    }

    private void update(String chain, UnaryOperator<ForChain> change) {
        update(stored -> {
            Map<String, ForChain> chains = new TreeMap<>(stored.chains());
            chains.put(chain, change.apply(of(stored, chain)));
            return new Stored(stored.dark(), chains);
        });
    }

    private void update(UnaryOperator<Stored> change) {
        file.update(lock, () -> change.apply(read()));
    }

    private Stored read() {
        return file.read().orElse(new Stored(false, Map.of()));
    }

    private static ForChain of(Stored stored, String chain) {
        return stored.chains().getOrDefault(chain, NO_CHOICES);
    }
}
