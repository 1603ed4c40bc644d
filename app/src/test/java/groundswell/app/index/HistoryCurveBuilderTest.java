package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.index.History.Total;
import groundswell.app.index.HistoryCurveBuilder.Change;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class HistoryCurveBuilderTest {
    @Test
    void aRushIsThinnedInAnyOrderButALoneEarlyPledgeAndTheLastTotalStay() {
        List<Change> changes = new ArrayList<>(LongStream.rangeClosed(0, 20_000)
                .mapToObj(i -> new Change(i, i == 0 ? 0 : 1_000_000 + 7 * i, BigInteger.ONE))
                .toList());
        HistoryCurveBuilder atOnce = new HistoryCurveBuilder(0, List.of());
        changes.forEach(atOnce::add);

        Collections.shuffle(changes, new Random(1));
        HistoryCurveBuilder resumed = new HistoryCurveBuilder(0, List.of());
        for (int i = 0; i < changes.size(); i++) {
            resumed = i % 100 == 0 ? new HistoryCurveBuilder(resumed.doublings(), resumed.changes()) : resumed;
            resumed.add(changes.get(i));
        }

        assertThat(atOnce.points(Asset.ETH))
                .hasSizeBetween(HistoryCurveBuilder.MOST_POINTS / 2, HistoryCurveBuilder.MOST_POINTS)
                .startsWith(new Total(Instant.EPOCH, Asset.ETH.units(BigInteger.ONE)))
                .endsWith(new Total(Instant.ofEpochSecond(1_140_000), Asset.ETH.units(BigInteger.valueOf(20_001))))
                .isEqualTo(resumed.points(Asset.ETH));
    }
}
