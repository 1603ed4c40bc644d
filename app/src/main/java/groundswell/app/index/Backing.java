package groundswell.app.index;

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
        HistoryCurveBuilder curve = new HistoryCurveBuilder(0, List.of());
        whole.totals().forEach(curve::add);
        return new Backing(backers.stream().limit(most).toList(), backers.size(), curve.points());
    }
}
