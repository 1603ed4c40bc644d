package groundswell.app.ui.comments;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.TermRules;
import groundswell.app.funding.Updates;
import groundswell.app.index.Activity;
import groundswell.app.index.Index;
import groundswell.app.store.MutedFile;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A campaign's comments without the muted writers', and the one that the viewer is writing. */
final class CommentsViewModel {
    private static final int FIRST_COMMENTS = 4;

    /** Only {@code text} is the writer's own. */
    record Comment(
            Address writer, String name, boolean byCreator, String stake, String day, String text, boolean own) {}

    record Muted(Address writer, String name) {}

    private record Question(Campaign campaign, Object history, int rows, int mutings) {}

    private record Answer(List<Activity> comments, List<Address> muted, String problem) {
        static final Answer NONE = new Answer(List.of(), List.of(), "");
    }

    /** The newest first. */
    final Paged<Comment> comments;

    /** Those who have written here. */
    final ObservableValue<List<Muted>> muted;

    /** Empty unless a reading failed. */
    final ObservableValue<String> problem;

    final ObservableValue<Boolean> mayWrite;

    /** Outlives its sheet, so that a cancelled review loses nothing. */
    final StringProperty text = new SimpleStringProperty("");

    final ObservableValue<Verdict<String>> verdict;

    private final Live live;
    private final Dialogs dialogs;
    private final Updates updates;
    private final Index index;
    private final MutedFile mutes;
    private final ObservableValue<Campaign> campaign;
    private final IntegerProperty mutings = new SimpleIntegerProperty();

    /** The page fetches the history, and {@code history} changes as the index gets more of it. */
    CommentsViewModel(
            Live live,
            Dialogs dialogs,
            Updates updates,
            Index index,
            MutedFile mutes,
            Scope scope,
            ObservableValue<Campaign> campaign,
            ObservableValue<?> history) {
        this.live = live;
        this.dialogs = dialogs;
        this.updates = updates;
        this.index = index;
        this.mutes = mutes;
        this.campaign = campaign;
        IntegerProperty rows = new SimpleIntegerProperty(Paged.needed(FIRST_COMMENTS));
        Loader<Answer> loader = new Loader<>(
                live,
                scope,
                scope.derive(
                        () -> new Question(campaign.getValue(), history.getValue(), rows.get(), mutings.get()),
                        history,
                        rows,
                        mutings),
                this::read);
        ObservableValue<Answer> answer =
                scope.derive(() -> loader.value().getValue().orElse(Answer.NONE), loader.value());
        comments = new Paged<>(
                scope,
                FIRST_COMMENTS,
                () -> answer.getValue().comments().stream().map(this::describe),
                answer,
                campaign,
                live.account(),
                live.nameChanges());
        ObservableValue<Integer> needed = comments.needed();
        scope.watch(() -> rows.set(needed.getValue()), needed);
        muted = scope.derive(
                () -> answer.getValue().muted().stream()
                        .map(writer -> new Muted(writer, live.nameOf(writer)))
                        .toList(),
                answer,
                live.nameChanges());
        problem = scope.firstOf(List.of(loader.problem(), answer.map(Answer::problem)));
        mayWrite = campaign.map(shown -> Updates.obstacleToComment(shown).isEmpty());
        verdict = scope.derive(
                () -> {
                    String typed = text.get().strip();
                    return typed.isEmpty() ? Verdict.waiting("") : Verdict.unless(TermRules.comment(typed), typed, "");
                },
                text);
        scope.watch(() -> text.set(""), live.account());
    }

    void post() {
        Campaign shown = campaign.getValue();
        verdict.getValue()
                .value()
                .ifPresent(typed -> dialogs.review(shown.id(), () -> updates.comment(shown, typed), receipt -> {
                    if (text.get().strip().equals(typed)) {
                        text.set("");
                    }
                }));
    }

    void mute(Address writer, boolean isMuted) {
        live.background()
                .fetch(
                        () -> {
                            mutes.set(writer, isMuted);
                            return writer;
                        },
                        saved -> mutings.set(mutings.get() + 1),
                        dialogs::report);
    }

    private Answer read(Question asked) {
        List<Address> except = List.of();
        String trouble = "";
        try {
            except = mutes.read();
        } catch (Failure damaged) {
            trouble = damaged.getMessage();
        }
        return new Answer(
                index.comments(asked.campaign(), asked.rows(), except),
                index.commenters(asked.campaign(), except),
                trouble);
    }

    private Comment describe(Activity event) {
        Campaign shown = campaign.getValue();
        Address writer = event.account().orElseThrow();
        boolean byCreator = writer.equals(shown.creator());
        // Anyone else with no pledge had one and left, or the contract would not have let them write.
        String stake = event.amount()
                .filter(pledge -> !pledge.isZero())
                .map(pledge -> Words.text("comment.pledged", pledge))
                .orElseGet(() -> byCreator ? "" : Words.text("comment.left"));
        return new Comment(
                writer,
                live.nameOf(writer),
                byCreator,
                stake,
                Times.day(event.time()),
                event.text(),
                writer.equals(shown.viewer()));
    }
}
