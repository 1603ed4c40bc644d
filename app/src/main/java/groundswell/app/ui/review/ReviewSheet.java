package groundswell.app.ui.review;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Parts.fact;
import static groundswell.app.ui.controls.Parts.notice;

import groundswell.app.funding.BalanceChange;
import groundswell.app.funding.Proposal;
import groundswell.app.session.Session;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.review.ReviewViewModel.Stage;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.AmountFormat;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.PasswordField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows what leaves and what arrives, to whom, the fee and the simulated outcome. */
public final class ReviewSheet {
    private final ReviewViewModel model;
    private final Session session;

    private ReviewSheet(ReviewViewModel model, Session session) {
        this.model = model;
        this.session = session;
    }

    public static void show(
            Services services, Sheets sheets, Object subject, Supplier<Proposal> prepare, Consumer<Receipt> confirmed) {
        open(services, sheets, subject, () -> List.of(prepare.get()), confirmed);
    }

    public static void showAll(
            Services services, Sheets sheets, Object subject, Supplier<List<Proposal>> prepare, Runnable confirmed) {
        open(services, sheets, subject, prepare, last -> confirmed.run());
    }

    private static void open(
            Services services,
            Sheets sheets,
            Object subject,
            Supplier<List<Proposal>> prepare,
            Consumer<Receipt> confirmed) {
        sheets.show(scope -> {
            Consumer<Receipt> finish = receipt -> {
                if (scope.isOpen()) {
                    sheets.close();
                }
                confirmed.accept(receipt);
            };
            Session session = services.session();
            ReviewSubmitter submitter = new ReviewSubmitter(
                    session,
                    prepare,
                    () -> services.background().publish(services.outbox()::refreshPending),
                    services.live()::catchUp);
            ReviewViewModel model = new ReviewViewModel(
                    services.live(), session.accounts(), services.dialogs(), submitter, scope, subject, finish);
            return new ReviewSheet(model, session).build(sheets);
        });
    }

    private Node build(Sheets sheets) {
        Button cancel = button("review.cancel", sheets::close);
        cancel.textProperty()
                .bind(model.stage()
                        .map(stage -> Words.text(
                                switch (stage) {
                                    case SENDING -> "review.hide";
                                    case STOPPED -> "common.close";
                                    default -> model.replaces() ? "review.leaveWaiting" : "review.cancel";
                                })));
        Button confirm = mainButton("review.confirm", model::confirm);
        confirm.textProperty()
                .bind(model.goesOnInBrowser()
                        .map(elsewhere -> Words.text(elsewhere ? "review.confirm.inBrowser" : "review.confirm")));
        enabledWhile(model.stage().map(stage -> stage == Stage.READY), confirm);
        shownWhile(model.stage().map(stage -> stage != Stage.STOPPED), confirm);
        Node waiting = shownWhile(
                model.progress().map(text -> !text.isEmpty()),
                filling(row(1, Parts.spinner(), paragraph(model.progress(), "muted", "small"))));
        VBox proposal =
                listing(column(0), model.review().map(found -> found.stream().toList()), this::describe);
        VBox sheet = Sheets.layout(
                paragraph(model.review().map(found -> found.map(Review::title).orElse(Words.text("review.title")))),
                column(
                        2,
                        named("review-problem", notice(Feather.ALERT_TRIANGLE, Tone.DANGER, model.problem())),
                        proposal),
                waiting,
                cancel,
                confirm);
        sheet.getChildren().add(sheet.getChildren().size() - 1, password());
        return sheet;
    }

    private Node describe(Review review) {
        VBox all = column(2);
        if (!session.moneyWarning().isEmpty()) {
            all.getChildren().add(notice(Feather.ALERT_TRIANGLE, Tone.DANGER, paragraph(session.moneyWarning())));
        }
        review.proposals().stream()
                .flatMap(proposal -> proposal.details().stream())
                .filter(Proposal.Detail::isCaution)
                .distinct()
                .forEach(caution -> all.getChildren()
                        .add(named(
                                "review-caution",
                                notice(Feather.ALERT_TRIANGLE, Tone.WARNING, paragraph(caution.value())))));
        for (Proposal proposal : review.proposals()) {
            if (review.isSingle()) {
                proposal.transfer().ifPresent(transfer -> all.getChildren().add(transfer(transfer, proposal)));
            } else {
                all.getChildren().add(oneOfSeveral(proposal));
            }
        }
        all.getChildren()
                .addAll(shownWhile(model.stage().map(stage -> stage != Stage.STOPPED), outcome(review)), facts(review));
        return all;
    }

    /** Outside the part that scrolls, so that it is in view on a small screen. */
    private Node password() {
        PasswordField field = Fields.bound("review.password", new PasswordField(), model.password());
        field.setOnAction(event -> model.confirm());
        ObservableValue<Boolean> asked =
                model.stage().flatMap(stage -> model.needsPassword().map(needed -> needed && stage == Stage.READY));
        Node labelled = shownWhile(asked, styled(Fields.labelled("review.password", field), "sheet-pinned"));
        labelled.visibleProperty().subscribe(visible -> {
            if (visible) {
                Platform.runLater(field::requestFocus);
            }
        });
        return labelled;
    }

