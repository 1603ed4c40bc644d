package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Outlook;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountFormat;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** What an open campaign still needs, against what it has been getting. It takes no history. */
final class PaceViewModel {
    record Figure(String name, String value) {}

    /** Empty unless the campaign is open. */
    final ObservableValue<List<Figure>> figures;

    PaceViewModel(Scope scope, ObservableValue<Campaign> campaign, ObservableValue<Instant> now) {
        // By the minute, so that no digit flickers with the seconds.
        ObservableValue<List<Object>> tick = scope.derive(
                () -> List.of(
                        now.getValue().truncatedTo(ChronoUnit.MINUTES),
                        campaign.getValue().phase(now.getValue())),
                now);
        figures = scope.derive(() -> describe(campaign.getValue(), now.getValue()), campaign, tick);
    }

    private static List<Figure> describe(Campaign campaign, Instant now) {
        Optional<Outlook> found = Outlook.of(campaign, now);
        if (found.isEmpty()) {
            return List.of();
        }
        Outlook outlook = found.get();
        AmountFormat amounts = Words.amounts();
        List<Figure> figures = new ArrayList<>();
        if (campaign.goalIsMet()) {
            Amount over = campaign.pledged().minusOrZero(campaign.goal());
            figures.add(new Figure(Words.text("pace.over"), amounts.exact(over)));
        } else {
            figures.add(new Figure(Words.text("pace.missing"), amounts.exact(outlook.missing())));
            figures.add(new Figure(
                    Words.text("pace.needed"),
                    outlook.neededDaily()
                            .map(daily -> Words.text("pace.daily", amounts.roughly(daily)))
                            .orElseGet(() ->
                                    Words.text("pace.within", Times.span(Duration.between(now, campaign.end()))))));
        }
        outlook.dailySoFar()
                .map(daily -> new Figure(Words.text("pace.soFar"), Words.text("pace.daily", amounts.brief(daily))))
                .ifPresent(figures::add);
        return List.copyOf(figures);
    }
}
