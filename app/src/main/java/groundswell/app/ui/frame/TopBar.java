package groundswell.app.ui.frame;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.tint;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.kordamp.ikonli.feather.Feather;

/** Where the window is connected, and as whom. */
record TopBar(Services services, TopBarViewModel model) {
    Node root(Node news) {
        Label liveness = named("liveness", Parts.badge("", Tone.SUCCESS));
        model.trouble.subscribe(trouble -> {
            liveness.setText(Words.text(trouble.isEmpty() ? "top.live" : "top.stale"));
            tint(liveness, trouble.isEmpty() ? Tone.SUCCESS : Tone.WARNING);
        });
        Node pending = listing(
                row(1),
                model.pending.map(count -> count == 0 ? List.<Integer>of() : List.of(count)),
                count -> row(1, Parts.spinner(), label(Words.text("top.pending", count), "muted")));
        Button network = styled(new Button(services.session().networkName(), icon(Feather.GLOBE)), Styles.FLAT, "link");
        network.setMnemonicParsing(false);
        network.setOnAction(event -> services.place().set(Place.Section.SETTINGS));
        Node warning = Parts.notice(
                Feather.ALERT_TRIANGLE,
                Tone.DANGER,
                new SimpleStringProperty(services.session().moneyWarning()));
        Node bar = styled(
                row(
                        1.5,
                        network,
                        liveness,
                        news,
                        pending,
                        named("balances", label(model.balances, "muted")),
                        shownWhile(model.anyUnlocked(), Parts.iconButton("top.lock", Feather.UNLOCK, model::lock)),
                        accountButton()),
                "top-bar");
        IdleInputListener.follow(bar, model.idleLock());
        bar.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::focusedProperty)
                .subscribe((before, focused) -> {
                    if (Boolean.FALSE.equals(before) && Boolean.TRUE.equals(focused)) {
                        model.reloadAccounts();
                    }
                });
        return column(
                0,
                bar,
                named("money-warning", styled(warning, "banner")),
                styled(Parts.notice(Feather.WIFI_OFF, Tone.WARNING, model.trouble), "banner"));
    }

    private Node accountButton() {
        MenuButton menu = whole(named("account", styled(new MenuButton(), "account-button")));
        menu.setMnemonicParsing(false);
        model.account().subscribe(account -> {
            menu.setText(account.map(AccountMenuItems::title).orElseGet(() -> Words.text("top.noAccount")));
            menu.setGraphic(account.<Node>map(present -> Parts.avatar(present.address(), 10))
                    .orElseGet(() -> icon(Feather.USER)));
        });
        MenuItem wallet = new MenuItem(Words.text("top.wallet"));
        wallet.setOnAction(event -> services.place().set(Place.Section.WALLET));
        model.accounts().subscribe(accounts -> {
            menu.getItems().setAll(AccountMenuItems.of(accounts, model::actAs));
            menu.getItems().add(wallet);
        });
        return menu;
    }
}
