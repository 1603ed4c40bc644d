package groundswell.app.store;

import groundswell.wallet.Address;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The campaigns and creators that the user does not want to see, for each chain. */
public final class HiddenFile {
    /** With its start, since after a reset of the chain another campaign has the same contract and number. */
    public record Mark(String contract, long number, long start) {
        // Checked while the file is read, so that a bad address is reported as damage to it.
        public Mark {
            contract = new Address(contract).hex();
        }
    }

    public record Choices(List<Mark> campaigns, List<String> creators) {
        public static final Choices NONE = new Choices(List.of(), List.of());

        public Choices {
            campaigns = List.copyOf(campaigns);
            creators = creators.stream().map(hex -> new Address(hex).hex()).toList();
        }

        public Choices with(Mark campaign, boolean hidden) {
            return new Choices(changed(campaigns, campaign, hidden), creators);
        }

        public Choices with(Address creator, boolean hidden) {
            return new Choices(campaigns, changed(creators, creator.hex(), hidden));
        }

        private static <T> List<T> changed(List<T> all, T one, boolean present) {
            return Stream.concat(
                            all.stream().filter(other -> !other.equals(one)), present ? Stream.of(one) : Stream.empty())
                    .toList();
        }
    }

    private record Stored(Map<String, Choices> chains) {}

    private final JsonFile<Stored> file;
    private final Path lock;
    private final String chain;

    public HiddenFile(DataFolder folder, String chain) {
        this.file = new JsonFile<>(folder.hidden(), Stored.class, 1);
        this.lock = folder.root().resolve("hidden.lock");
        this.chain = chain;
    }

    public Choices read() {
        return chains().getOrDefault(chain, Choices.NONE);
    }

    public void update(UnaryOperator<Choices> change) {
        file.update(lock, () -> {
            Map<String, Choices> chains = new TreeMap<>(chains());
            chains.put(chain, change.apply(chains.getOrDefault(chain, Choices.NONE)));
            return new Stored(chains);
        });
    }

    private Map<String, Choices> chains() {
        return file.read().map(Stored::chains).orElse(Map.of());
    }
}
