package groundswell.app.ui.settings;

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
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;

import atlantafx.base.theme.Styles;
import groundswell.app.session.Network;
import groundswell.app.session.Networks;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.settings.NetworksViewModel.Row;
import groundswell.app.words.Words;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The list of networks, and the sheet that adds one. */
final class NetworksPanel {
    private final Services services;
    private final Sheets sheets;
    private final Networks networks;
    private final NetworksViewModel model;

    NetworksPanel(Services services, Sheets sheets) {
        this.services = services;
        this.sheets = sheets;
        this.networks = new Networks(services.session().folder());
        this.model = new NetworksViewModel(
                services.live(),
                services.dialogs(),
                services.host(),
                networks,
                services.session().network());
    }

    Node root() {
        return titledPanel(
                "networks.title",
                named("networks", listing(column(1), model.rows(), this::network)),
                paragraph(model.obstacle(), "remark"),
                button("networks.add", Feather.PLUS, this::askToAdd));
    }

    private Node network(Row row) {
        VBox text = column(0, label(row.title(), "strong"), paragraph(row.detail(), "muted", "small"));
        services.session()
                .devnet()
                .filter(devnet -> row.current())
                .ifPresent(devnet ->
                        text.getChildren().add(styled(Parts.copyable(devnet.url(), devnet.url()), "small-facts")));
        HBox tile = styled(row(1, filling(text)), "tile");
        if (row.target() instanceof Network network) {
            if (row.removable()) {
                tile.getChildren().add(action("networks.remove", row, () -> model.remove(network)));
            }
            tile.getChildren().add(action("newNetwork.test", row, () -> model.test(network)));
        }
        tile.getChildren()
                .add(
                        row.current()
                                ? Parts.badge(Words.text("wallet.current"), Tone.ACCENT)
                                : enabledWhile(
                                        model.obstacle().map(String::isEmpty),
                                        action("networks.use", row, () -> model.use(row))));
        return tile;
    }

    private static Button action(String key, Row row, Runnable run) {
        Button button = button(key, run, Styles.SMALL);
        return named(button.getId() + "-" + row.id(), button);
    }

    private void askToAdd() {
        sheets.show(scope -> {
            NewNetworkViewModel form = new NewNetworkViewModel(services.background(), networks, scope);
            Runnable saved = () -> {
                if (scope.isOpen()) {
                    sheets.close();
                }
                model.reload();
            };
            Button test = enabledWhile(form.canTest, button("newNetwork.test", Feather.ACTIVITY, form::test));
            return sheets.form(
                    "newNetwork",
                    enabledWhile(form.canSave, mainButton("newNetwork.save", () -> form.save(saved))),
                    Fields.text("newNetwork.name", new TextField(), form.title, form.titleVerdict),
                    Fields.text("newNetwork.url", new TextField(), form.url, form.urlVerdict),
                    Fields.text("newNetwork.fallback", new TextField(), form.fallback, form.fallbackVerdict),
                    Fields.text("newNetwork.explorer", new TextField(), form.explorer, form.explorerVerdict),
                    row(2, test, filling(Fields.remark("newNetwork.result", form.result, test))));
        });
    }
}
