package groundswell.app.index;

import groundswell.app.funding.Fund;
import groundswell.contracts.CampaignEvent;
import groundswell.contracts.ClassicFund;
import groundswell.contracts.Cover;
import groundswell.contracts.RoundEvent;
import groundswell.wallet.node.Log;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An event of either kind of contract, in the one shape in which the index keeps them.
 *
 * @param id the campaign or the round
 */
record LogEntry(Log log, Instant time, long id, Content content) {
    /** In place of a project's number, for what concerns a campaign or a round as a whole. */
    static final long WHOLE = 0;

    sealed interface Content {}

    record Link(long project, long previousBlock) implements Content {}

    record Story(long project, String text, Cover cover) implements Content {}

    record Revision(String story, Cover cover) implements Content {}

    record Action(
            String type,
            long project,
            @Nullable String account,
            @Nullable BigInteger amount,
            String name,
            String text,
            @Nullable Long number)
            implements Content {
        Action(
                String type,
                long project,
                @Nullable String account,
                @Nullable BigInteger amount,
                String name,
                String text) {
            this(type, project, account, amount, name, text, null);
        }
    }

    /** Empty for a log of some other event. A classic contract's code is unknown, so its logs can be anything. */
    static Optional<LogEntry> decode(Fund fund, Log log, Instant time) {
        return fund.isClassic()
                ? ClassicFund.event(log.topics(), log.data())
                        .map(event -> new LogEntry(log, time, event.id(), ofCampaign(event)))
                : decode(fund.kind(), log, time);
    }

    private static Optional<LogEntry> decode(Fund.Kind kind, Log log, Instant time) {
        return switch (kind) {
            case CAMPAIGNS ->
                CampaignEvent.decode(log.topics(), log.data())
                        .map(event -> new LogEntry(log, time, event.id(), ofCampaign(event)));
            case ROUNDS ->
                RoundEvent.decode(log.topics(), log.data())
                        .map(event -> new LogEntry(log, time, event.id(), ofRound(event)));
        };
    }

    private static Content ofCampaign(CampaignEvent event) {
        String type = event.type();
        if (event instanceof CampaignEvent.Trail trail) {
            return new Link(WHOLE, trail.previousBlock());
        } else if (event instanceof CampaignEvent.Described described) {
            return new Story(WHOLE, described.story(), described.cover());
        } else if (event instanceof CampaignEvent.Movement movement) {
            return action(type, WHOLE, movement.backer(), movement.amount());
        } else if (event instanceof CampaignEvent.Launch launch) {
            return action(type, WHOLE, launch.creator(), launch.goal());
        } else if (event instanceof CampaignEvent.GoalReached reached) {
            return action(type, WHOLE, null, reached.pledged());
        } else if (event instanceof CampaignEvent.Note note) {
            return new Action(type, WHOLE, note.backer(), null, note.name(), note.message());
        } else if (event instanceof CampaignEvent.Update update) {
            return new Action(type, WHOLE, null, null, "", update.text());
        } else if (event instanceof CampaignEvent.Comment comment) {
            return new Action(type, WHOLE, comment.writer(), comment.pledge(), "", comment.text());
        } else if (event instanceof CampaignEvent.AddTier added) {
            return new Action(type, WHOLE, null, null, "", "", added.tier());
        } else if (event instanceof CampaignEvent.ChooseTier chosen) {
            return new Action(type, WHOLE, chosen.backer(), null, "", "", chosen.tier());
        } else if (event instanceof CampaignEvent.ClaimStages claim) {
            return new Action(type, WHOLE, null, claim.amount(), "", "", claim.stage());
        } else if (event instanceof CampaignEvent.Revise revise) {
            return new Revision(revise.story(), revise.cover());
        }
        return action(type, WHOLE, null, null);
    }

    private static Content ofRound(RoundEvent event) {
        String type = event.type();
        if (event instanceof RoundEvent.Trail trail) {
            return new Link(WHOLE, trail.previousBlock());
        } else if (event instanceof RoundEvent.ProjectTrail trail) {
            return new Link(trail.project(), trail.previousBlock());
        } else if (event instanceof RoundEvent.Described described) {
            return new Story(WHOLE, described.story(), described.cover());
        } else if (event instanceof RoundEvent.ProjectDescribed described) {
            return new Story(described.project(), described.story(), described.cover());
        } else if (event instanceof RoundEvent.Fund topUp) {
            return action(type, WHOLE, topUp.sponsor(), topUp.amount());
        } else if (event instanceof RoundEvent.Apply application) {
            return action(type, application.project(), application.applicant(), null);
        } else if (event instanceof RoundEvent.Admit admission) {
            return action(type, admission.project(), null, null);
        } else if (event instanceof RoundEvent.Gift gift) {
            return new Action(
                    type, gift.project(), gift.donor(), gift.amount(), "", "", gift.matched() ? null : Long.valueOf(0));
        } else if (event instanceof RoundEvent.Unfund withdrawal) {
            return action(type, WHOLE, withdrawal.sponsor(), withdrawal.amount());
        } else if (event instanceof RoundEvent.Reject rejection) {
            return action(type, rejection.project(), null, null);
        } else if (event instanceof RoundEvent.Attest attestation) {
            return action(type, WHOLE, attestation.donor(), null);
        } else if (event instanceof RoundEvent.Withhold ruling) {
            return new Action(type, ruling.project(), null, null, "", ruling.reason());
        } else if (event instanceof RoundEvent.Finalize result) {
            return action(type, WHOLE, null, result.spent());
        } else if (event instanceof RoundEvent.Payout payout) {
            return action(type, payout.project(), null, payout.donated().add(payout.award()));
        } else if (event instanceof RoundEvent.Collect collect) {
            return action(type, WHOLE, collect.account(), collect.amount());
        }
        return action(type, WHOLE, null, null);
    }

    private static Action action(String type, long project, @Nullable String account, @Nullable BigInteger amount) {
        return new Action(type, project, account, amount, "", "");
    }
}
