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
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The side bar and the bars around the present screen. */
public final class FrameView {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private static final PseudoClass COMPACT = PseudoClass.getPseudoClass("compact");
    private static final int ROOMY_WIDTH = 1200;
    private static final Place BASKET = new Place.BasketPage();

    /** What the side bar counts, and how it opens the list of notifications. */
    public record Counts(ObservableValue<Integer> due, ObservableValue<Integer> unread, Runnable showNews) {}

    private final Services services;
    private final BorderPane main = new BorderPane();
    private final BorderPane root = styled(new BorderPane(main), "frame");
    private final ObservableValue<Boolean> roomy =
            root.widthProperty().map(width -> width.doubleValue() >= ROOMY_WIDTH);
    private Scope screen = new Scope();

    /** Each screen is made when it is gone to, and its scope closes when it is left. */
    public FrameView(
            Services services,
            Scope scope,
            Sheets sheets,
            Image logo,
            Counts counts,
            BiFunction<Place, Scope, Node> screens) {
        this(services, scope, sheets, logo, counts, spacer(), screens);
    }

    /** {@code news} takes the room that the top bar has left. */
    public FrameView(
            Services services,
            Scope scope,
            Sheets sheets,
            Image logo,
            Counts counts,
            Node news,
            BiFunction<Place, Scope, Node> screens) {
        this.services = services;
        TopBarViewModel top = new TopBarViewModel(
                services.live(), services.dialogs(), services.session().accounts(), services.outbox(), scope);
        Shortcuts shortcuts = new Shortcuts(services, scope, sheets, root, counts.showNews(), top::lock);
        shortcuts.listen();
        root.setLeft(sideBar(logo, counts, shortcuts));
        main.setMinSize(0, 0);
        roomy.subscribe(isRoomy -> root.pseudoClassStateChanged(COMPACT, !isRoomy));
        main.setTop(new TopBar(services, top).root(news));
        if (services.session().devnet().isPresent()) {
            main.setBottom(new DevnetStrip(services, scope, sheets).root());
        }
        scope.watch(
                () -> {
                    screen.close();
                    screen = new Scope();
                    Node shown = screens.apply(services.place().get(), screen);
                    main.setCenter(shown);
                    Platform.runLater(() -> {
                        if (!sheets.layer().isVisible()) {
                            focus(shown);
                        }
                    });
                },
                services.place());
        scope.onClose(() -> screen.close());
    }

    public Node root() {
        return root;
    }

    private Node sideBar(Image logo, Counts counts, Shortcuts shortcuts) {
        ImageView mark = new ImageView(logo);
        mark.setFitWidth(28);
        mark.setFitHeight(28);
        VBox bar = styled(
                column(0.5, styled(row(1, mark, shownWhile(roomy, label(Words.text("app.name")))), "brand")),
                "side-bar");
        for (Section section : Section.values()) {
            Button entry = entry(
                    section.name().toLowerCase(Locale.ROOT),
                    Words.text("section", section),
                    iconOf(section),
                    () -> services.place().set(section));
            services.place()
                    .subscribe(place -> entry.pseudoClassStateChanged(
                            CURRENT, place.section() == section && !place.equals(BASKET)));
            bar.getChildren().add(section == Section.MONEY ? counted(entry, counts.due(), "side.due") : entry);
        }
        Button basket = entry(
                "basket",
                Words.text("side.basket"),
                Feather.SHOPPING_BAG,
                () -> services.place().set(BASKET));
        services.place().subscribe(place -> basket.pseudoClassStateChanged(CURRENT, place.equals(BASKET)));
        bar.getChildren()
                .addAll(
                        new Separator(),
                        counted(basket, services.basket().items().map(List::size), "side.picked"),
                        counted(
                                entry("news", Words.text("news.title"), Feather.BELL, counts.showNews()),
                                counts.unread(),
                                "side.unread"),
                        entry("shortcuts", Words.text("side.shortcuts"), Feather.COMMAND, shortcuts::show),
                        spacer(),
                        shownWhile(roomy, paragraph(Words.text("app.unaudited"), "muted", "small", "footnote")));
        return bar;
    }

    private Button entry(String name, String text, Ikon ikon, Runnable action) {
        Button entry = named("go-" + name, styled(wide(new Button(text, icon(ikon))), "entry"));
        roomy.subscribe(isRoomy -> entry.setTooltip(isRoomy ? null : new Tooltip(text)));
        entry.setOnAction(event -> action.run());
        return entry;
    }

    /** The wording under {@code key} says the count to a screen reader. */
    private static Node counted(Button entry, ObservableValue<Integer> count, String key) {
        Label badge =
                named(entry.getId() + "-count", label(count.map(some -> Words.text("side.count", some)), "count"));
        badge.setMouseTransparent(true);
        entry.accessibleTextProperty()
                .bind(count.map(some -> some == 0 ? entry.getText() : Words.text(key, entry.getText(), some)));
        return styled(new StackPane(entry, shownWhile(count.map(some -> some > 0), badge)), "counted");
    }

    /** So that Tab goes on inside the new screen, and Page Down scrolls it. */
    private static void focus(Node screen) {
        screen.applyCss();
        Node first = Stream.of(".first-field", ".page")
                .map(screen::lookup)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(screen);
        first.requestFocus();
        if (first instanceof TextInputControl field) {
            // The focus selects all of a restored draft's title, which the next key would replace.
            field.end();
        }
    }

    private static Ikon iconOf(Section section) {
        return switch (section) {
            case CAMPAIGNS -> Feather.GRID;
            case CALCULATOR -> Feather.SLIDERS;
            case ROUNDS -> Feather.PIE_CHART;
            case MONEY -> Feather.DOLLAR_SIGN;
            case CONTRACTS -> Feather.FILE_TEXT;
            case WALLET -> Feather.CREDIT_CARD;
            case SETTINGS -> Feather.SETTINGS;
        };
    }
}
