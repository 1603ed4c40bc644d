package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;

/** The rules for a campaign's terms, one for each field of a form. Each gives the reason to refuse, if any. */
public final class TermRules {
    private TermRules() {}

    public static Optional<Refusal> title(String title) {
        return title.isBlank()
                ? Optional.of(Words.refusal("NoTitle"))
                : length("TooLong.title", title, CrowdFund.MAX_TITLE_BYTES);
    }

    public static Optional<Refusal> story(String story) {
        return length("TooLong.story", story, CrowdFund.MAX_TEXT_BYTES);
    }

    public static Optional<Refusal> deadline(Optional<Instant> start, Instant end, Instant now) {
        Instant opening = start.filter(now::isBefore).orElse(now);
        return within(end, opening, now.plus(CrowdFund.MAX_DURATION));
    }

    public static Optional<Refusal> extension(Campaign campaign, Instant end) {
        return within(end, campaign.end(), campaign.latestEnd());
    }

    public static Optional<Refusal> recipient(Fund fund, Address recipient) {
        boolean lost = recipient.equals(Address.ZERO)
                || recipient.equals(fund.address())
                || recipient.equals(fund.asset().token());
        return lost ? Optional.of(Words.refusal("BadRecipient")) : Optional.empty();
    }

    static Optional<Refusal> all(Fund fund, Draft draft, Instant now) {
        return title(draft.title())
                .or(() -> story(draft.story()))
                .or(() -> AmountRule.forGoal(fund).objection(draft.goal()).map(AmountRule.Objection::refusal))
                .or(() -> deadline(draft.start(), draft.end(), now))
                .or(() -> draft.beneficiary().flatMap(beneficiary -> recipient(fund, beneficiary)));
    }

    private static Optional<Refusal> within(Instant end, Instant after, Instant latest) {
        if (end.getEpochSecond() <= after.getEpochSecond()) {
            return Optional.of(Words.refusal("EndTooEarly", after));
        }
        return end.isAfter(latest) ? Optional.of(Words.refusal("EndTooLate", latest)) : Optional.empty();
    }

    private static Optional<Refusal> length(String error, String text, int limit) {
        int bytes = text.getBytes(StandardCharsets.UTF_8).length;
        return bytes > limit ? Optional.of(Words.refusal(error, bytes, limit)) : Optional.empty();
    }
}
