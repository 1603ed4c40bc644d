package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.TermRules;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The option to pay for a pledge that belongs to another address. */
final class OtherBackerInput {
    final BooleanProperty wanted = new SimpleBooleanProperty();
    final StringProperty text = new SimpleStringProperty("");
    final ObservableValue<Verdict<Address>> verdict;

    OtherBackerInput(
            Scope scope,
            ObservableValue<Campaign> campaign,
            Function<ObservableValue<String>, ObservableValue<Verdict<Address>>> lookup) {
        ObservableValue<Verdict<Address>> typed = lookup.apply(text);
        verdict = scope.derive(() -> read(campaign.getValue(), typed.getValue()), text, typed, campaign);
    }

    void clear() {
        wanted.set(false);
        text.set("");
    }

    private Verdict<Address> read(Campaign campaign, Verdict<Address> typed) {
        if (text.get().isBlank()) {
            return Verdict.waiting(Words.text("pledgeFor.hint"));
        }
        return typed.then(backer -> backer.equals(campaign.viewer())
                ? Verdict.refused(Words.text("pledgeFor.self"))
                : Verdict.unless(
                        TermRules.recipient(campaign.fund(), backer),
                        backer,
                        Words.text("pledgeFor.read", backer.brief())));
    }
}
