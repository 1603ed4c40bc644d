package groundswell.app.index;

import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * What happened to a campaign or in a round, oldest first.
 *
 * @param complete whether the trail proves that nothing is missing; sums mean little without that
 */
public record History(List<Activity> events, boolean complete) {
    public record Backer(Address account, Amount pledge) {}

    public record Total(Instant time, Amount pledged) {}

    /** Those with a pledge now or when the campaign ended, the largest first. */
    public List<Backer> backers() {
        Map<Address, Amount> pledges = new LinkedHashMap<>();
        for (Activity event : pledgeChanges()) {
            Amount amount = event.amount().orElseThrow();
            Address backer = event.account().orElseThrow();
            pledges.put(
                    backer,
                    change(event)
                            .apply(pledges.getOrDefault(backer, amount.asset().zero()), amount));
        }
        return pledges.entrySet().stream()
                .filter(entry -> !entry.getValue().isZero())
                .map(entry -> new Backer(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(Backer::pledge).reversed())
                .toList();
    }

    /** The total after each change to it. */
    public List<Total> totals() {
        List<Total> totals = new ArrayList<>();
        for (Activity event : pledgeChanges()) {
            Amount amount = event.amount().orElseThrow();
            Amount before = totals.isEmpty()
                    ? amount.asset().zero()
                    : totals.get(totals.size() - 1).pledged();
            totals.add(new Total(event.time(), change(event).apply(before, amount)));
        }
        return totals;
    }

    private List<Activity> pledgeChanges() {
        return events.stream()
                .filter(event -> event.kind() == Activity.Kind.PLEDGE || event.kind() == Activity.Kind.UNPLEDGE)
                .toList();
    }

    private static BinaryOperator<Amount> change(Activity event) {
        return event.kind() == Activity.Kind.PLEDGE ? Amount::plus : Amount::minusOrZero;
    }
}
