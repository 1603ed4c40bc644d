package groundswell.contracts;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SharingTest {
    @Property(seed = "1", tries = 2_000)
    void aWhatIfGivesTheSameAsSharingAnew(
            @ForAll Formula formula,
            @ForAll @IntRange(max = 2_000) int pool,
            @ForAll @IntRange(max = 20) int twentieths,
            @ForAll @Size(max = 12) List<@From("tallies") Tally> others,
            @ForAll("tallies") Tally another) {
        int cap = twentieths * Matching.WHOLE_POOL / 20;
        List<Tally> before = new ArrayList<>(others);
        before.add(0, Tally.empty(ONE));
        List<Tally> after = new ArrayList<>(others);
        after.add(0, another);
        Sharing sharing = Sharing.of(formula, BigInteger.valueOf(pool), cap, ONE, before);

        List<BigInteger> anew = Matching.matches(formula, BigInteger.valueOf(pool), cap, ONE, after)
                .matches();

        assertThat(sharing.with(Map.of(0, another)).matches()).isEqualTo(anew);
        assertThat(sharing.matchOfAnother(another)).isEqualTo(anew.get(0));
    }

    @Provide
    Arbitrary<Tally> tallies() {
        return Arbitraries.bigIntegers()
                .between(ONE, BigInteger.valueOf(50))
                .list()
                .ofMaxSize(5)
                .map(gifts -> {
                    Tally tally = Tally.empty(ONE);
                    for (BigInteger gift : gifts) {
                        tally = tally.withGift(ZERO, gift, true);
                    }
                    return tally;
                });
    }
}
