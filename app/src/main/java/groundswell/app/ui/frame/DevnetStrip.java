package groundswell.app.ui.frame;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.controls.ToggleSwitch;
import atlantafx.base.theme.Styles;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.time.Duration;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The presenter's controls, along the bottom of the window. */
final class DevnetStrip {
    private static final List<Duration> SKIPS =
            List.of(Duration.ofHours(1), Duration.ofDays(1), Duration.ofDays(7), Duration.ofDays(30));

    private final Services services;
    private final DevnetViewModel model;
    private final Sheets sheets;

    DevnetStrip(Services services, Scope scope, Sheets sheets) {
        this.services = services;
        this.model = new DevnetViewModel(services.session(), services.live(), services.dialogs(), scope);
        this.sheets = sheets;
    }

    Node root() {
        ToggleSwitch crowd = named("devnet-crowd", new ToggleSwitch());
        crowd.setAccessibleText(Words.text("devnet.crowd"));
        // The switch's own label takes no clicks.
        Label crowdLabel = whole(label(Words.text("devnet.crowd"), "small"));
        crowdLabel.setOnMouseClicked(event -> crowd.fire());
        crowd.selectedProperty().bindBidirectional(model.crowd());
        Node controls = enabledWhile(
                model.work().map(String::isEmpty),
                row(
                        1,
                        people(),
                        skips(),
                        button("devnet.money", Feather.DOLLAR_SIGN, model::giveTestMoney, Styles.SMALL),
                        button("devnet.reset", Feather.ROTATE_CCW, this::askToReset, Styles.SMALL),
                        crowd,
                        crowdLabel));
        Label clock = label(model.clock(), "muted", "small");
        clock.setGraphic(icon(Feather.CLOCK));
        StackPane status = filling(new StackPane(
                shownWhile(model.work().map(String::isEmpty), clock), label(model.work(), "strong", "small")));
        status.setAlignment(Pos.CENTER_RIGHT);
        return styled(
                row(1.5, whole(label(Words.text("devnet.label"), "devnet-label")), controls, status), "devnet-strip");
    }

    private Node people() {
        MenuButton menu = menu("devnet.person", Feather.USERS);
        model.people().subscribe(people -> menu.getItems().setAll(AccountMenuItems.of(people, model::actAs)));
        return menu;
    }

    private Node skips() {
        MenuButton menu = menu("devnet.skip", Feather.FAST_FORWARD);
        for (Duration span : SKIPS) {
            MenuItem item = new MenuItem(Words.text("devnet.skip.by", span.toDays()));
            item.setOnAction(event -> model.skip(span));
            menu.getItems().add(item);
        }
        return menu;
    }

    private static MenuButton menu(String key, Ikon ikon) {
        MenuButton menu = whole(styled(new MenuButton(Words.text(key), icon(ikon)), Styles.SMALL));
        menu.setPopupSide(Side.TOP);
        return named(key.replace('.', '-'), menu);
    }

    private void askToReset() {
        BooleanProperty withSamples = new SimpleBooleanProperty(true);
        Runnable reset = () -> {
            sheets.close();
            services.place().set(Place.Section.CAMPAIGNS);
            model.reset(withSamples.get());
        };
        sheets.show(scope -> sheets.form(
                "reset",
                button("reset.confirm", reset, Styles.DANGER),
                paragraph(Words.text("reset.text")),
                Fields.option("reset.samples", withSamples)));
    }
}
