package groundswell.app.ui.frame;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.spacer;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.tint;
import static groundswell.app.ui.controls.Nodes.whole;
import static groundswell.app.ui.controls.Nodes.wide;

import atlantafx.base.theme.Styles;
import groundswell.app.session.Account;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;

/** Where the window is connected, and as whom. */
final class TopBar {
    private final TopBarViewModel model;

    TopBar(TopBarViewModel model) {
        this.model = model;
    }

    Node root() {
        Label liveness = named("liveness", Parts.badge("", Tone.SUCCESS));
        model.trouble().subscribe(trouble -> {
            liveness.setText(Words.text(trouble.isEmpty() ? "top.live" : "top.stale"));
            tint(liveness, trouble.isEmpty() ? Tone.SUCCESS : Tone.WARNING);
        });
        Node pending = listing(
                row(1),
                model.pending().map(count -> count == 0 ? List.<Integer>of() : List.of(count)),
                count -> row(1, Parts.spinner(), label(Words.text("top.pending", count), "muted")));
        Node bar = styled(
                row(
                        1.5,
                        icon(Feather.GLOBE, "muted"),
                        label(model.network(), "strong"),
                        liveness,
                        spacer(),
                        pending,
                        named("balances", label(model.balances(), "muted")),
                        accountButton()),
                "top-bar");
        return column(0, bar, styled(Parts.notice(Feather.WIFI_OFF, Tone.WARNING, model.trouble()), "banner"));
    }

    private Button accountButton() {
        Button button = whole(named("account", styled(new Button(), "account-button")));
        model.account().subscribe(account -> {
            button.setGraphic(account.<Node>map(present -> row(
                            1, Parts.avatar(present.address(), 10), label(present.name()), icon(Feather.CHEVRON_DOWN)))
                    .orElseGet(() -> label(Words.text("top.noAccount"))));
            button.setAccessibleText(account.map(Account::name).orElseGet(() -> Words.text("top.noAccount")));
            button.setOnAction(event -> account.ifPresentOrElse(present -> showAccounts(button), model::openWallet));
        });
        return button;
    }

    private void showAccounts(Node owner) {
        VBox list = styled(column(0.25), "account-list");
        PopOver popOver = new PopOver(list);
        for (Account account : model.accounts()) {
            Button entry = styled(wide(new Button()), "entry");
            entry.setGraphic(row(
                    1.5,
                    Parts.avatar(account.address(), 12),
                    column(0, label(account.name()), label(account.address().brief(), "muted", "small"))));
            entry.setAccessibleText(account.name());
            entry.setOnAction(event -> {
                popOver.hide();
                model.actAs(account);
            });
            list.getChildren().add(entry);
        }
        list.getChildren()
                .add(wide(button(
                        "top.wallet",
                        () -> {
                            popOver.hide();
                            model.openWallet();
                        },
                        Styles.FLAT,
                        Styles.ACCENT)));
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowLocation(PopOver.ArrowLocation.TOP_RIGHT);
        popOver.show(owner);
    }
}
