package groundswell.app.discovery;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.keys.AccountPath;
import groundswell.wallet.money.Amount;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An account of a phrase that has sent something, or holds something.
 *
 * @param sent how many transactions it has sent
 * @param holdings ETH first; none is zero
 */
public record UsedAccount(AccountPath path, Address address, long sent, List<Amount> holdings) {
    /** As in "1.50 ETH, 3 transactions sent". */
    public String signsOfUse() {
        return Stream.concat(
                        holdings.stream().map(Words.amounts()::brief),
                        sent > 0 ? Stream.of(Words.text("find.sent", sent)) : Stream.empty())
                .collect(Collectors.joining(", "));
    }
}
