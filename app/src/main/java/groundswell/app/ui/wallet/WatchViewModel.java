package groundswell.app.ui.wallet;

import groundswell.app.session.Account;
import groundswell.app.session.Session;
import groundswell.app.session.Wallet;
import groundswell.app.ui.input.AddressLookup;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Adds an address whose key is elsewhere. */
final class WatchViewModel {
    final StringProperty address = new SimpleStringProperty("");
    final StringProperty name = new SimpleStringProperty("");
    final ObservableValue<Verdict<Address>> addressVerdict;
    final ObservableValue<Verdict<String>> nameVerdict;
    final ObservableValue<Boolean> isFine;

    private final Wallet wallet;
    private final SheetTask work;

    WatchViewModel(Session session, Live live, Scope scope, SheetTask work) {
        List<Account> all = live.accounts().getValue();
        this.wallet = session.accounts().wallet();
        this.work = work;
        addressVerdict = AddressLookup.of(session, live, scope, address)
                .map(read -> read.then(found -> {
                    Wallet.checkNew(found, all);
                    return Verdict.fine(found, "");
                }));
        nameVerdict = scope.derive(
                () -> name.get().isBlank()
                        ? Verdict.waiting("")
                        : Verdict.trying(() -> Verdict.fine(Wallet.checkName(name.get(), Optional.empty(), all), "")),
                name);
        isFine = scope.derive(
                () -> addressVerdict.getValue().isFine()
                        && !nameVerdict.getValue().wrong(),
                addressVerdict,
                nameVerdict);
    }

    void watch() {
        Address chosen = addressVerdict.getValue().value().orElseThrow();
        Optional<String> called = nameVerdict.getValue().value();
        work.run(() -> wallet.watch(chosen, called), work::finishAs);
    }
}
