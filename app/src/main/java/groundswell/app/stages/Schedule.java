package groundswell.app.stages;

import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.CampaignOptions;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.StageLedger;
import groundswell.contracts.Summary;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A campaign's stages at one moment, as its viewer stands in them. Without stages it has no lines and owes nothing. */
@API(status = API.Status.STABLE)
public final class Schedule {
    public enum State {
        /** The campaign is not funded, or not yet. */
        PLANNED,
        /** Funded and not open yet, so backers can leave with it. */
        HELD,
        CLAIMABLE,
        PAID,
        /** It lapsed or was given back, and belongs to its backers. */
        RETURNED
    }

    /**
     * One stage.
     *
     * @param plan its promise is safe to show
     * @param amount on the pledges of those who have not left before it
     */
    public record Line(int number, PlannedStage plan, Instant opens, State state, Amount amount) {
        /** The last moment at which it can be claimed. */
        public Instant lapses() {
            return opens.plus(CrowdFund.CLAIM_WINDOW);
        }
    }

    private final Summary campaign;
    private final Asset asset;
    private final StageLedger ledger;

    @API(status = API.Status.INTERNAL)
    public Schedule(Summary campaign, Asset asset, Instant now) {
        this.campaign = campaign;
        this.asset = asset;
        this.ledger = new StageLedger(campaign, now.getEpochSecond());
    }

    /** Whether the campaign was funded and has stages. */
    public boolean isRunning() {
        return ledger.paysByStage();
    }

    public List<Line> lines() {
        return IntStream.rangeClosed(1, ledger.count()).mapToObj(this::line).toList();
    }

    public Optional<Line> first(State state) {
        return lines().stream().filter(line -> line.state() == state).findFirst();
    }

    /** All stages in this state together. */
    public Amount total(State state) {
        return asset.units(ledger.sizeOf(is(state)));
    }

    /** The viewer's part of the same, if they had not left before them. */
    public Amount mine(State state) {
        return asset.units(ledger.shareOf(campaign.backer().pledge(), is(state).and(campaign.backer()::stayedFor)));
    }

    /** What all who left took with them. */
    public Amount leftWith() {
        return asset.units(ledger.leftWith());
    }

    /** What the viewer took by leaving. */
    public Amount iLeftWith() {
        return asset.units(ledger.shareOf(
                campaign.backer().pledge(), stage -> !campaign.backer().stayedFor(stage)));
    }

    public long leavers() {
        return campaign.details().payouts().leavers();
    }

    /** The part of a pledge that the creator can claim as soon as the campaign is funded. */
    public Amount atOnce(Amount pledge) {
        return asset.units(ledger.shareOf(pledge.units(), stage -> ledger.opensAt(stage) == campaign.endAt()));
    }

    /** Exactly what a claim pays now; empty if there is nothing to claim. So are the next two, for the viewer. */
    public Optional<Amount> claimable() {
        return ledger.claimable().map(asset::units);
    }

    public Optional<Amount> onLeaving() {
        return ledger.onLeaving(campaign.backer()).map(asset::units);
    }

    public Optional<Amount> refundable() {
        return ledger.refundable(campaign.backer()).map(asset::units);
    }

    /** Exact, since a schedule is a promise. */
    static String when(Duration delay) {
        if (delay.isZero()) {
            return Words.text("stage.atOnce");
        }
        long seconds = delay.toSeconds();
        if (seconds % Duration.ofDays(1).toSeconds() == 0) {
            return Words.text("stage.afterDays", delay.toDays());
        }
        return seconds % Duration.ofHours(1).toSeconds() == 0
                ? Words.text("stage.afterHours", delay.toHours())
                : Words.text("stage.afterSeconds", seconds);
    }

    private Line line(int number) {
        CampaignOptions.StageTerms terms =
                campaign.details().stages().get(number - 1).terms();
        return new Line(
                number,
                new PlannedStage(
                        terms.percent(), Duration.ofSeconds(terms.delay()), Untrusted.line(terms.commitment())),
                Instant.ofEpochSecond(ledger.opensAt(number)),
                state(number),
                asset.units(ledger.sizeOf(stage -> stage == number)));
    }

    private IntPredicate is(State wanted) {
        return stage -> state(stage) == wanted;
    }

    private State state(int stage) {
        if (!ledger.paysByStage()) {
            return State.PLANNED;
        }
        if (ledger.isClaimed(stage)) {
            return State.PAID;
        }
        if (ledger.isReturned(stage)) {
            return State.RETURNED;
        }
        return ledger.isClaimable(stage) ? State.CLAIMABLE : State.HELD;
    }
}
