package groundswell.app.ui.calculator;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.styled;

import groundswell.app.calculator.Columns;
import groundswell.app.calculator.Role;
import groundswell.app.csv.DecimalMark;
import groundswell.app.ui.controls.Fields;
import groundswell.app.words.Words;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;

/** Menus that show how the file was read, and change it. */
final class FileOptionsPanel {
    // What spreadsheets call plain CSV, from one part of the world to another.
    private static final List<String> ENCODINGS = List.of(
            "windows-1252",
            "windows-1250",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "x-MacRoman",
            "windows-31j",
            "GB18030",
            "Big5",
            "EUC-KR");

    private final GiftsViewModel model;
    private boolean following;

    FileOptionsPanel(GiftsViewModel model) {
        this.model = model;
    }

    Node root() {
        List<Charset> encodings = ENCODINGS.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .toList();
        ComboBox<Optional<DecimalMark>> marks = menu(
                "calculator.decimal",
                mark -> mark.map(known -> Words.text("calculator.decimal", known)),
                "calculator.automatic",
                model::useMark);
        ComboBox<Optional<Charset>> charsets = menu(
                "calculator.encoding",
                charset -> charset.map(known -> Words.text("calculator.encoding." + known.name())),
                "calculator.automatic",
                model::useEncoding);
        show(marks, List.of(DecimalMark.values()), Optional.empty());
        show(charsets, encodings, Optional.empty());
        model.choices()
                .subscribe(choices -> follow(() -> {
                    marks.setValue(choices.decimalMark());
                    charsets.setValue(choices.encoding());
                }));
        FlowPane menus = new FlowPane(12, 12);
        Stream.of(Role.values()).map(this::columnMenu).forEach(menus.getChildren()::add);
        menus.getChildren().addAll(field("calculator.decimal", marks), field("calculator.encoding", charsets));
        return styled(menus, "reading");
    }

    private Node columnMenu(Role role) {
        String key = "calculator.pick." + role.name().toLowerCase(Locale.ROOT);
        ComboBox<Optional<Integer>> menu = menu(
                key,
                column -> model.columns().getValue().flatMap(columns -> column.map(columns::name)),
                role.isOptional() ? "calculator.none" : "calculator.unpicked",
                column -> model.pick(role, column));
        model.columns().subscribe(columns -> {
            menu.setDisable(columns.isEmpty());
            show(
                    menu,
                    IntStream.range(0, columns.map(Columns::count).orElse(0))
                            .boxed()
                            .toList(),
                    columns.flatMap(found -> found.of(role)));
        });
        return field(key, menu);
    }

    private <T> ComboBox<Optional<T>> menu(
            String key, Function<Optional<T>, Optional<String>> name, String absentKey, Consumer<Optional<T>> picked) {
        ObjectProperty<Optional<T>> chosen = new SimpleObjectProperty<>(Optional.empty());
        ComboBox<Optional<T>> menu = Fields.menu(
                key, List.of(), chosen, option -> name.apply(option).orElseGet(() -> Words.text(absentKey)));
        menu.valueProperty().subscribe((before, after) -> {
            if (!following) {
                picked.accept(after);
            }
        });
        return menu;
    }

    private <T> void show(ComboBox<Optional<T>> menu, List<T> options, Optional<T> chosen) {
        List<Optional<T>> items = Stream.concat(
                        Stream.of(Optional.<T>empty()), options.stream().map(Optional::of))
                .toList();
        follow(() -> {
            menu.getItems().setAll(items);
            menu.setValue(chosen);
        });
    }

    /** What the model says must not come back to it as a pick. */
    private void follow(Runnable change) {
        following = true;
        change.run();
        following = false;
    }

    private static Node field(String key, Node menu) {
        Label label = label(Words.text(key), "muted", "small");
        label.setLabelFor(menu);
        return column(0.5, label, menu);
    }
}
