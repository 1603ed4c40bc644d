package groundswell.app.tiers;

import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.CampaignOptions;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * What a creator promises for a pledge of at least {@code price}. The rule for a goal holds for the price too.
 *
 * @param stock empty for no limit
 * @param expected the month of delivery
 */
@API(status = API.Status.STABLE)
public record TierDraft(
        String title, Amount price, OptionalLong stock, String description, Optional<YearMonth> expected) {
    /** The contract keeps the month as a time of 32 bits. */
    private static final YearMonth LAST_MONTH = YearMonth.of(2105, 12);

    public static Optional<Refusal> objectionToTitle(String title) {
        return Untrusted.line(title).isEmpty()
                ? Optional.of(Words.refusal("BadTier.title"))
                : length("TooLong.tierTitle", title, CrowdFundOptions.MAX_TIER_TITLE_BYTES);
    }

    public static Optional<Refusal> objectionToDescription(String description) {
        return length("TooLong.tierDescription", description, CrowdFundOptions.MAX_TIER_DESCRIPTION_BYTES);
    }

    public static Optional<Refusal> objectionToStock(long stock) {
        return stock < 1 || stock > CrowdFundOptions.MAX_STOCK
                ? Optional.of(Words.refusal("BadTier.stock", CrowdFundOptions.MAX_STOCK))
                : Optional.empty();
    }

    public static Optional<Refusal> objectionToMonth(YearMonth month, Instant now) {
        return month.isBefore(monthOf(now)) || month.isAfter(LAST_MONTH)
                ? Optional.of(Words.refusal("BadTier.month", monthOf(now).toString(), LAST_MONTH.toString()))
                : Optional.empty();
    }

    /** To all but the price. */
    public Optional<Refusal> objection(Instant now) {
        return objectionToTitle(title)
                .or(() -> objectionToDescription(description))
                .or(() -> stock.isPresent() ? objectionToStock(stock.getAsLong()) : Optional.empty())
                .or(() -> expected.flatMap(month -> objectionToMonth(month, now)));
    }

    /** Its title, price, stock and month in one line, safe to show. */
    public String inWords() {
        return Stream.of(
                        Optional.of(Words.text("tier.offer", Untrusted.line(title), price)),
                        stock.stream()
                                .mapToObj(places -> Words.text("tier.stock", places))
                                .findFirst(),
                        expectation())
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" · "));
    }

    /** Such as "Expected in June 2027". */
    public Optional<String> expectation() {
        return expected.map(month -> Words.text(
                "tier.expected",
                DateTimeFormatter.ofPattern("LLLL uuuu", Words.locale()).format(month)));
    }

    @API(status = API.Status.INTERNAL)
    public CampaignOptions.TierTerms terms() {
        long expectedAt = expected.map(month -> month.atDay(15).atStartOfDay().toEpochSecond(ZoneOffset.UTC))
                .orElse(0L);
        return new CampaignOptions.TierTerms(price.units(), stock.orElse(0), expectedAt, title, description);
    }

    static YearMonth monthOf(Instant time) {
        return YearMonth.from(time.atOffset(ZoneOffset.UTC));
    }

    private static Optional<Refusal> length(String error, String text, int limit) {
        int bytes = text.getBytes(StandardCharsets.UTF_8).length;
        return bytes > limit ? Optional.of(Words.refusal(error, bytes, limit)) : Optional.empty();
    }
}
