package groundswell.app.ui.payments;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Status;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Explorer;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.payments.TransactionsViewModel.Row;
import groundswell.app.words.Words;
import groundswell.wallet.tx.Transaction;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Every transaction that this data folder signed for the account, newest first. */
public final class TransactionsPanel {
    private static final int HASH_DIGITS = 10;

    private TransactionsPanel() {}

    /** With no sheet to ask on, it does not offer to stop waiting for a browser wallet. */
    public static Node of(Services services, Scope scope) {
        return of(services, scope, Optional.empty());
    }

    public static Node of(Services services, Scope scope, Optional<Sheets> sheets) {
        TransactionsViewModel model = new TransactionsViewModel(
                services.live(),
                services.dialogs(),
                services.outbox(),
                services.session().chain(),
                scope);
        Explorer explorer = new Explorer(services);
        return named(
                "transactions",
                titledPanel(
                        "transactions",
                        Parts.notice(Feather.ALERT_TRIANGLE, Tone.WARNING, model.damaged()),
                        Lists.of(
                                "transactions",
                                model.rows,
                                model.status(),
                                shown -> tile(model, sheets, explorer, shown))));
    }

    private static Node tile(TransactionsViewModel model, Optional<Sheets> sheets, Explorer explorer, Row shown) {
        Transaction tx = shown.transaction();
        String facts = tx.fate().isMined()
                ? Words.text(
                        "transactions.mined",
                        tx.signedAt(),
                        Words.amounts().roughly(tx.fate().fee()))
                : Words.text("transactions.signed", tx.signedAt());
        HBox hash = Parts.linked(
                Parts.copyable(tx.hash().substring(0, HASH_DIGITS) + "…", tx.hash()), explorer.transaction(tx.hash()));
        styled(hash.getChildren().get(0), "muted", "small");
        VBox text = column(
                0,
                paragraph(tx.title(), "strong"),
                row(
                        0.5,
                        label(facts, "muted", "small"),
                        tx.isExternal() && !tx.fate().isMined()
                                ? label(Words.text("transactions.inBrowser"), "muted", "small")
                                : hash));
        if (!shown.remark().isEmpty()) {
            text.getChildren().add(paragraph(shown.remark(), "small"));
        }
        HBox tile = styled(row(1, filling(text)), "tile");
        if (shown.canSpeedUp()) {
            tile.getChildren()
                    .add(button("transactions.speedUp", Feather.ZAP, () -> model.speedUp(shown), Styles.SMALL));
        }
        if (shown.canCancel()) {
            tile.getChildren().add(button("transactions.cancel", () -> model.cancel(shown), Styles.SMALL));
        }
        if (shown.isInWallet() && sheets.isPresent()) {
            tile.getChildren()
                    .add(button("transactions.stopWaiting", () -> askToStop(model, sheets.get(), shown), Styles.SMALL));
        }
        Label badge = Parts.badge(Words.text("transactions.status", shown.status()), tone(shown.status()));
        badge.setTooltip(new Tooltip(Words.text("transactions.meaning", shown.status())));
        tile.getChildren().add(badge);
        return tile;
    }

    private static void askToStop(TransactionsViewModel model, Sheets sheets, Row shown) {
        sheets.show(scope -> sheets.form(
                "stopWaiting",
                mainButton("stopWaiting.confirm", () -> {
                    sheets.close();
                    model.stopWaiting(shown);
                }),
                paragraph(shown.transaction().title(), "strong"),
                paragraph(Words.text("stopWaiting.text"))));
    }

    private static Tone tone(Status status) {
        return switch (status) {
            case PENDING, UNKNOWN -> Tone.WARNING;
            case CONFIRMED, FINAL -> Tone.SUCCESS;
            case FAILED -> Tone.DANGER;
            case REPLACED, DROPPED -> Tone.NEUTRAL;
        };
    }
}
