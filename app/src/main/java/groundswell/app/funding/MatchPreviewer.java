package groundswell.app.funding;

import groundswell.app.funding.NoMatch.Reason;
import groundswell.contracts.RoundOutcome;
import groundswell.contracts.Sharing;
import groundswell.contracts.Tally;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Works out a {@link Preview} by sharing the pool again with a basket's gifts in the tallies. */
final class MatchPreviewer {
    private final Round round;
    private final boolean isMatched;
    private final Amount zero;
    private final List<Standings.Row> rows;
    private final Map<Integer, Amount> giftsByPlace = new LinkedHashMap<>();
    private final Map<Integer, Tally> changed = new HashMap<>();
    private final Optional<Amount> cap;
    private final Sharing sharing;
    private final List<Amount> matches;

    MatchPreviewer(Standings standings, Map<Long, Amount> basket, boolean isMatched) {
        this.isMatched = isMatched;
        this.round = standings.round();
        this.zero = round.fund().asset().zero();
        this.rows = standings.rows();
        this.cap = round.largestMatch();
        for (Map.Entry<Long, Amount> gift : basket.entrySet()) {
            Amount amount = gift.getValue();
            if (!amount.isZero()
                    && round.fund().quant().remainder(amount.units()).signum() == 0) {
                standings.placeOf(gift.getKey()).ifPresent(place -> giftsByPlace.put(place, amount));
            }
        }
        for (Map.Entry<Integer, Amount> gift : giftsByPlace.entrySet()) {
            int place = gift.getKey();
            BigInteger earlier = rows.get(place).project().state().mine();
            changed.put(place, tally(place).withGift(earlier, gift.getValue().units(), isMatched));
        }
        this.sharing = standings.sharing().with(changed);
        this.matches = round.state().outcome() == RoundOutcome.UNDECIDED
                        && round.state().details().withheld() == 0
                ? sharing.matches().stream().map(round::amount).toList()
                : rows.stream().map(Standings.Row::match).toList();
    }

    Preview preview() {
        List<Preview.Gift> gifts = new ArrayList<>();
        giftsByPlace.forEach((place, amount) -> gifts.add(gift(place, amount)));
        Amount taken = IntStream.range(0, rows.size())
                .mapToObj(place -> rows.get(place).match().minusOrZero(matches.get(place)))
                .reduce(zero, Amount::plus);
        return new Preview(
                List.copyOf(gifts),
                gifts.stream().map(Preview.Gift::amount).reduce(zero, Amount::plus),
                gifts.stream().map(Preview.Gift::adds).reduce(zero, Amount::plus),
                taken);
    }

    private Preview.Gift gift(int place, Amount amount) {
        Standings.Row row = rows.get(place);
        Amount adds = matches.get(place).minusOrZero(row.match());
        Optional<NoMatch> noMatch = adds.isZero() ? Optional.of(explain(place, amount)) : Optional.empty();
        return new Preview.Gift(row.project(), amount, matches.get(place), adds, noMatch);
    }

    private NoMatch explain(int place, Amount amount) {
        Reason reason = reason(place);
        if (reason != Reason.FIRST_DONOR && reason != Reason.ONLY_DONOR) {
            return new NoMatch(reason, zero);
        }
        Tally paired = tally(place).withGift(BigInteger.ZERO, amount.units(), true);
        return new NoMatch(reason, round.amount(sharing.matchOfAnother(paired)));
    }

    private Reason reason(int place) {
        if (round.state().outcome() != RoundOutcome.UNDECIDED) {
            return Reason.ROUND_OVER;
        } else if (!isMatched) {
            return Reason.whyUnmatched(round);
        } else if (round.pool().isZero()) {
            return Reason.EMPTY_POOL;
        } else if (!attractsMatch(place)) {
            return rows.get(place).project().mine().isZero() ? Reason.FIRST_DONOR : Reason.ONLY_DONOR;
        } else if (isAtCap(place)) {
            return Reason.AT_CAP;
        } else if (rows.get(place).match().exceeds(matches.get(place))) {
            return Reason.OUTWEIGHED;
        } else if (IntStream.range(0, rows.size())
                .allMatch(other -> other == place || isAtCap(other) || !attractsMatch(other))) {
            return Reason.HAS_ALL;
        }
        return giftsByPlace.size() > 1 ? Reason.OUTWEIGHED : Reason.TOO_SMALL;
    }

    private Tally tally(int place) {
        return changed.getOrDefault(place, rows.get(place).project().state().tally());
    }

    private boolean attractsMatch(int place) {
        return tally(place).attractsMatch(round.formula());
    }

    private boolean isAtCap(int place) {
        return cap.filter(matches.get(place)::equals).isPresent();
    }
}
