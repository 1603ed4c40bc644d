package groundswell.app.ui.share;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.paragraph;

import groundswell.app.funding.Fund;
import groundswell.app.session.Network;
import groundswell.app.session.ShareLink;
import groundswell.app.session.Target;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.feather.Feather;

/** Opens links that are pasted or passed to the launcher, and asks what must be asked first. */
public final class Links {
    private static final KeyCombination PASTE = new KeyCodeCombination(KeyCode.V, KeyCombination.SHORTCUT_DOWN);

    private final Services services;
    private final Sheets sheets;
    private final LinkViewModel model;

    public Links(Services services, Scope scope, Sheets sheets) {
        this.services = services;
        this.sheets = sheets;
        this.model =
                new LinkViewModel(services.session(), services.live(), services.dialogs(), scope, new LinkListener());
    }

    public void open(ShareLink link) {
        model.open(link);
    }

    /** Pasting anywhere under the node opens a link, but not in a field, and not while a sheet is open. */
    public void takeFromClipboard(Node root) {
        root.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (PASTE.match(event)
                    && !(event.getTarget() instanceof TextInputControl || event.getTarget() instanceof DatePicker)
                    && !sheets.layer().isVisible()) {
                String text = Clipboard.getSystemClipboard().getString();
                if (text != null && ShareLink.isIn(text)) {
                    event.consume();
                    model.open(text);
                }
            }
        });
    }

    /** A link that is pasted into the field opens at once, and one that is typed opens with Enter. */
    public TextField takeFrom(TextField field) {
        Runnable take = () -> {
            String text = field.getText();
            if (ShareLink.isIn(text)) {
                field.clear();
                model.open(text);
            }
        };
        field.setOnAction(event -> take.run());
        field.textProperty().subscribe((before, after) -> {
            if (!ShareLink.isIn(before) && ShareLink.isIn(after) && !after.endsWith("//")) {
                Platform.runLater(take);
            }
        });
        return field;
    }

    private final class LinkListener implements LinkViewModel.Listener {
        @Override
        public void askWhichNetwork(ShareLink link, List<Target> networks) {
            String chain = Long.toString(link.chainId());
            if (networks.isEmpty()) {
                sheets.show(scope -> sheets.form(
                        "link.unknown",
                        mainButton("link.addNetwork", closing(() -> addNetwork(link))),
                        paragraph(Words.text("link.unknown.text", chain)),
                        facts(link)));
                return;
            }
            sheets.show(scope -> {
                ObservableValue<String> obstacle = model.obstacleToSwitching(scope);
                ObjectProperty<Target> chosen = new SimpleObjectProperty<>(networks.get(0));
                Node which = networks.size() == 1
                        ? paragraph(name(chosen.get()), "strong")
                        : Fields.menu("link.network", networks, chosen, Links::name);
                return sheets.form(
                        "link.other",
                        enabledWhile(
                                obstacle.map(String::isEmpty),
                                mainButton("link.switch", closing(() -> switchTo(chosen.get(), link)))),
                        paragraph(
                                Words.text("link.other.text", services.session().networkName())),
                        column(1, Parts.fact(Words.text("link.network"), which), facts(link)),
                        Parts.notice(
                                Feather.ALERT_TRIANGLE,
                                Tone.DANGER,
                                chosen.map(target -> target instanceof Network network && network.realMoney()
                                        ? Words.text("network.realMoney")
                                        : "")),
                        paragraph(obstacle, "remark"));
            });
        }

        @Override
        public void askToConnect(ShareLink link) {
            sheets.show(scope -> sheets.form(
                    "link.contract",
                    mainButton("link.connect", closing(() -> model.connect(link))),
                    paragraph(Words.text("link.contract.text")),
                    facts(link),
                    Parts.notice(
                            Feather.ALERT_TRIANGLE, Tone.WARNING, paragraph(Words.text("link.contract.warning")))));
        }

        @Override
        public void show(ShareLink link) {
            services.place().set(Place.page(link.kind(), link.contract(), link.number()));
        }
    }

    private void addNetwork(ShareLink link) {
        services.host().openAfterSwitch(link);
        services.place().set(Place.Section.SETTINGS);
    }

    private void switchTo(Target target, ShareLink link) {
        model.remember(target, () -> {
            services.host().openAfterSwitch(link);
            services.host().switchTo(target);
        });
    }

    private Runnable closing(Runnable action) {
        return () -> {
            sheets.close();
            action.run();
        };
    }

    private static Node facts(ShareLink link) {
        return column(
                1,
                Parts.fact(Words.text("review.contract"), link.contract().toString()),
                Parts.fact(
                        Words.text(link.kind() == Fund.Kind.ROUNDS ? "detail.round" : "detail.campaign"),
                        Words.text("link.number", Long.toString(link.number()))));
    }

    private static String name(Target target) {
        return target instanceof Network network
                ? Words.text("network.remote", network.title(), Long.toString(network.chainId()))
                : Words.text("network.devnet");
    }
}
