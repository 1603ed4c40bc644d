package groundswell.app.funding;

import groundswell.app.funding.Holding.Kind;
import groundswell.app.funding.Holding.Taking;
import groundswell.app.stages.Schedule;
import groundswell.app.stages.Schedule.State;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import groundswell.contracts.RoundOutcome;
import groundswell.contracts.RoundPhase;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The viewer's part in one campaign or round. What is due is what {@link CampaignAction} and {@link RoundAction} allow. */
final class HoldingFinder {
    private record Claim(Fund fund, long number, Address account) implements Taking {
        @Override
        public Proposal propose(Chain chain) {
            return chain.campaigns().claim(chain.campaigns().find(fund, number, account));
        }
    }

    private record Refund(Fund fund, long number, Address account) implements Taking {
        @Override
        public Proposal propose(Chain chain) {
            return chain.campaigns().refund(chain.campaigns().find(fund, number, account), Optional.empty());
        }
    }

    private record Collect(Fund fund, long number, Address account) implements Taking {
        @Override
        public Proposal propose(Chain chain) {
            return chain.rounds().collect(chain.rounds().find(fund, number, account), Optional.empty());
        }
    }

    private final Fund fund;
    private final long number;
    private final String title;
    private final List<Holding> found = new ArrayList<>();

    private HoldingFinder(Fund fund, long number, String title) {
        this.fund = fund;
        this.number = number;
        this.title = title;
    }

    static List<Holding> in(Campaign campaign, Instant now) {
        if (!Milestone.concernsViewer(campaign)) {
            return List.of();
        }
        HoldingFinder finder = new HoldingFinder(campaign.fund(), campaign.number(), campaign.title());
        if (campaign.schedule(now).isRunning()) {
            finder.asBackerOfStages(campaign, now);
        } else {
            finder.asBacker(campaign, now);
        }
        finder.asCreator(campaign, now);
        return finder.found;
    }

    /** A round says what it owes a project only once it is finalized. Until then, its projects have to be read. */
    static List<Holding> beforeFinalizing(Lineup lineup) {
        Round round = lineup.round();
        HoldingFinder finder = new HoldingFinder(round.fund(), round.number(), round.title());
        if (round.state().outcome() == RoundOutcome.UNDECIDED) {
            new Standings(lineup)
                    .rows().stream()
                            .filter(row -> row.project().payout().equals(round.viewer()))
                            .forEach(row -> finder.add(
                                    Kind.EARNED,
                                    row.total(),
                                    Words.text("holding.earned", row.project().title())));
        }
        return finder.found;
    }

    static List<Holding> in(Round round, Instant now) {
        if (round.given().isZero() && round.funded().isZero() && round.due(now).isZero()) {
            return List.of();
        }
        HoldingFinder finder = new HoldingFinder(round.fund(), round.number(), round.title());
        RoundPhase phase = round.phase(now);
        if (RoundAction.COLLECT.isOpen(round, now)) {
            finder.add(
                    Kind.COLLECT,
                    round.due(now),
                    Words.text("holding.collect", phase, round.collectDeadline().orElse(now)),
                    Optional.of(new Collect(round.fund(), round.number(), round.viewer())));
        }
        if (!phase.collectingIsOpen()) {
            String remark = round.isInReview(now)
                    ? Words.text("holding.inReview", round.reviewEnd())
                    : Words.text(phase.isBeforeEnd() ? "holding.running" : "holding.unfinalized", round.end());
            finder.add(Kind.GIVEN, round.given(), remark);
            finder.add(
                    Kind.SPONSORING,
                    round.funded(),
                    RoundOptionAction.UNFUND.isOpen(round, now)
                            ? Words.text("holding.mayUnfund", round.start())
                            : remark);
        } else if (phase != RoundPhase.CANCELLED) {
            finder.add(Kind.GAVE, round.given(), Words.text("holding.ended", Times.day(round.end())));
            finder.add(Kind.SPONSORED, round.funded(), Words.text("holding.sponsored", Times.day(round.end())));
        }
        return finder.found;
    }

