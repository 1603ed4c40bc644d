package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.QuotedText;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Campaign;
import groundswell.app.tiers.Tier;
import groundswell.app.words.Words;
import java.time.YearMonth;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A campaign's tiers with what is left of each. For a campaign without tiers it adds nothing. */
record TierReport(Campaign campaign) {
    void addTo(ObjectNode json) {
        if (!campaign.tiers().isEmpty()) {
            json.set("tiers", Output.array(campaign.tiers().stream().map(TierReport::json)));
            json.put("myTier", campaign.myTier().map(Tier::number).orElse(null));
        }
    }

    void addViewersPart(TextTable facts) {
        campaign.myTier()
                .ifPresent(tier ->
                        facts.fact("label.yourTier", Words.text("cli.tiers.held", tier.number(), tier.title())));
    }

    /** A section to follow the facts, or nothing. */
    String list() {
        if (campaign.tiers().isEmpty()) {
            return "";
        }
        TextTable table = new TextTable("  ", 0, 1)
                .headings("label.tier", "label.price", "label.places", "label.expected", "label.title");
        campaign.tiers()
                .forEach(tier -> table.row(
                        tier.number(),
                        tier.price(),
                        places(tier),
                        tier.terms().expected().map(YearMonth::toString).orElse("-"),
                        tier.title()));
        return "\n\n"
                + QuotedText.underRows(
                        table,
                        campaign.tiers().stream()
                                .map(tier -> tier.terms().description())
                                .toList(),
                        8);
    }

    private static String places(Tier tier) {
        return tier.placesLeft().isEmpty()
                ? Words.text("cli.tiers.unlimited", tier.taken())
                : Words.text(
                        "cli.tiers.left",
                        tier.placesLeft().getAsLong(),
                        tier.terms().stock().getAsLong());
    }

    private static ObjectNode json(Tier tier) {
        return Output.object()
                .put("tier", tier.number())
                .put("title", tier.title())
                .put("price", tier.price().plain())
                .put("stock", orNull(tier.terms().stock()))
                .put("taken", tier.taken())
                .put("left", orNull(tier.placesLeft()))
                .put("description", tier.terms().description())
                .put(
                        "expected",
                        tier.terms().expected().map(YearMonth::toString).orElse(null));
    }

    private static @Nullable Long orNull(OptionalLong number) {
        return number.isPresent() ? Long.valueOf(number.getAsLong()) : null;
    }
}
