package groundswell.app.ui.frame;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.spacer;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.wide;

import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Place.Section;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The side bar and the bars around the present screen. */
public final class FrameView {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private static final PseudoClass COMPACT = PseudoClass.getPseudoClass("compact");
    private static final int ROOMY_WIDTH = 1200;

    private final Services services;
    private final BorderPane main = new BorderPane();
    private final BorderPane root = styled(new BorderPane(main), "frame");
    private final ObservableValue<Boolean> roomy =
            root.widthProperty().map(width -> width.doubleValue() >= ROOMY_WIDTH);
    private Scope screen = new Scope();

    /** Each screen is made when it is gone to, and its scope closes when it is left. */
    public FrameView(
            Services services, Scope scope, Sheets sheets, Image logo, BiFunction<Place, Scope, Node> screens) {
        this.services = services;
        root.setLeft(sideBar(logo));
        main.setMinSize(0, 0);
        roomy.subscribe(isRoomy -> root.pseudoClassStateChanged(COMPACT, !isRoomy));
        main.setTop(new TopBar(new TopBarViewModel(services, scope)).root());
        services.session()
                .devnet()
                .ifPresent(devnet ->
                        main.setBottom(new DevnetStrip(new DevnetViewModel(services, scope, devnet), sheets).root()));
        scope.watch(
                () -> {
                    screen.close();
                    screen = new Scope();
                    Node shown = screens.apply(services.place().get(), screen);
                    main.setCenter(shown);
                    Platform.runLater(() -> focus(shown));
                },
                services.place());
        scope.onClose(() -> screen.close());
    }

    public Node root() {
        return root;
    }

    private Node sideBar(Image logo) {
        ImageView mark = new ImageView(logo);
        mark.setFitWidth(28);
        mark.setFitHeight(28);
        VBox bar = styled(
                column(0.5, styled(row(1, mark, shownWhile(roomy, label(Words.text("app.name")))), "brand")),
                "side-bar");
        for (Section section : Section.values()) {
            Button entry = styled(wide(new Button(Words.text("section", section), icon(iconOf(section)))), "entry");
            roomy.subscribe(isRoomy -> entry.setTooltip(isRoomy ? null : new Tooltip(entry.getText())));
            entry.setOnAction(event -> services.place().set(section));
            services.place().subscribe(place -> entry.pseudoClassStateChanged(CURRENT, place.section() == section));
            bar.getChildren().add(named("go-" + section.name().toLowerCase(Locale.ROOT), entry));
        }
        bar.getChildren()
                .addAll(
                        spacer(),
                        shownWhile(roomy, paragraph(Words.text("app.unaudited"), "muted", "small", "footnote")));
        return bar;
    }

    /** So that Tab goes on inside the new screen. */
    private static void focus(Node screen) {
        screen.applyCss();
        Objects.requireNonNullElse(screen.lookup(".first-field"), screen).requestFocus();
    }

    private static Ikon iconOf(Section section) {
        return switch (section) {
            case CAMPAIGNS -> Feather.GRID;
            case CALCULATOR -> Feather.SLIDERS;
            case ROUNDS -> Feather.PIE_CHART;
            case CONTRACTS -> Feather.FILE_TEXT;
            case WALLET -> Feather.CREDIT_CARD;
            case SETTINGS -> Feather.SETTINGS;
        };
    }
}
