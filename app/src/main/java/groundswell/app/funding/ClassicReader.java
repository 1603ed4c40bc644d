package groundswell.app.funding;

import groundswell.contracts.ClassicFund;
import groundswell.contracts.Query;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Reads a classic contract's campaigns through its getters, which take up to two calls for each. */
record ClassicReader(Node node, long block, Fund fund, Address viewer) {
    // The count is whatever unknown code says, so it must not decide how long a reading takes.
    private static final int MOST_LISTED = 1_000;

    Optional<Summary> at(long id) {
        return id < 1 || id > count()
                ? Optional.empty()
                : read(List.of(id)).stream().findFirst();
    }

    List<Summary> newest() {
        long count = count();
        return read(LongStream.rangeClosed(Math.max(1, count - MOST_LISTED + 1), count)
                .boxed()
                .toList());
    }

    private long count() {
        return ask(List.of(ClassicFund.count())).get(0);
    }

    private List<Summary> read(List<Long> ids) {
        List<ClassicFund.Stored> stored =
                ask(ids.stream().map(ClassicFund::campaign).toList());
        List<Long> backed = IntStream.range(0, ids.size())
                .filter(i ->
                        !viewer.equals(Address.ZERO) && stored.get(i).pledged().signum() > 0)
                .mapToObj(ids::get)
                .toList();
        List<BigInteger> pledges = ask(backed.stream()
                .map(id -> ClassicFund.pledgeOf(id, viewer.hex()))
                .toList());
        return IntStream.range(0, ids.size())
                .mapToObj(i -> {
                    int place = backed.indexOf(ids.get(i));
                    return stored.get(i).summary(ids.get(i), place < 0 ? BigInteger.ZERO : pledges.get(place));
                })
                .toList();
    }

    private <T> List<T> ask(List<Query<T>> queries) {
        if (queries.isEmpty()) {
            return List.of();
        }
        List<String> replies = node.readAllAt(
                block, fund.address(), queries.stream().map(Query::data).toList());
        return IntStream.range(0, queries.size())
                .mapToObj(i -> queries.get(i).read(replies.get(i)).orElseThrow(NodeFailure::garbled))
                .toList();
    }
}
