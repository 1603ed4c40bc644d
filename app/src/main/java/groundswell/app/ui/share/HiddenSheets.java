package groundswell.app.ui.share;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Campaign;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Hidden;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The sheets for hiding something, and for showing it again. */
public final class HiddenSheets {
    private HiddenSheets() {}

    /** Opens the list of all that is hidden. It takes no room while nothing is. */
    public static Button opener(Services services, Scope scope, Sheets sheets) {
        ObservableValue<Integer> count = scope.derive(
                () -> campaigns(services).size() + services.hidden().creators().size(),
                services.hidden().choices(),
                services.live().snapshot());
        Button opener = button("hidden.list", Feather.EYE_OFF, () -> showAll(services, sheets), Styles.FLAT);
        opener.textProperty().bind(count.map(some -> Words.text("hidden.list", some)));
        return shownWhile(count.map(some -> some > 0), opener);
    }

    static void ask(Services services, Sheets sheets, Optional<Campaign> campaign, Address creator) {
        VBox choices = column(1);
        campaign.ifPresent(present -> choices.getChildren()
                .add(choice(present.title(), Words.text("hidden.one"), button("hidden.campaign", () -> {
                    sheets.close();
                    services.hidden().set(present, true);
                }))));
        // A classic contract forgets who made a cancelled campaign.
        if (!creator.equals(Address.ZERO)) {
            choices.getChildren()
                    .add(choice(
                            services.live().nameOf(creator), Words.text("hidden.all"), button("hidden.creator", () -> {
                                sheets.close();
                                services.hidden().set(creator, true);
                            })));
        }
        sheets.show(scope -> Sheets.layout(
                paragraph(Words.text("hidden.ask")),
                column(2, paragraph(Words.text("hidden.text"), "muted"), choices),
                button("common.cancel", sheets::close)));
    }

    private static void showAll(Services services, Sheets sheets) {
        Hidden hidden = services.hidden();
        sheets.show(scope -> {
            VBox rows = named("hidden-rows", column(1));
            scope.watch(
                    () -> {
                        rows.getChildren().clear();
                        campaigns(services)
                                .forEach(campaign -> rows.getChildren()
                                        .add(undo(
                                                campaign.title(),
                                                Words.text("hidden.one"),
                                                () -> hidden.set(campaign, false))));
                        hidden.creators()
                                .forEach(creator -> rows.getChildren()
                                        .add(undo(
                                                services.live().nameOf(creator),
                                                Words.text("hidden.all"),
                                                () -> hidden.set(creator, false))));
                        if (rows.getChildren().isEmpty()) {
                            rows.getChildren().add(paragraph(Words.text("hidden.none"), "muted"));
                        }
                    },
                    hidden.choices());
            return Sheets.layout(paragraph(Words.text("hidden.title")), rows, button("common.close", sheets::close));
        });
    }

    private static List<Campaign> campaigns(Services services) {
        return services.live().campaigns().stream()
                .filter(services.hidden()::has)
                .toList();
    }

    private static Node undo(String name, String what, Runnable action) {
        Button undo = button("hidden.undo", action);
        undo.setAccessibleText(undo.getText() + ", " + name);
        return choice(name, what, undo);
    }

    private static Node choice(String name, String what, Button button) {
        return styled(row(2, filling(column(0, label(name, "strong"), label(what, "muted", "small"))), button), "tile");
    }
}
