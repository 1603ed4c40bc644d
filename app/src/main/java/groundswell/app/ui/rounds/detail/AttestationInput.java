package groundswell.app.ui.rounds.detail;

import groundswell.app.funding.Attestations;
import groundswell.app.funding.NoMatch;
import groundswell.app.funding.Round;
import groundswell.app.ui.input.FieldLookup;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Whether the present account will be matched, and the attestation that would make it so. */
final class AttestationInput {
    final StringProperty text = new SimpleStringProperty("");
    final ObservableValue<Boolean> isWanted;

    /** Fine only for one that the contract would take. */
    final ObservableValue<Verdict<String>> verdict;

    /** Says why the account is not matched, or that it is. Empty in a round that matches everybody. */
    final ObservableValue<String> standing;

    /** The round, for the thread that asks the chain. */
    private volatile Round latest;

    AttestationInput(Live live, Attestations attestations, Scope scope, ObservableValue<Round> round) {
        isWanted = scope.derive(() -> Attestations.isWanted(round.getValue()), round);
        ObservableValue<Address> viewer = scope.derive(() -> round.getValue().viewer(), round);
        latest = round.getValue();
        scope.watch(() -> latest = round.getValue(), round);
        verdict = FieldLookup.of(
                live,
                scope,
                text,
                typed -> typed.isBlank() ? Verdict.waiting(Words.text("attestation.hint")) : whileAsking(typed),
                typed -> {
                    String uid = Attestations.parseId(typed);
                    return Verdict.unless(attestations.objection(latest, uid), uid, Words.text("attestation.good"));
                });
        standing = scope.derive(() -> describe(round.getValue()), round);
        scope.watch(() -> suggest(live, attestations, round), viewer, isWanted);
    }

    Optional<String> uid() {
        return verdict.getValue().value().filter(found -> isWanted.getValue());
    }

    /** Something is typed that is not known to be good, so giving now would forfeit the match by mistake. */
    boolean isInDoubt() {
        return isWanted.getValue() && !text.get().isBlank() && uid().isEmpty();
    }

    private void suggest(Live live, Attestations attestations, ObservableValue<Round> round) {
        Round asked = round.getValue();
        text.set("");
        if (isWanted.getValue()) {
            live.background()
                    .fetch(
                            () -> attestations.find(asked),
                            found -> found.filter(uid -> text.get().isEmpty()
                                            && asked.viewer()
                                                    .equals(round.getValue().viewer()))
                                    .ifPresent(text::set),
                            failure -> {});
        }
    }

    private static Verdict<String> whileAsking(String typed) {
        Attestations.parseId(typed);
        return Verdict.waiting(Words.text("common.loading"));
    }

    private static String describe(Round round) {
        if (round.viewer().equals(Address.ZERO) || !round.isSelective()) {
            return "";
        }
        return round.matchesViewer()
                ? Words.text("attestation.matched")
                : Words.text("noMatch", NoMatch.Reason.whyUnmatched(round), "");
    }
}
