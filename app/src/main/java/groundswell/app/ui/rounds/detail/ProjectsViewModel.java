package groundswell.app.ui.rounds.detail;

import groundswell.app.funding.Chain;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundAction;
import groundswell.app.funding.RoundOptionAction;
import groundswell.app.funding.RoundOptionProposals;
import groundswell.app.funding.Rounds;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Search;
import groundswell.app.words.Words;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.RoundPhase;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A round's admitted projects and waiting applications. They keep their order, so that none moves under a click. */
final class ProjectsViewModel {
    private static final int FIRST_ROWS = 20;

    /** The one thing that the viewer can do with a project now. */
    enum Choice {
        NOTHING,
        ADD,
        ADDED,
        ADMIT,
        PAY_OUT
    }

    /** {@code match} and its caption are empty for an application. */
    record Row(
            Project project,
            String gifts,
            String note,
            String match,
            String matchCaption,
            Choice choice,
            boolean mayReject) {}

    final StringProperty search = new SimpleStringProperty("");
    final Paged<Row> admitted;
    final Paged<Row> waiting;
    final ObservableValue<Boolean> canAdmitAll;

    /** How many applications without a title the organiser can reject at once. */
    final ObservableValue<Integer> rejectable;

    private final Live live;
    private final Dialogs dialogs;
    private final Rounds rounds;
    private final RoundOptionProposals options;
    private final RoundViewModel page;
    private final GiftBasketViewModel basket;

    ProjectsViewModel(
            Live live, Dialogs dialogs, Chain chain, Scope scope, RoundViewModel page, GiftBasketViewModel basket) {
        this.live = live;
        this.dialogs = dialogs;
        this.rounds = chain.rounds();
        this.options = new RoundOptionProposals(chain);
        this.page = page;
        this.basket = basket;
        ObservableValue<?> phase = scope.derive(
                () -> List.of(
                        page.round.getValue().phase(now()),
                        RoundAction.ADMIT.fits(page.round.getValue(), now()),
                        page.round.getValue().isInReview(now())),
                page.round,
                live.now());
        rejectable = scope.derive(
                () -> RoundOptionAction.REJECT.isOpen(page.round.getValue(), now())
                        ? untitled().size()
                        : 0,
                page.reading,
                phase);
        admitted = new Paged<>(
                scope,
                FIRST_ROWS,
                () -> page.reading.getValue().stream()
                        .flatMap(reading -> reading.standings().rows().stream())
                        .filter(row -> Search.finds(search.get(), row.project().title()))
                        .map(row -> describe(row.project(), row.match())),
                page.reading,
                search,
                phase,
                basket.projects());
        waiting = new Paged<>(
                scope, FIRST_ROWS, () -> applications().map(this::describe), page.reading, phase, live.nameChanges());
        canAdmitAll = scope.derive(
                () -> RoundAction.ADMIT.isOpen(page.round.getValue(), now())
                        && applications()
                                        .filter(project -> !project.isUntitled())
                                        .count()
                                > 1,
                page.reading,
                phase);
    }

    void choose(Row row) {
        Project project = row.project();
        Round round = project.round();
        switch (row.choice()) {
            case ADD -> basket.add(project);
            case ADMIT -> admit(List.of(project.number()));
            case PAY_OUT -> dialogs.review(round.id(), () -> rounds.payOut(round, project.number()), receipt -> {});
            case ADDED, NOTHING -> {}
        }
    }

    /** The review lists each one. */
    void admitAll() {
        admit(applications()
                .filter(project -> !project.isUntitled())
                .limit(QuadraticFund.PROJECTS_PER_CALL)
                .map(Project::number)
                .toList());
    }

    void reject(Row row) {
        reject(List.of(row.project().number()));
    }

    void rejectUntitled() {
        reject(untitled());
    }

    private void reject(List<Long> projects) {
        Round round = page.round.getValue();
        dialogs.review(round.id(), () -> options.reject(round, projects), receipt -> {});
    }

    private List<Long> untitled() {
        return applications()
                .filter(Project::isUntitled)
                .limit(QuadraticFund.PROJECTS_PER_CALL)
                .map(Project::number)
                .toList();
    }

    private void admit(List<Long> projects) {
        Round round = page.round.getValue();
        dialogs.review(round.id(), () -> rounds.admit(round, projects), receipt -> {});
    }

    private Stream<Project> applications() {
        return page.reading.getValue().stream().flatMap(reading -> reading.lineup().waiting().stream());
    }

    private Row describe(Project application) {
        return new Row(
                application,
                Words.text("project.applicant", live.nameOf(application.applicant())),
                "",
                "",
                "",
                RoundAction.ADMIT.isOpen(application.round(), now()) ? Choice.ADMIT : Choice.NOTHING,
                RoundOptionAction.REJECT.isOpen(application.round(), now()));
    }

    private Row describe(Project project, Amount match) {
        Round round = project.round();
        RoundPhase phase = round.phase(now());
        Choice choice = Choice.NOTHING;
        if (RoundAction.GIVE.isOpen(round, now())) {
            choice = basket.projects().getValue().contains(project.number()) ? Choice.ADDED : Choice.ADD;
        } else if (RoundAction.obstacleToPayOut(project, now()).isEmpty()
                && !project.payout().equals(round.viewer())) {
            choice = Choice.PAY_OUT;
        }
        String caption = phase.isBeforeEnd() ? "live" : "final";
        if (project.isWithheld()) {
            caption = "withheld";
        } else if (round.isInReview(now())) {
            caption = "inReview";
        } else if (project.state().collected()) {
            caption = "collected";
        } else if (round.largestMatch()
                .filter(cap -> !cap.isZero() && !cap.exceeds(match))
                .isPresent()) {
            caption = "capped";
        }
        return new Row(
                project,
                Words.text("project.gifts", project.donated(), project.donors()),
                note(project, match, phase),
                Words.amounts().brief(match),
                Words.text("project.match." + caption),
                choice,
                false);
    }

    private static String note(Project project, Amount match, RoundPhase phase) {
        if (project.isWithheld()) {
            return Words.text("project.withheld", project.reason());
        }
        if (!project.mine().isZero()) {
            return Words.text("call.gave", project.mine());
        }
        boolean tooFewDonors = match.isZero()
                && project.donors() > 0
                && phase != RoundPhase.CANCELLED
                && !project.state().tally().attractsMatch(project.round().formula());
        if (tooFewDonors) {
            return Words.text("project.tooFewDonors");
        }
        return project.isViewersOwn() ? Words.text("project.own") : "";
    }

    private Instant now() {
        return live.now().getValue();
    }
}
