package groundswell.app.ui.model;

import groundswell.app.funding.PledgeNote;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The model of the name and the message that may go with a pledge. */
public final class NoteInput {
    public final BooleanProperty wanted = new SimpleBooleanProperty();
    public final StringProperty name = new SimpleStringProperty("");
    public final StringProperty message = new SimpleStringProperty("");
    public final ObservableValue<Verdict<String>> nameVerdict;
    public final ObservableValue<Verdict<String>> messageVerdict;

    /** Empty while a field is refused. */
    public final ObservableValue<Optional<PledgeNote>> note;

    public NoteInput(Scope scope) {
        ObservableValue<PledgeNote> typed = scope.derive(
                () -> wanted.get() ? new PledgeNote(name.get(), message.get()) : PledgeNote.NONE,
                wanted,
                name,
                message);
        this.nameVerdict = typed.map(now -> Verdict.unless(now.objectionToName(), now.name(), ""));
        this.messageVerdict = typed.map(now -> Verdict.unless(now.objectionToMessage(), now.message(), ""));
        this.note = typed.map(now -> Optional.of(now)
                .filter(fine ->
                        fine.objectionToName().or(fine::objectionToMessage).isEmpty()));
    }

    /** So that the next pledge does not publish it again unasked. */
    public void clear() {
        wanted.set(false);
        name.set("");
        message.set("");
    }
}
