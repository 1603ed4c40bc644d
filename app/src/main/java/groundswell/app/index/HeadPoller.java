package groundswell.app.index;

import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.index.Feed.Snapshot;
import groundswell.app.index.HeadFollower.Chore;
import groundswell.app.index.Index.Sighting;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Block;
import groundswell.wallet.node.Node;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Makes the feed's readings. With no news one takes three calls at most: the head, the logs (or the clock, if there is no
 * new block), and one of the other things that need asking now and then.
 */
final class HeadPoller {
    private static final int LAGGING_POLLS = 30;
    private static final Duration KEEP_EVERY = Duration.ofSeconds(10);
    private static final Duration CLOCK_JITTER = Duration.ofMinutes(1);

    private enum Turn {
        VERIFY(Chore.VERIFY),
        BALANCE(Chore.NONE),
        AUDIT(Chore.AUDIT),
        REST(Chore.NONE);

        private final Chore chore;

        Turn(Chore chore) {
            this.chore = chore;
        }

        Turn next() {
            return switch (this) {
                case VERIFY -> BALANCE;
                case BALANCE -> AUDIT;
                case AUDIT -> REST;
                case REST -> VERIFY;
            };
        }
    }

    record Result(Snapshot snapshot, Block head, Instant chainTime) {}

    private final Node node;
    private final Index index;
    private final HeadBalanceReader balances;
    private Turn turn = Turn.REST;
    private Optional<Result> last = Optional.empty();
    private Instant keptAt = Instant.EPOCH;
    private int lagging;
    private boolean balancesDue;

    HeadPoller(Chain chain, Index index) {
        this.node = chain.node();
        this.index = index;
        this.balances = new HeadBalanceReader(chain.tokens());
    }

    /** A thorough one leaves nothing to a later turn, for when the user has just done something. */
    Result poll(List<Fund> funds, Address viewer, boolean thorough) {
        turn = thorough ? turn : turn.next();
        Sighting seen = index.look(funds, viewer, thorough ? Chore.VERIFY : turn.chore);
        lagging = seen.lagging() ? lagging + 1 : 0;
        if (lagging > LAGGING_POLLS) {
            throw Words.failure("NodeBehind");
        }
        Optional<Result> before = last.filter(
                result -> result.snapshot().board().epoch() == seen.board().epoch());
        Optional<Result> own =
                before.filter(result -> result.snapshot().viewer().equals(viewer)
                        && result.snapshot().funds().equals(funds));
        boolean behind = seen.lagging()
                || own.filter(result -> seen.head().number() < result.head().number())
                        .isPresent();
        if (behind && own.isPresent()) {
            Result held = own.get();
            return settle(new Result(
                    new Snapshot(funds, viewer, seen.board(), held.snapshot().balances()),
                    held.head(),
                    held.chainTime()));
        }
        Snapshot snapshot = new Snapshot(funds, viewer, seen.board(), balances(funds, viewer, seen, own, thorough));
        return settle(new Result(snapshot, seen.head(), clock(seen.head(), before, thorough)));
    }

    private List<Amount> balances(
            List<Fund> funds, Address viewer, Sighting seen, Optional<Result> own, boolean thorough) {
        long block = seen.head().number();
        List<Amount> known = own.map(result -> result.snapshot().balances()).orElse(List.of());
        if (thorough || own.isEmpty() || balancesDue) {
            List<Amount> all = balances.all(block, funds, viewer, known);
            balancesDue = false;
            return all;
        }
        // News may have moved the viewer's money, but is not kept waiting for that.
        balancesDue = !own.get().snapshot().board().equals(seen.board());
        return turn == Turn.BALANCE ? balances.next(block, funds, viewer, known) : known;
    }

    /** A block that has just come tells the time. A chain that makes none, such as the devnet, has to be asked. */
    private Instant clock(Block head, Optional<Result> before, boolean thorough) {
        boolean moved = before.filter(result -> !result.head().equals(head)).isPresent();
        Instant time = moved && !thorough ? head.time() : node.now();
        // A pending block's time is a little ahead of the head's, and a countdown must not hop back and forth.
        return before.map(Result::chainTime)
                .filter(shown -> shown.isAfter(time) && shown.isBefore(time.plus(CLOCK_JITTER)))
                .orElse(time);
    }

    private Result settle(Result result) {
        boolean changed = !last.map(Result::snapshot).equals(Optional.of(result.snapshot()));
        if (changed || Duration.between(keptAt, result.chainTime()).abs().compareTo(KEEP_EVERY) >= 0) {
            index.keep(result.snapshot(), result.chainTime());
            keptAt = result.chainTime();
        }
        last = Optional.of(result);
        return result;
    }
}
