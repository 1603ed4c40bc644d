package groundswell.app.ui.rounds.detail;

import groundswell.app.funding.ProjectDraft;
import groundswell.app.funding.Round;
import groundswell.app.funding.Rounds;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.RecipientInput;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;

/** A project's application to a round. It is kept with the page, so that backing out of the review loses no story. */
final class ApplicationViewModel {
    /** What is being written, and what keeps it from being sent. */
    record Form(PitchInput pitch, RecipientInput payout, ObservableValue<String> obstacle) {}

    private final Dialogs dialogs;
    private final Rounds rounds;
    private final Supplier<Form> blankForm;
    private Optional<Form> form = Optional.empty();

    ApplicationViewModel(Dialogs dialogs, Rounds rounds, Supplier<Form> blankForm) {
        this.dialogs = dialogs;
        this.rounds = rounds;
        this.blankForm = blankForm;
    }

    Form form() {
        form = Optional.of(form.orElseGet(blankForm));
        return form.get();
    }

    void apply(Round round) {
        if (form().obstacle().getValue().isEmpty()) {
            PitchInput pitch = form().pitch();
            ProjectDraft draft = new ProjectDraft(
                    pitch.titleText(),
                    pitch.storyText(),
                    pitch.cover.cover().getValue(),
                    form().payout().address());
            dialogs.review(round.id(), () -> rounds.apply(round, draft), receipt -> form = Optional.empty());
        }
    }
}
