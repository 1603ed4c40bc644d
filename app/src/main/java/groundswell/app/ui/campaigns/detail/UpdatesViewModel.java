package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.TermRules;
import groundswell.app.funding.Updates;
import groundswell.app.index.Activity;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A campaign's updates, and the one that its creator is writing. */
final class UpdatesViewModel {
    private static final int FIRST_UPDATES = 3;

    record Update(String caption, String text) {}

    /** The newest first. */
    final Paged<Update> posted;

    final ObservableValue<Integer> count;
    final ObservableValue<Boolean> mayPost;
    /** Outlives its sheet, so that a cancelled review loses nothing. */
    final StringProperty text = new SimpleStringProperty("");

    final ObservableValue<Verdict<String>> verdict;

    private final Dialogs dialogs;
    private final Updates updates;
    private final ObservableValue<Campaign> campaign;

    UpdatesViewModel(
            Dialogs dialogs,
            Updates updates,
            Scope scope,
            ObservableValue<Campaign> campaign,
            HistoryViewModel history) {
        this.dialogs = dialogs;
        this.updates = updates;
        this.campaign = campaign;
        ObservableValue<HistoryExcerpt> excerpt = history.excerpt();
        count = excerpt.map(HistoryExcerpt::updateCount);
        posted = history.supply(new Paged<>(scope, FIRST_UPDATES, () -> describe(excerpt.getValue()), excerpt));
        mayPost = campaign.map(shown -> Updates.obstacle(shown).isEmpty());
        verdict = scope.derive(
                () -> {
                    String typed = text.get().strip();
                    return typed.isEmpty() ? Verdict.waiting("") : Verdict.unless(TermRules.update(typed), typed, "");
                },
                text);
    }

    void post() {
        Campaign shown = campaign.getValue();
        verdict.getValue()
                .value()
                .ifPresent(typed -> dialogs.review(shown.id(), () -> updates.post(shown, typed), receipt -> {
                    if (text.get().strip().equals(typed)) {
                        text.set("");
                    }
                }));
    }

    /** Only a whole history gives the number. */
    private static Stream<Update> describe(HistoryExcerpt excerpt) {
        return IntStream.range(0, excerpt.updates().size())
                .mapToObj(age -> describe(excerpt.updates().get(age), excerpt.updateCount() - age, excerpt.isWhole()));
    }

    private static Update describe(Activity event, int number, boolean numbered) {
        String day = Times.day(event.time());
        return new Update(numbered ? Words.text("update.caption", number, day) : day, event.text());
    }
}
