package groundswell.app.index;

import java.math.BigInteger;
import java.util.List;

/**
 * What a campaign's whole history adds up to, at a size that does not grow with it.
 *
 * @param top the largest pledges, the largest first; of two that are equal, the one whose backer came first
 * @param backers how many have a pledge now, or had when the campaign ended
 * @param curve the total over time, in 256 points at most; each is exact, and the last is the total now
 */
public record Backing(List<History.Backer> top, long backers, List<History.Total> curve) {
    public static Backing of(History whole, int most) {
        List<History.Backer> backers = whole.backers();
        List<History.Total> totals = whole.totals();
        HistoryCurveBuilder curve = new HistoryCurveBuilder(0, List.of());
        BigInteger before = BigInteger.ZERO;
        for (History.Total total : totals) {
            BigInteger after = total.pledged().units();
            curve.add(new HistoryCurveBuilder.Change(0, total.time().getEpochSecond(), after.subtract(before)));
            before = after;
        }
        return new Backing(
                backers.stream().limit(most).toList(),
                backers.size(),
                totals.isEmpty()
                        ? List.of()
                        : curve.points(totals.get(0).pledged().asset()));
    }
}
