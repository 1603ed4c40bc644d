package groundswell.app.rings;

import groundswell.app.funding.Lineup;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.index.Activity;
import groundswell.app.index.History;
import groundswell.app.index.Index;
import groundswell.app.words.Words;
import groundswell.contracts.RoundOutcome;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every matched donor's total to each admitted project of a round, proven whole against the contract's own sums. */
public record RoundGifts(Lineup lineup, List<Map<Address, Amount>> byProject) {
    /** Fails with {@code HistoryIncomplete} rather than leave a gift out. Blocks. */
    public static RoundGifts read(Index index, Round seen) {
        Lineup lineup = index.projects(seen, 0);
        Round round = lineup.round();
        if (round.state().outcome() == RoundOutcome.CANCELLED) {
            throw Words.refusal("WrongRoundPhase.check");
        }
        History history = index.history(round);
        Map<Long, Map<Address, Amount>> totals = new HashMap<>();
        for (Activity event : history.events()) {
            if (event.isMatchedGift() && event.block() <= round.state().lastBlock()) {
                totals.computeIfAbsent(event.project().orElseThrow(), first -> new LinkedHashMap<>())
                        .merge(event.account().orElseThrow(), event.amount().orElseThrow(), Amount::plus);
            }
        }
        List<Map<Address, Amount>> byProject = new ArrayList<>();
        for (Project project : lineup.admitted()) {
            Map<Address, Amount> gifts = totals.getOrDefault(project.number(), Map.of());
            BigInteger sum = gifts.values().stream().map(Amount::units).reduce(BigInteger.ZERO, BigInteger::add);
            if (!history.complete() || !sum.equals(project.state().tally().eligible())) {
                throw Words.failure("HistoryIncomplete.round");
            }
            byProject.add(gifts);
        }
        return new RoundGifts(lineup, List.copyOf(byProject));
    }
}
