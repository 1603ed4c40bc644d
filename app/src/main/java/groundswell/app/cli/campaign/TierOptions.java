package groundswell.app.cli.campaign;

import groundswell.app.cli.support.Usage;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Fund;
import groundswell.app.funding.TermRules;
import groundswell.app.tiers.TierDraft;
import groundswell.app.words.Words;
import groundswell.wallet.money.AmountParser;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Tiers as typed. */
final class TierOptions {
    private static final String TIER = "--tier";
    private static final String DESCRIPTION = "--tier-description";
    private static final String MONTH = "--tier-month";
    /** The title runs to the last {@code =}, so it may hold any sign. */
    private static final Pattern FORM = Pattern.compile("(?s)(.*)=([^=/]+)(?:/([^=]*))?");

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private CommandSpec command;

    // These three are read through the command, which knows their order.
    @Option(names = TIER, paramLabel = "TITLE=AMOUNT[/STOCK]", descriptionKey = "help.tier")
    List<String> tiers = new ArrayList<>();

    @Option(names = DESCRIPTION, paramLabel = "TEXT", descriptionKey = "help.tier.description")
    List<String> descriptions = new ArrayList<>();

    @Option(names = MONTH, paramLabel = "YYYY-MM", descriptionKey = "help.tier.month")
    List<String> months = new ArrayList<>();

    List<TierDraft> read(Fund fund, Instant now) {
        List<OptionGroup> typed = OptionGroup.allOf(command, TIER, DESCRIPTION, MONTH);
        if (!typed.isEmpty()) {
            Usage.require(Feature.TIERS.obstacleOn(fund, TIER));
        }
        List<TierDraft> drafts = IntStream.range(0, typed.size())
                .mapToObj(place ->
                        draft(typed.get(place), option -> OptionGroup.label(option, place, typed.size()), fund, now))
                .toList();
        Usage.require(TIER, new DraftOptions(false, List.of(), drafts).objection(fund, now));
        return drafts;
    }

    private static TierDraft draft(OptionGroup typed, UnaryOperator<String> label, Fund fund, Instant now) {
        String description = typed.detail(DESCRIPTION).orElse("");
        Usage.require(label.apply(DESCRIPTION), TierDraft.objectionToDescription(description));
        Optional<YearMonth> expected =
                Usage.naming(label.apply(MONTH), () -> typed.detail(MONTH).map(text -> month(text, now)));
        return Usage.naming(label.apply(TIER), () -> {
            Matcher parts = FORM.matcher(typed.value());
            if (!parts.matches()) {
                throw Words.refusal("BadTier.form");
            }
            TierDraft tier = new TierDraft(
                    parts.group(1).strip(),
                    AmountParser.forCommandLine().parse(parts.group(2), fund.asset()),
                    parts.group(3) == null
                            ? OptionalLong.empty()
                            : OptionalLong.of(stock(parts.group(3).strip())),
                    description,
                    expected);
            Usage.require(TermRules.tier(fund, tier, now));
            return tier;
        });
    }

    /** What is no whole number becomes zero, which the rule refuses with the range that it takes. */
    private static long stock(String typed) {
        return typed.matches("\\d{1,18}") ? Long.parseLong(typed) : 0;
    }

    private static YearMonth month(String typed, Instant now) {
        if (!typed.matches("\\d{4}-(0[1-9]|1[0-2])")) {
            throw Words.refusal("BadTier.monthForm");
        }
        YearMonth month = YearMonth.parse(typed);
        Usage.require(TierDraft.objectionToMonth(month, now));
        return month;
    }
}
