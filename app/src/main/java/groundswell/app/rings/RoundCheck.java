package groundswell.app.rings;

import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.funding.Standings;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountFormat;
import groundswell.wallet.money.Asset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The {@link RingCheck} of a round on the chain.
 *
 * @param lines the largest match first
 * @param whyNoCocm present if COCM cannot apply
 */
public record RoundCheck(Round round, List<Line> lines, List<Group> groups, Optional<String> whyNoCocm) {
    /** {@code match} is what the project gets unless it is withheld. */
    public record Line(Project project, Amount match, Amount underCocm) {}

    /** See {@link RingCheck.Group}. */
    public record Group(
            Line line, List<Address> donors, Amount smallest, Amount largest, Amount moved, boolean standsOut) {
        public String inWords() {
            AmountFormat format = Words.amounts();
            String each = smallest.equals(largest)
                    ? format.brief(smallest)
                    : Words.text("rings.between", format.brief(smallest), format.brief(largest));
            return Words.text(
                    "rings.group",
                    donors.size(),
                    each,
                    line.project().title(),
                    format.brief(moved),
                    format.brief(line.match()));
        }
    }

    /** Blocks. */
    public static RoundCheck of(RoundGifts gifts) {
        Round round = gifts.lineup().round();
        List<Project> projects = gifts.lineup().admitted();
        Map<Address, Integer> numbers = new LinkedHashMap<>();
        GiftMatrix.Builder matrix = new GiftMatrix.Builder();
        for (int place = 0; place < projects.size(); place++) {
            for (Map.Entry<Address, Amount> total : gifts.byProject().get(place).entrySet()) {
                numbers.putIfAbsent(total.getKey(), numbers.size());
                matrix.add(
                        Objects.requireNonNull(numbers.get(total.getKey())),
                        place,
                        total.getValue().units().doubleValue());
            }
        }
        RingCheck check = new RingCheck(
                new Cocm(matrix.build(projects.size()).orElseThrow(Cocm::tooLarge)),
                new Standings(gifts.lineup()).sharing(),
                round.largestMatch().orElse(round.pool()).units(),
                round.fund().quant().step());
        Asset asset = round.fund().asset();
        List<Address> donors = List.copyOf(numbers.keySet());
        List<Line> lines = IntStream.range(0, projects.size())
                .mapToObj(place -> new Line(
                        projects.get(place), asset.units(check.match(place)), asset.units(check.underCocm(place))))
                .toList();
        return new RoundCheck(
                round,
                lines.stream()
                        .sorted(Comparator.comparing(Line::match).reversed())
                        .toList(),
                check.groups().stream()
                        .map(group -> new Group(
                                lines.get(group.project()),
                                group.donors().stream().map(donors::get).toList(),
                                asset.units(group.smallest()),
                                asset.units(group.largest()),
                                asset.units(group.moved()),
                                group.standsOut()))
                        .toList(),
                check.whyNoCocm());
    }

    public long standingOut() {
        return groups.stream().filter(Group::standsOut).count();
    }

    public String summary() {
        return Words.text("rings.summary", standingOut());
    }
}
