package groundswell.app.ui.rounds;

import groundswell.app.funding.Attestations;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Fund;
import groundswell.app.funding.TermRules;
import groundswell.app.session.Session;
import groundswell.app.ui.input.AddressLookup;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.PeriodInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.contracts.QuadraticFundOptions;
import groundswell.contracts.RoundOptions;
import groundswell.wallet.Address;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The guard and the attester of a round being set up. A contract that lacks them gets neither. */
final class RoundOptionsInput {
    private static final int DAYS_TO_START = 7;
    private static final int DAYS_OPEN = 14;

    final BooleanProperty guarded = new SimpleBooleanProperty(true);
    final BooleanProperty attested = new SimpleBooleanProperty();
    final StringProperty attester = new SimpleStringProperty("");
    final StringProperty schema = new SimpleStringProperty("");
    final ObservableValue<Boolean> offered;
    final ObservableValue<Boolean> isGuarded;
    final ObservableValue<Boolean> isAttested;
    final ObservableValue<Verdict<Address>> attesterVerdict;
    final ObservableValue<Verdict<String>> schemaVerdict;

    /** When entries close, or why the start is too early. Empty for a round that is not guarded. */
    final ObservableValue<Verdict<Boolean>> timing;

    final ObservableValue<String> obstacle;

    RoundOptionsInput(Session session, Live live, Scope scope, ObservableValue<Fund> fund, PeriodInput period) {
        offered = scope.derive(() -> fund.getValue().has(Feature.GUARDED_ROUNDS), fund);
        isGuarded = scope.derive(() -> offered.getValue() && guarded.get(), offered, guarded);
        isAttested = scope.derive(() -> offered.getValue() && attested.get(), offered, attested);
        attesterVerdict = AddressLookup.of(session, live, scope, attester);
        schemaVerdict = scope.derive(
                () -> schema.get().isBlank()
                        ? Verdict.waiting(Words.text("newRound.schema.hint"))
                        : Verdict.trying(() -> Verdict.fine(Attestations.parseId(schema.get()), "")),
                schema);
        scope.watch(() -> fitDates(period, live.now().getValue()), isGuarded);
        timing = scope.derive(
                () -> judge(period.chosenStart(), live.now().getValue()),
                isGuarded,
                period.startsLater,
                period.start.verdict(),
                live.now());
        obstacle = scope.derive(
                () -> {
                    if (timing.getValue().wrong()) {
                        return Words.text("missing.dates");
                    }
                    boolean isNamed = attesterVerdict.getValue().isFine()
                            && schemaVerdict.getValue().isFine();
                    return isAttested.getValue() && !isNamed ? Words.text("missing.attester") : "";
                },
                timing,
                isAttested,
                attesterVerdict,
                schemaVerdict);
    }

    void useCoinbase() {
        attester.set(new Address(Attestations.COINBASE.attester()).toString());
        schema.set(Attestations.COINBASE.schema());
    }

    /** Only while there is no obstacle. */
    RoundOptions chosen() {
        RoundOptions options = isGuarded.getValue() ? RoundOptions.GUARDED : RoundOptions.NONE;
        return isAttested.getValue()
                ? options.withAttester(
                        attesterVerdict.getValue().value().orElseThrow().hex(),
                        schemaVerdict.getValue().value().orElseThrow())
                : options;
    }

    /** Dates that suit already are left alone. */
    private void fitDates(PeriodInput period, Instant now) {
        if (isGuarded.getValue()
                && TermRules.guardedStart(period.chosenStart(), now).isPresent()) {
            period.start.set(now.truncatedTo(ChronoUnit.HOURS).plus(Duration.ofDays(DAYS_TO_START)));
            period.startsLater.set(true);
            period.runFor(DAYS_OPEN);
        }
    }

    private Verdict<Boolean> judge(Optional<Instant> start, Instant now) {
        if (!isGuarded.getValue()) {
            return Verdict.waiting("");
        }
        return Verdict.unless(
                TermRules.guardedStart(start, now),
                true,
                Words.text("newRound.entriesClose", start.orElse(now).minus(QuadraticFundOptions.NOTICE)));
    }
}
