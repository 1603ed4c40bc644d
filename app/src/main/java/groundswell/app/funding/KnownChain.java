package groundswell.app.funding;

import groundswell.app.words.Words;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The chains that a pasted address may name: by its prefix (EIP-3770), or by the explorer whose link it is in. */
enum KnownChain {
    ETHEREUM(1, "Ethereum", "etherscan.io", "eth"),
    OPTIMISM(10, "OP Mainnet", "optimistic.etherscan.io", "oeth"),
    BNB(56, "BNB Chain", "bscscan.com", "bnb"),
    GNOSIS(100, "Gnosis", "gnosisscan.io", "gno"),
    POLYGON(137, "Polygon", "polygonscan.com", "matic"),
    BASE(8_453, "Base", "basescan.org", "base"),
    ARBITRUM(42_161, "Arbitrum One", "arbiscan.io", "arb1"),
    AVALANCHE(43_114, "Avalanche", "snowtrace.io", "avax"),
    BASE_SEPOLIA(84_532, "Base Sepolia", "sepolia.basescan.org", "basesep"),
    ARBITRUM_SEPOLIA(421_614, "Arbitrum Sepolia", "sepolia.arbiscan.io", "arb-sep"),
    SEPOLIA(11_155_111, "Sepolia", "sepolia.etherscan.io", "sep"),
    OPTIMISM_SEPOLIA(11_155_420, "OP Sepolia", "sepolia-optimism.etherscan.io", "opsep");

    private final long id;
    private final String title;
    private final String explorer;
    private final String prefix;

    KnownChain(long id, String title, String explorer, String prefix) {
        this.id = id;
        this.title = title;
        this.explorer = explorer;
        this.prefix = prefix;
    }

    static Optional<Long> byPrefix(String prefix) {
        return find(chain -> chain.prefix.equalsIgnoreCase(prefix)).map(chain -> chain.id);
    }

    static Optional<Long> byExplorer(String host) {
        return find(chain -> chain.explorer.equalsIgnoreCase(host)).map(chain -> chain.id);
    }

    static String nameOf(long id) {
        return find(chain -> chain.id == id)
                .map(chain -> chain.title)
                .orElseGet(() -> Words.text("network.chain", Long.toString(id)));
    }

    private static Optional<KnownChain> find(Predicate<KnownChain> wanted) {
        return Stream.of(values()).filter(wanted).findFirst();
    }
}
