package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.index.History.Total;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class HistoryCurveBuilderTest {
    @Test
    void aRushIsThinnedButALoneEarlyPledgeAndTheLastTotalStay() {
        List<Total> totals = LongStream.rangeClosed(0, 20_000)
                .mapToObj(i -> new Total(
                        Instant.ofEpochSecond(i == 0 ? 0 : 1_000_000 + 7 * i), Asset.ETH.units(BigInteger.valueOf(i))))
                .toList();
        HistoryCurveBuilder atOnce = new HistoryCurveBuilder(0, List.of());
        HistoryCurveBuilder resumed = new HistoryCurveBuilder(0, List.of());

        for (Total total : totals) {
            atOnce.add(total);
            resumed = new HistoryCurveBuilder(resumed.doublings(), resumed.points());
            resumed.add(total);
        }

        assertThat(atOnce.points())
                .hasSizeBetween(HistoryCurveBuilder.MOST_POINTS / 2, HistoryCurveBuilder.MOST_POINTS)
                .startsWith(totals.get(0))
                .endsWith(totals.get(20_000))
                .isEqualTo(resumed.points());
    }
}
