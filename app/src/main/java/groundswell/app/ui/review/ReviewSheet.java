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

import groundswell.app.funding.Proposal;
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
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.PasswordField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows what leaves and what arrives, to whom, the fee and the simulated outcome. */
public final class ReviewSheet {
    private final ReviewViewModel model;

    private ReviewSheet(ReviewViewModel model) {
        this.model = model;
    }

    public static void show(
            Services services, Sheets sheets, Object subject, Supplier<Proposal> prepare, Consumer<Receipt> confirmed) {
        sheets.show(scope -> {
            Consumer<Receipt> finish = receipt -> {
                if (scope.isOpen()) {
                    sheets.close();
                }
                confirmed.accept(receipt);
            };
            return new ReviewSheet(new ReviewViewModel(services, scope, subject, prepare, finish)).build(sheets);
        });
    }

    public static void showAll(
            Services services, Sheets sheets, Object subject, Supplier<List<Proposal>> prepare, Runnable confirmed) {
        show(services, sheets, subject, () -> prepare.get().get(0), receipt -> confirmed.run());
    }

    private Node build(Sheets sheets) {
        Button cancel = button("review.cancel", sheets::close);
        cancel.textProperty()
                .bind(model.stage()
                        .map(stage -> Words.text(
                                switch (stage) {
                                    case SENDING -> "review.hide";
                                    case STOPPED -> "common.close";
                                    default -> "review.cancel";
                                })));
        Button confirm = mainButton("review.confirm", model::confirm);
        enabledWhile(model.stage().map(stage -> stage == Stage.READY), confirm);
        shownWhile(model.stage().map(stage -> stage != Stage.STOPPED), confirm);
        Node waiting = shownWhile(
                model.progress().map(text -> !text.isEmpty()),
                filling(row(1, Parts.spinner(), paragraph(model.progress(), "muted", "small"))));
        VBox proposal =
                listing(column(0), model.proposal().map(found -> found.stream().toList()), this::describe);
        return Sheets.layout(
                paragraph(
                        model.proposal().map(found -> found.map(Proposal::title).orElse(Words.text("review.title")))),
                column(
                        2,
                        named("review-problem", notice(Feather.ALERT_TRIANGLE, Tone.DANGER, model.problem())),
                        proposal),
                waiting,
                cancel,
                confirm);
    }

    private Node describe(Proposal proposal) {
        Plan plan = proposal.plan();
        VBox all = column(2);
        if (!model.moneyWarning().isEmpty()) {
            all.getChildren().add(notice(Feather.ALERT_TRIANGLE, Tone.DANGER, paragraph(model.moneyWarning())));
        }
        proposal.transfer().ifPresent(transfer -> all.getChildren().add(transfer(transfer, proposal)));
        String outcome =
                Words.text(plan.fullySimulated() ? "review.simulated" : "review.unsimulated", proposal.outcome());
        all.getChildren()
                .addAll(
                        shownWhile(
                                model.stage().map(stage -> stage != Stage.STOPPED),
                                plan.fullySimulated()
                                        ? notice(Feather.CHECK_CIRCLE, Tone.SUCCESS, paragraph(outcome))
                                        : notice(Feather.INFO, Tone.WARNING, paragraph(outcome))),
                        facts(proposal));
        if (model.needsPassword(proposal)) {
            PasswordField password = Fields.bound("review.password", new PasswordField(), model.password());
            password.setOnAction(event -> model.confirm());
            Platform.runLater(password::requestFocus);
            all.getChildren().add(Fields.labelled("review.password", password));
        }
        return all;
    }

    private Node transfer(Proposal.Transfer transfer, Proposal proposal) {
        Address me = proposal.plan().from();
        String direction = transfer.from().equals(me) ? "pay" : transfer.to().equals(me) ? "receive" : "pass";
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

    private Node facts(Proposal proposal) {
        Plan plan = proposal.plan();
        AmountFormat format = Words.amounts();
        VBox facts = styled(column(1), "small-facts");
        proposal.details().forEach(detail -> facts.getChildren().add(fact(detail.label(), detail.value())));
        if (proposal.transfer()
                .filter(transfer ->
                        transfer.from().equals(plan.from()) || transfer.to().equals(plan.from()))
                .isEmpty()) {
            proposal.contract()
                    .ifPresent(contract ->
                            facts.getChildren().add(fact(Words.text("review.contract"), contract.toString())));
        }
        facts.getChildren()
                .addAll(
                        fact(Words.text("review.account"), plan.from().toString()),
                        fact(Words.text("review.network"), model.network()),
                        fact(
                                Words.text("review.fee"),
                                Words.text(
                                        "review.fee.range",
                                        format.roughly(plan.likelyFee()),
                                        format.roughly(plan.highestFee()))),
                        named("review-steps", fact(Words.text("review.steps"), steps(proposal))));
        return facts;
    }

    private static String steps(Proposal proposal) {
        List<Step> steps = proposal.plan().steps();
        if (steps.size() == 1) {
            return steps.get(0).kind() == Step.Kind.ACT
                    ? Words.text("review.oneStep")
                    : proposal.describe(steps.get(0));
        }
        StringBuilder text = new StringBuilder(Words.text("review.severalSteps", steps.size()));
        for (int i = 0; i < steps.size(); i++) {
            text.append('\n').append(Words.text("review.step", i + 1, proposal.describe(steps.get(i))));
        }
        return text.toString();
    }
}
