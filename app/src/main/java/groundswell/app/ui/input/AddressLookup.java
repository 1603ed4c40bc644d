package groundswell.app.ui.input;

import groundswell.app.names.NameRules;
import groundswell.app.session.Session;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import javafx.beans.value.ObservableValue;

/** Reads a field that takes somebody's address or their name. */
public final class AddressLookup {
    private AddressLookup() {}

    /** It waits while the field is blank, and while a name is looked up. For a name, its message gives the whole address. */
    public static ObservableValue<Verdict<Address>> of(
            Session session, Live live, Scope scope, ObservableValue<String> typed) {
        ObservableValue<Verdict<Address>> named = FieldLookup.of(
                live,
                scope,
                scope.derive(() -> NameRules.isMeant(typed.getValue()) ? typed.getValue() : "", typed),
                name -> Verdict.waiting(Words.text("name.lookingUp")),
                name -> {
                    Address address = session.names().resolve(name);
                    return Verdict.fine(address, Words.text("name.read", address));
                });
        return scope.derive(
                () -> {
                    String text = typed.getValue();
                    if (text.isBlank()) {
                        return Verdict.waiting("");
                    }
                    return NameRules.isMeant(text)
                            ? named.getValue()
                            : Verdict.trying(() -> Verdict.fine(session.address(text), ""));
                },
                typed,
                named);
    }
}
