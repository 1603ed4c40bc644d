package groundswell.app.calculator;

import groundswell.app.rings.Cocm;
import groundswell.app.words.Words;
import groundswell.contracts.Matching;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * What COCM pays each project of a file, in the order of {@link Gifts#projects}.
 *
 * @param blend the percentage of each share that is COCM's; the rest is full-pool's
 * @param notice present if COCM cannot apply
 */
@API(status = API.Status.INTERNAL)
public record CocmColumn(int blend, List<BigDecimal> matches, Optional<String> notice) {
    /** As on the command line, and in a file's heading. */
    public static final String NAME = "cocm";

    private static final Pattern PERCENT = Pattern.compile("\\h*(\\d{1,3})\\h*%?\\h*");

    /** The cap is in millionths of the pool, or {@link Matching#NO_CAP}. */
    public static CocmColumn of(Cocm cocm, BigDecimal pool, int cap, int blend) {
        BigInteger budget = Figures.units(pool);
        List<BigDecimal> matches = cocm.matches(budget, largest(budget, cap), blend).stream()
                .map(Figures::amount)
                .toList();
        return new CocmColumn(
                blend,
                matches,
                cocm.whyNothing()
                        .filter(why -> blend > 0)
                        .map(why -> blend == Cocm.WHOLE_BLEND ? why : why + " " + Words.text("cocm.nothing.blend")));
    }

    /** Reads 60 or 60%. */
    public static int parseBlend(String typed) {
        Matcher percent = PERCENT.matcher(typed);
        if (!percent.matches() || Integer.parseInt(percent.group(1)) > Cocm.WHOLE_BLEND) {
            throw Words.refusal("BadBlend");
        }
        return Integer.parseInt(percent.group(1));
    }

    /** Whether its zeros would say nothing but that it cannot apply. */
    public boolean isBlank() {
        return notice.isPresent() && blend == Cocm.WHOLE_BLEND;
    }

    static BigInteger largest(BigInteger pool, int cap) {
        return cap == Matching.NO_CAP
                ? pool
                : pool.multiply(BigInteger.valueOf(cap)).divide(BigInteger.valueOf(Matching.WHOLE_POOL));
    }
}
