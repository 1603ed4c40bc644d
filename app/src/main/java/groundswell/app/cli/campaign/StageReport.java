package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.QuotedText;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.OptionAction;
import groundswell.app.stages.Schedule;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Where a campaign's stages stand, and its viewer in them. For a campaign without stages it adds nothing. */
record StageReport(Campaign campaign, Instant now) {
    void addTo(ObjectNode json) {
        if (!campaign.hasStages()) {
            return;
        }
        Schedule schedule = campaign.schedule(now);
        Amount zero = campaign.fund().asset().zero();
        json.set("stages", Output.array(schedule.lines().stream().map(this::json)));
        json.put("paid", schedule.total(Schedule.State.PAID).plain())
                .put("claimable", campaign.claimable(now).plain())
                .put("held", schedule.total(Schedule.State.HELD).plain())
                .put("returned", schedule.total(Schedule.State.RETURNED).plain())
                .put("leavers", schedule.leavers())
                .put("leftWith", schedule.leftWith().plain())
                .put("left", campaign.viewerHasLeft())
                .put("onLeaving", schedule.onLeaving().orElse(zero).plain())
                .put("refundable", refundDue().orElse(zero).plain());
    }

    void addTotals(TextTable facts) {
        Schedule schedule = campaign.schedule(now);
        for (Schedule.State state : Schedule.State.values()) {
            if (state != Schedule.State.PLANNED && schedule.first(state).isPresent()) {
                facts.row(
                        Words.text("cli.stages.total", state),
                        state == Schedule.State.CLAIMABLE ? campaign.claimable(now) : schedule.total(state));
            }
        }
        if (schedule.leavers() > 0) {
            facts.fact("label.left", Words.text("cli.stages.leavers", schedule.leavers(), schedule.leftWith()));
        }
    }

    void addViewersPart(TextTable facts) {
        Schedule schedule = campaign.schedule(now);
        schedule.onLeaving()
                .ifPresent(amount -> facts.fact("label.wayOut", Words.text("action", OptionAction.LEAVE, amount)));
        if (campaign.viewerHasLeft()) {
            facts.fact("label.youLeftWith", schedule.iLeftWith());
        }
        schedule.refundable().ifPresent(amount -> facts.fact("label.yourRefund", amount));
    }

    /** A section to follow the facts, or nothing. */
    String timeline() {
        List<Schedule.Line> lines = campaign.schedule(now).lines();
        if (lines.isEmpty()) {
            return "";
        }
        TextTable table =
                new TextTable("  ", 0, 2).headings("label.stage", "label.share", "label.amount", "label.status");
        lines.forEach(line -> table.row(line.number(), line.plan().inWords(), line.amount(), standing(line)));
        return "\n\n"
                + QuotedText.underRows(
                        table, lines.stream().map(line -> line.plan().promise()).toList(), 9);
    }

    private Optional<Amount> refundDue() {
        return Optional.of(campaign.refundable(now)).filter(amount -> CampaignAction.REFUND.isOpen(campaign, now));
    }

    private String standing(Schedule.Line line) {
        return isVoid(line)
                ? Words.text("cli.stages.void")
                : Words.text("cli.stages.state", line.state(), line.opens(), line.lapses());
    }

    private ObjectNode json(Schedule.Line line) {
        return Output.object()
                .put("stage", line.number())
                .put("percent", line.plan().percent())
                .put("delay", line.plan().delay().toSeconds())
                .put("promise", line.plan().promise())
                .put("status", status(line))
                .put("opens", isVoid(line) ? null : line.opens().toString())
                .put("amount", line.amount().plain());
    }

    /** Spelled out, so that renaming a state cannot change what scripts see. */
    private String status(Schedule.Line line) {
        return switch (line.state()) {
            case PLANNED -> isVoid(line) ? "void" : "planned";
            case HELD -> "held";
            case CLAIMABLE -> "claimable";
            case PAID -> "paid";
            case RETURNED -> "returned";
        };
    }

    /** Whether the campaign ended without being funded, so that the stage will never open. */
    private boolean isVoid(Schedule.Line line) {
        Phase phase = campaign.phase(now);
        return line.state() == Schedule.State.PLANNED && phase != Phase.UPCOMING && phase != Phase.OPEN;
    }
}
