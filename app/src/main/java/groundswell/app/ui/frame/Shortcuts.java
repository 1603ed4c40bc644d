package groundswell.app.ui.frame;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.whole;

import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Place.Section;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;

/** The keys that work on every screen, and the sheet that lists them. */
final class Shortcuts {
    private record Shortcut(String name, KeyCombination keys, Runnable action) {}

    private final Services services;
    private final Sheets sheets;
    private final Node frame;
    private final Shortcut lock;
    private final List<Shortcut> sections;
    private final List<Shortcut> actions;

    Shortcuts(Services services, Scope scope, Sheets sheets, Node frame, Runnable showNews, Runnable lockWallet) {
        this.services = services;
        this.sheets = sheets;
        this.frame = frame;
        this.lock = new Shortcut(Words.text("top.lock"), with(KeyCode.L), lockWallet);
        this.sections = Stream.of(Section.values())
                .map(section -> new Shortcut(
                        Words.text("section", section),
                        with(KeyCode.valueOf(
                                "DIGIT" + (List.of(Section.values()).indexOf(section) + 1))),
                        () -> services.place().set(section)))
                .toList();
        // On a Mac, Option with an arrow moves through text.
        KeyCombination back = System.getProperty("os.name").startsWith("Mac")
                ? with(KeyCode.OPEN_BRACKET)
                : new KeyCodeCombination(KeyCode.LEFT, KeyCombination.ALT_DOWN);
        this.actions = List.of(
                new Shortcut(Words.text("list.launch"), with(KeyCode.N), () -> go(new Place.LaunchForm())),
                new Shortcut(Words.text("shortcuts.search"), with(KeyCode.F), this::search),
                new Shortcut(Words.text("shortcuts.back"), back, new BackStack(services.place(), scope)::back),
                new Shortcut(Words.text("side.basket"), with(KeyCode.B), () -> go(new Place.BasketPage())),
                new Shortcut(Words.text("news.title"), with(KeyCode.J), showNews),
                lock,
                new Shortcut(Words.text("shortcuts.list"), new KeyCodeCombination(KeyCode.F1), this::show));
    }

    /** Under a sheet nothing moves, but the wallet can always be locked. */
    void listen() {
        frame.addEventFilter(
                KeyEvent.KEY_PRESSED, event -> run(Stream.concat(sections.stream(), actions.stream()), event));
        sheets.layer().addEventFilter(KeyEvent.KEY_PRESSED, event -> run(Stream.of(lock), event));
    }

    void show() {
        HBox lists = named("shortcuts", row(4, list(sections), list(actions)));
        lists.setAlignment(Pos.TOP_LEFT);
        sheets.show(scope -> Sheets.layout(
                paragraph(Words.text("shortcuts.title")),
                column(2, lists, paragraph(Words.text("shortcuts.text"), "muted", "small")),
                button("common.close", sheets::close)));
    }

    private static void run(Stream<Shortcut> shortcuts, KeyEvent event) {
        shortcuts.filter(shortcut -> shortcut.keys().match(event)).findFirst().ifPresent(shortcut -> {
            event.consume();
            shortcut.action().run();
        });
    }

    private static Node list(List<Shortcut> shortcuts) {
        return filling(column(
                1,
                shortcuts.stream()
                        .map(shortcut -> row(
                                1,
                                filling(label(shortcut.name())),
                                whole(label(
                                        shortcut.keys().getDisplayText().replace("←", Words.text("shortcuts.left")),
                                        "key-cap"))))
                        .toArray(Node[]::new)));
    }

    /** A form that is open already keeps what it holds. */
    private void go(Place place) {
        if (!place.equals(services.place().get())) {
            services.place().set(place);
        }
    }

    private void search() {
        go(Section.CAMPAIGNS);
        // After the frame has given the new screen the focus.
        Platform.runLater(
                () -> Optional.ofNullable(frame.lookup("#list-search")).ifPresent(Node::requestFocus));
    }

    private static KeyCombination with(KeyCode key) {
        return new KeyCodeCombination(key, KeyCombination.SHORTCUT_DOWN);
    }
}