    private static Node outcome(Review review) {
        Proposal first = review.proposals().get(0);
        String outcome = review.isSingle() ? first.outcome() : Words.text("review.several.outcome");
        Plan.Simulation least = review.proposals().stream()
                .map(proposal -> proposal.plan().simulation())
                .filter(simulation -> simulation != Plan.Simulation.WHOLE)
                .findFirst()
                .orElse(Plan.Simulation.WHOLE);
        return switch (least) {
            case WHOLE ->
                notice(Feather.CHECK_CIRCLE, Tone.SUCCESS, paragraph(Words.text("review.simulated", outcome)));
            case ALL_BUT_LAST ->
                notice(Feather.INFO, Tone.WARNING, paragraph(Words.text("review.unsimulated", outcome)));
            case WITHOUT_EARLIER ->
                notice(Feather.INFO, Tone.WARNING, paragraph(Words.text("review.simulatedAlone", outcome)));
            case NONE -> notice(Feather.INFO, Tone.ACCENT, paragraph(outcome));
        };
    }

    private Node oneOfSeveral(Proposal proposal) {
        VBox facts = styled(column(0.5), "small-facts");
        proposal.transfer().ifPresent(transfer -> {
            String direction = direction(transfer, proposal);
            Address other = direction.equals("receive") ? transfer.from() : transfer.to();
            facts.getChildren()
                    .addAll(
                            fact(
                                    Words.text("review." + direction),
                                    label(Words.text("review." + direction + ".amount", transfer.amount()), "strong")),
                            fact(
                                    Words.text(direction.equals("receive") ? "review.from" : "review.to"),
                                    other.toString()));
        });
        facts.getChildren().addAll(details(proposal));
        return styled(column(1, paragraph(proposal.title(), "strong"), facts), "tile");
    }

    private static String direction(Proposal.Transfer transfer, Proposal proposal) {
        Address me = proposal.plan().from();
        return transfer.from().equals(me) ? "pay" : transfer.to().equals(me) ? "receive" : "pass";
    }

    private Node transfer(Proposal.Transfer transfer, Proposal proposal) {
        String direction = direction(transfer, proposal);
        Address other = direction.equals("receive") ? transfer.from() : transfer.to();
        return styled(
                column(
                        0.25,
                        label(Words.text("review." + direction), "muted", "small"),
                        named(
                                "review-amount",
                                paragraph(
                                        Words.text("review." + direction + ".amount", transfer.amount()),
                                        "figure",
                                        direction)),
                        label(Words.text("review." + direction + ".other", model.nameOf(other, proposal))),
                        label(other.toString(), "muted", "small")),
                "transfer");
    }

    private static List<Node> details(Proposal proposal) {
        List<Node> facts = new ArrayList<>();
        proposal.details().stream()
                .filter(detail -> !detail.isCaution())
                .forEach(detail -> facts.add(fact(detail.label(), detail.value())));
        if (proposal.transfer()
                .filter(transfer -> !direction(transfer, proposal).equals("pass"))
                .isEmpty()) {
            proposal.contract()
                    .ifPresent(contract -> facts.add(fact(Words.text("review.contract"), contract.toString())));
        }
        return facts;
    }

    private Node facts(Review review) {
        AmountFormat format = Words.amounts();
        VBox facts = styled(column(1), "small-facts");
        if (review.isSingle()) {
            facts.getChildren().addAll(details(review.proposals().get(0)));
        }
        if (!review.changes().isEmpty()) {
            String changes =
                    review.changes().stream().map(BalanceChange::inWords).collect(Collectors.joining("\n"));
            facts.getChildren().add(named("review-balances", fact(Words.text("review.balances"), changes)));
        }
        facts.getChildren()
                .addAll(
                        fact(Words.text("review.account"), review.signer().toString()),
                        fact(Words.text("review.network"), session.networkName()),
                        fact(
                                Words.text("review.fee"),
                                Words.text(
                                        model.goesOnInBrowser().getValue()
                                                ? "review.fee.inBrowser"
                                                : "review.fee.range",
                                        format.roughly(Proposal.fee(review.proposals(), Plan::likelyFee)),
                                        format.roughly(Proposal.fee(review.proposals(), Plan::highestFee)))),
                        named("review-steps", fact(Words.text("review.steps"), steps(review))));
        return facts;
    }

    private static String steps(Review review) {
        List<String> steps = review.steps();
        if (steps.size() == 1) {
            return review.proposals().get(0).plan().steps().get(0).kind() == Step.Kind.ACT
                    ? Words.text("review.oneStep")
                    : steps.get(0);
        }
        StringBuilder text = new StringBuilder(Words.text("review.severalSteps", steps.size()));
        for (int i = 0; i < steps.size(); i++) {
            text.append('\n').append(Words.text("review.step", i + 1, steps.get(i)));
        }
        return text.toString();
    }
}
