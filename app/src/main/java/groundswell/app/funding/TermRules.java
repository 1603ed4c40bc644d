package groundswell.app.funding;

import groundswell.app.tiers.TierDraft;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Matching;
import groundswell.contracts.QuadraticFundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The rules for the terms of a campaign, a round or a project, one for each field of a form. Each gives the reason to
 * refuse, if any. Both contracts have the same limits on texts and dates.
 */
public final class TermRules {
    private static final Duration SHORTEST_ENTRY_TIME = Duration.ofMinutes(10);

    private TermRules() {}

    /** A campaign's. */
    public static Optional<Refusal> title(String title) {
        return titled("NoTitle", title);
    }

    public static Optional<Refusal> roundTitle(String title) {
        return titled("NoTitle.round", title);
    }

    public static Optional<Refusal> projectTitle(String title) {
        return titled("NoTitle.project", title);
    }

    public static Optional<Refusal> story(String story) {
        return length("TooLong.story", story, CrowdFund.MAX_TEXT_BYTES);
    }

    public static Optional<Refusal> update(String text) {
        return Refusals.unless(!Untrusted.paragraphs(text).isEmpty(), "NoText")
                .or(() -> length("TooLong.update", text, CrowdFund.MAX_TEXT_BYTES));
    }

    /** The size that the limits on texts apply to. */
    public static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    public static Optional<Refusal> deadline(Optional<Instant> start, Instant end, Instant now) {
        Instant opening = start.filter(now::isBefore).orElse(now);
        return within(end, opening, now.plus(CrowdFund.MAX_DURATION));
    }

    /** As much of the rule as needs no clock. */
    public static Optional<Refusal> extension(Campaign campaign, Instant end) {
        return within(end, campaign.end(), campaign.latestEnd());
    }

    public static Optional<Refusal> extension(Campaign campaign, Instant end, Instant now) {
        Instant after = extensionAfter(campaign, now);
        return extension(campaign, end).or(() -> Refusals.unless(end.isAfter(after), "EndTooEarly.notice", after));
    }

    public static Optional<Refusal> tier(Fund fund, TierDraft tier, Instant now) {
        return tier.objection(now)
                .or(() -> AmountRule.forGoal(fund)
                        .objection(tier.price())
                        .map(AmountRule.Objection::refusal)
                        .map(refusal -> new Refusal(
                                refusal.name(),
                                Words.text("tier.aboutPrice", Untrusted.line(tier.title()), refusal.getMessage()))));
    }

    public static Optional<Refusal> comment(String text) {
        return Refusals.unless(!Untrusted.paragraphs(text).isEmpty(), "NoText.comment")
                .or(() -> length("TooLong.comment", text, CrowdFundOptions.MAX_COMMENT_BYTES));
    }

    /** A new deadline must be later than this. */
    static Instant extensionAfter(Campaign campaign, Instant now) {
        Instant notice = now.plus(CrowdFundOptions.NOTICE).minusSeconds(1);
        return campaign.hasFairFinish() && notice.isAfter(campaign.end()) ? notice : campaign.end();
    }

    /** As much of the rule as needs no node. {@link Payments#cautionsFor} has all of it. */
    public static Optional<Refusal> recipient(Fund fund, Address recipient) {
        return Refusals.unless(!recipient.equals(fund.address()), "BadRecipient.fund", recipient)
                .or(() -> PayeeRule.objection(recipient, fund.asset()));
    }

    static Optional<Refusal> all(Fund fund, Draft draft, Instant now) {
        return title(draft.title())
                .or(() -> story(draft.story()))
                .or(() -> AmountRule.forGoal(fund).objection(draft.goal()).map(AmountRule.Objection::refusal))
                .or(() -> deadline(draft.start(), draft.end(), now))
                .or(() -> draft.options().objection(fund, now));
    }

    static Optional<Refusal> all(Fund fund, RoundDraft draft, Instant now) {
        return roundTitle(draft.title())
                .or(() -> story(draft.story()))
                .or(() -> deadline(draft.start(), draft.end(), now))
                .or(() -> Refusals.unless(draft.cap() >= 0 && draft.cap() <= Matching.WHOLE_POOL, "CapTooHigh"))
                .or(() -> AmountRule.forMinGift(fund).objection(draft.minGift()).map(AmountRule.Objection::refusal))
                .or(() -> draft.options().guarded()
                        ? Feature.GUARDED_ROUNDS.obstacleOn(fund).or(() -> guardedStart(draft.start(), now))
                        : Optional.empty())
                .or(() -> draft.options().hasAttester()
                        ? Feature.ATTESTED_DONORS
                                .obstacleOn(fund)
                                .or(() -> Refusals.unless(draft.donors().isEmpty(), "BadAttester"))
                        : Optional.empty());
    }

    /** Entries close before a guarded round opens, and must be open for a while first. */
    public static Optional<Refusal> guardedStart(Optional<Instant> start, Instant now) {
        Instant earliest = now.plus(QuadraticFundOptions.NOTICE).plus(SHORTEST_ENTRY_TIME);
        return Refusals.unless(start.filter(time -> !time.isBefore(earliest)).isPresent(), "StartTooEarly", earliest);
    }

    static Optional<Refusal> all(ProjectDraft draft) {
        return projectTitle(draft.title()).or(() -> story(draft.story()));
    }

    private static Optional<Refusal> titled(String missing, String title) {
        return Refusals.unless(!Untrusted.line(title).isEmpty(), missing)
                .or(() -> length("TooLong.title", title, CrowdFund.MAX_TITLE_BYTES));
    }

    private static Optional<Refusal> within(Instant end, Instant after, Instant latest) {
        if (end.getEpochSecond() <= after.getEpochSecond()) {
            return Optional.of(Words.refusal("EndTooEarly", after));
        }
        return end.isAfter(latest) ? Optional.of(Words.refusal("EndTooLate", latest)) : Optional.empty();
    }

    private static Optional<Refusal> length(String error, String text, int limit) {
        int bytes = bytes(text);
        return bytes > limit ? Optional.of(Words.refusal(error, bytes, limit)) : Optional.empty();
    }
}