    private void asBacker(Campaign campaign, Instant now) {
        Phase phase = campaign.phase(now);
        if (CampaignAction.REFUND.isOpen(campaign, now)) {
            add(
                    Kind.REFUND,
                    campaign.mine(),
                    campaign.wasGivenBack()
                            ? Words.text("holding.refund.givenBack")
                            : Words.text("holding.refund", phase),
                    Optional.of(new Refund(fund, number, campaign.viewer())));
        } else if (phase == Phase.CLAIMED) {
            add(Kind.BACKED, campaign.mine(), Words.text("holding.ended", Times.day(campaign.end())));
        } else if (phase == Phase.CLAIMABLE) {
            add(
                    Kind.PLEDGED,
                    campaign.mine(),
                    Words.text(
                            fund.isClassic() ? "holding.funded.classic" : "holding.funded", campaign.claimDeadline()));
        } else {
            add(Kind.PLEDGED, campaign.mine(), Words.text("holding.open", campaign.percentFunded(), campaign.end()));
        }
    }

    /** One pledge can be in every state at once, a stage in each. */
    private void asBackerOfStages(Campaign campaign, Instant now) {
        Schedule schedule = campaign.schedule(now);
        add(
                Kind.REFUND,
                campaign.refundable(now),
                Words.text(campaign.wasGivenBack() ? "holding.refund.givenBack" : "holding.refund.lapsed"),
                Optional.of(new Refund(fund, number, campaign.viewer())));
        schedule.first(State.HELD)
                .ifPresent(next -> schedule.onLeaving()
                        .ifPresent(amount -> add(
                                Kind.PLEDGED, amount, Words.text("holding.stages.held", next.number(), next.opens()))));
        schedule.first(State.CLAIMABLE)
                .ifPresent(open -> add(
                        Kind.PLEDGED,
                        schedule.mine(State.CLAIMABLE),
                        Words.text("holding.stages.open", open.lapses())));
        add(
                Kind.BACKED,
                schedule.mine(State.PAID),
                campaign.viewerHasLeft()
                        ? Words.text("holding.stages.left", schedule.iLeftWith())
                        : Words.text("holding.stages.paid"));
    }

    private void asCreator(Campaign campaign, Instant now) {
        if (!campaign.isViewersOwn() && !paysViewer(campaign)) {
            return;
        }
        Phase phase = campaign.phase(now);
        Schedule schedule = campaign.schedule(now);
        if (CampaignAction.CLAIM.isOpen(campaign, now)) {
            String when = Words.text(
                    fund.isClassic() ? "holding.claim.classic" : "holding.claim",
                    schedule.first(State.CLAIMABLE).map(Schedule.Line::lapses).orElseGet(campaign::claimDeadline));
            add(
                    paysViewer(campaign) ? Kind.CLAIM : Kind.PASS_ON,
                    campaign.claimable(now),
                    paysViewer(campaign)
                            ? when
                            : Words.text(
                                    "holding.passOn", campaign.beneficiary().brief(), when),
                    Optional.of(new Claim(fund, number, campaign.viewer())));
        }
        if (phase == Phase.OPEN) {
            add(
                    Kind.RAISING,
                    campaign.pledged(),
                    Words.text("holding.raising", campaign.percentFunded(), campaign.end()));
        }
        schedule.first(State.HELD)
                .ifPresent(next -> add(
                        Kind.RAISING,
                        schedule.total(State.HELD),
                        Words.text("holding.stages.coming", next.number(), next.opens())));
        if (schedule.isRunning() || phase == Phase.CLAIMED) {
            add(
                    Kind.RAISED,
                    schedule.isRunning() ? schedule.total(State.PAID) : campaign.pledged(),
                    Words.text("holding.paid", campaign.beneficiary().brief()));
        }
    }

    private static boolean paysViewer(Campaign campaign) {
        return !campaign.isDeleted() && campaign.beneficiary().equals(campaign.viewer());
    }

    private void add(Kind kind, Amount amount, String remark) {
        add(kind, amount, remark, Optional.empty());
    }

    private void add(Kind kind, Amount amount, String remark, Optional<Taking> taking) {
        if (!amount.isZero()) {
            found.add(new Holding(kind, fund, number, title, amount, remark, taking));
        }
    }
}
