package groundswell.app.ui.rounds;

import groundswell.app.csv.DonorList;
import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Caps;
import groundswell.app.funding.Fund;
import groundswell.app.funding.RoundDraft;
import groundswell.app.funding.Rounds;
import groundswell.app.session.Session;
import groundswell.app.ui.input.ContractInput;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.PeriodInput;
import groundswell.app.ui.model.PitchInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.wallet.Address;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A round being set up. */
final class NewRoundViewModel {
    /** {@code unlisted} are the batches of donors that did not fit into its transaction. */
    record Created(Fund fund, long number, Address organiser, List<List<Address>> unlisted) {}

    private static final Verdict<List<Address>> EVERYBODY = Verdict.fine(List.of(), "");

    final ObjectProperty<Formula> formula = new SimpleObjectProperty<>(Formula.STANDARD);
    final StringProperty cap = new SimpleStringProperty("25");
    /** An empty list stands for everybody. */
    final ObjectProperty<Verdict<List<Address>>> donors = new SimpleObjectProperty<>(EVERYBODY);

    final ContractInput contract;
    final PitchInput pitch;
    final PeriodInput period;
    final AmountInput minGift;
    final RoundOptionsInput options;
    final ObservableValue<Verdict<Integer>> capVerdict;
    final ObservableValue<Standing> preview;
    /** What keeps the round from being created; empty if nothing does. */
    final ObservableValue<String> obstacle;

    private final Session session;
    private final Live live;
    private final Dialogs dialogs;
    private final FilePicker files;

    /** There must be a contract to create it on. */
    /** Counts the choices of donors, so that a file that is slow to read cannot undo a later one. */
    private int choices;

    NewRoundViewModel(Session session, Live live, Dialogs dialogs, FilePicker files, PitchInput pitch, Scope scope) {
        this.session = session;
        this.live = live;
        this.dialogs = dialogs;
        this.files = files;
        this.pitch = pitch;
        contract = new ContractInput(scope, live.funds(Fund.Kind.ROUNDS), live::isUnproven);
        ObservableValue<Fund> fund = contract.chosen;
        period = new PeriodInput(scope, live.now());
        minGift = new AmountInput(scope, fund.map(chosen -> Optional.of(AmountRule.forMinGift(chosen))));
        options = new RoundOptionsInput(session, live, scope, fund, period);
        scope.watch(
                () -> {
                    if (options.isAttested.getValue()) {
                        matchEverybody();
                    }
                },
                options.isAttested);
        capVerdict = scope.derive(this::readCap, cap);
        obstacle = scope.firstOf(List.of(
                live.accountObstacle(scope),
                pitch.obstacle,
                contract.obstacle,
                period.obstacle,
                options.obstacle,
                capVerdict.map(verdict -> verdict.wrong() ? Words.text("missing.cap") : ""),
                minGift.verdict().map(verdict -> verdict.wrong() ? Words.text("missing.minGift") : ""),
                donors.map(verdict -> verdict.isFine() ? "" : Words.text("missing.donors"))));
        preview = scope.derive(
                () -> Standing.atFirst(
                        period,
                        Words.text("standing.pool", fund.getValue().asset().zero()),
                        Words.text("standing.projects", 0),
                        Words.text("standing.donors", 0)),
                fund,
                period.countdown);
    }

    /** False also while a file is being read or was refused, since the organiser then wants a list. */
    ObservableValue<Boolean> matchesEverybody() {
        return donors.map(EVERYBODY::equals);
    }

    void importDonors() {
        files.open(Words.text("newRound.import")).ifPresent(file -> {
            donors.set(Verdict.waiting(Words.text("common.loading")));
            int asked = ++choices;
            Consumer<Verdict<List<Address>>> show = read -> {
                if (asked == choices) {
                    donors.set(read);
                }
            };
            live.background()
                    .fetch(
                            () -> DonorList.read(file, session::resolve),
                            list -> show.accept(Verdict.fine(list.donors(), describe(file, list))),
                            failure -> show.accept(Verdict.refused(failure.getMessage())));
        });
    }

    void matchEverybody() {
        choices++;
        donors.set(EVERYBODY);
    }

    void create(Consumer<Created> done) {
        if (!obstacle.getValue().isEmpty()) {
            return;
        }
        Fund chosen = contract.chosen.get();
        Address organiser = live.account().getValue().orElseThrow().address();
        RoundDraft draft = new RoundDraft(
                pitch.titleText(),
                pitch.storyText(),
                pitch.cover.cover().getValue(),
                period.chosenStart(),
                period.deadline.moment().orElseThrow(),
                formula.get(),
                capVerdict.getValue().value().orElseThrow(),
                minGift.amount().orElse(chosen.asset().zero()),
                donors.get().value().orElseThrow(),
                options.chosen());
        dialogs.review(
                draft,
                () -> session.chain().rounds().create(chosen, organiser, draft),
                receipt -> done.accept(new Created(
                        chosen,
                        Rounds.created(receipt),
                        organiser,
                        Rounds.batches(draft.donors()).stream().skip(1).toList())));
    }

    private static String describe(Path file, DonorList.Reading list) {
        String imported = Words.text(
                "newRound.imported",
                list.donors().size(),
                file.getFileName(),
                Rounds.batches(list.donors()).size());
        return Stream.concat(Stream.of(imported), list.warnings().stream()).collect(Collectors.joining("\n"));
    }

    private Verdict<Integer> readCap() {
        if (cap.get().isBlank()) {
            return Verdict.fine(Matching.NO_CAP, Words.text("newRound.cap.hint"));
        }
        return Verdict.trying(() -> {
            int millionths = Caps.parse(cap.get());
            return Verdict.fine(millionths, Words.text("newRound.cap.read", Caps.show(millionths)));
        });
    }
}
