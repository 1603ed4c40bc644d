package groundswell.app.ui.stages;

import groundswell.app.funding.Campaign;
import groundswell.app.stages.Schedule;
import groundswell.app.stages.Schedule.State;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountFormat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;

/** Where a campaign's money stands, stage by stage. It takes no history. */
final class StagesViewModel {
    record Sum(String name, String amount) {}

    /** Empty without stages. */
    final ObservableValue<List<Schedule.Line>> lines;

    /** Empty until the campaign is funded. */
    final ObservableValue<List<Sum>> sums;

    /** Whether it has stages, and they run or still may. */
    final ObservableValue<Boolean> applies;

    StagesViewModel(Scope scope, ObservableValue<Campaign> campaign, ObservableValue<Instant> now) {
        Supplier<Schedule> schedule = () -> campaign.getValue().schedule(now.getValue());
        lines = scope.derive(() -> schedule.get().lines(), campaign, now);
        sums = scope.derive(() -> sum(schedule.get()), campaign, now);
        applies = scope.derive(
                () -> {
                    Phase phase = campaign.getValue().phase(now.getValue());
                    return schedule.get().isRunning()
                            || (campaign.getValue().hasStages() && (phase == Phase.UPCOMING || phase == Phase.OPEN));
                },
                campaign,
                now);
    }

    private static List<Sum> sum(Schedule schedule) {
        if (!schedule.isRunning()) {
            return List.of();
        }
        AmountFormat amounts = Words.amounts();
        List<Sum> sums = new ArrayList<>();
        for (State state : List.of(State.PAID, State.CLAIMABLE, State.HELD, State.RETURNED)) {
            Amount total = schedule.total(state);
            if (state == State.PAID || state == State.HELD || !total.isZero()) {
                sums.add(new Sum(Words.text("stages.sum", state), amounts.exact(total)));
            }
        }
        if (schedule.leavers() > 0) {
            sums.add(new Sum(Words.text("stages.leavers", schedule.leavers()), amounts.exact(schedule.leftWith())));
        }
        return List.copyOf(sums);
    }
}
