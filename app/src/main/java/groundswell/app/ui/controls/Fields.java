package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.TermRules;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.CoverInput;
import groundswell.app.ui.model.MomentInput;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.apiguardian.api.API;
import org.controlsfx.control.SegmentedButton;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Form fields: a label, a control, and under it what the form makes of it. A key names the label and gives the id. */
public final class Fields {
    private static final int MARKDOWN_ROWS = 8;
    private static final int GAP = 6;
    private static final int KILOBYTE = 1024;

    private Fields() {}

    public static VBox labelled(String key, Node control, Node... below) {
        Label label = label(Words.text(key), "field-label");
        label.setLabelFor(control);
        VBox field = new SteadyColumn(GAP, label, control);
        field.getChildren().addAll(below);
        return field;
    }

    public static VBox text(
            String key, TextInputControl control, StringProperty text, ObservableValue<? extends Verdict<?>> verdict) {
        return labelled(key, bound(key, control, text), remark(key, verdict, control));
    }

    public static <T extends TextInputControl> T bound(String key, T control, StringProperty text) {
        control.textProperty().bindBidirectional(text);

        return named(id(key), control);
    }

    public static TextField search(String key, StringProperty text) {
        CustomTextField search = bound(key, new CustomTextField(), text);
        search.setPromptText(Words.text(key));
        search.setAccessibleText(search.getPromptText());
        search.setLeft(icon(Feather.SEARCH, "muted"));
        return search;
    }

    /** Enter runs {@code submit}. */
    public static VBox amount(String key, AmountInput input, Runnable submit) {
        Node[] parts = amountParts(key, input, submit);
        return labelled(key, parts[0], parts[1], parts[2]);
    }

    /** For a row that labels it by itself: the field, its remark and its suggestions, in that order. */
    public static VBox bareAmount(String key, AmountInput input, Runnable submit) {
        return new SteadyColumn(GAP, amountParts(key, input, submit));
    }

    private static Node[] amountParts(String key, AmountInput input, Runnable submit) {
        CustomTextField field = styled(bound(key, new CustomTextField(), input.text()), "amount-field");
        field.setPromptText("0");
        field.setOnAction(event -> submit.run());
        field.setRight(styled(
                row(
                        1,
                        shownWhile(input.verdict().map(Verdict::wrong), icon(Feather.ALERT_CIRCLE, "wrong")),
                        shownWhile(input.verdict().map(Verdict::isFine), icon(Feather.CHECK, "right")),
                        label(input.symbol(), "muted")),
                "amount-unit"));
        FlowPane offers = listing(
                new FlowPane(8, 8),
                input.suggestions(),
                offer -> chip(offer.label(), () -> {
                    input.text().set(offer.text());
                    field.requestFocus();
                    field.end();
                }));
        return new Node[] {
            field,
            remark(key, input.verdict(), field),
            shownWhile(input.suggestions().map(list -> !list.isEmpty()), offers)
        };
    }

    public static VBox moment(String key, MomentInput input, Node... shortcuts) {
        DatePicker date = named(id(key) + "-date", new DatePicker());
        date.setConverter(new Dates());
        date.valueProperty().bindBidirectional(input.date());
        date.setAccessibleText(Words.text(key));
        TextField time = styled(bound(key + ".time", new TextField(), input.time()), "time-field");
        time.setAccessibleText(Words.text("moment.time"));
        FlowPane controls = new FlowPane(8, 8, date, time);
        controls.getChildren().addAll(shortcuts);
        return labelled(key, controls, remark(key, input.verdict(), time));
    }

    public static VBox cover(CoverInput input) {
        Node buttons = row(
                1,
                Nodes.button("cover.choose", Feather.IMAGE, input::choose),
                shownWhile(
                        input.cover().map(cover -> cover.size() > 0),
                        Nodes.button("cover.remove", input::remove, Styles.FLAT)));
        return labelled("cover", buttons, remark("cover", input.verdict(), buttons));
    }

    /** For a story or an update: with a reminder of the marks, and how much of the room on the chain is used. */
    public static VBox markdown(String key, StringProperty text, ObservableValue<? extends Verdict<?>> verdict) {
        TextArea area = bound(key, area(), text);
        area.setPrefRowCount(MARKDOWN_ROWS);
        ProgressBar meter = styled(new ProgressBar(), "size-meter");
        Label size = named(id(key) + "-size", Nodes.whole(label("", "muted", "small")));
        area.textProperty().subscribe(typed -> {
            double bytes = TermRules.bytes(typed.strip());
            meter.setProgress(Math.min(1, bytes / CrowdFund.MAX_TEXT_BYTES));
            Nodes.tint(meter, bytes > CrowdFund.MAX_TEXT_BYTES ? Tone.DANGER : Tone.ACCENT);
            size.setText(Words.text(
                    "markdown.size", Math.ceil(bytes * 10 / KILOBYTE) / 10, CrowdFund.MAX_TEXT_BYTES / KILOBYTE));
        });
        Node help = row(1, Nodes.filling(paragraph(Words.text("markdown.hint"), "muted", "small")), meter, size);
        return labelled(key, area, help, remark(key, verdict, area));
    }

    /** A text area that Tab leaves, as it does every other field. */
    public static TextArea area() {
        TextArea area = new TextArea();
        area.setWrapText(true);
        area.setPrefRowCount(6);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        return area;
    }

    /** With the wording under {@code key} and {@code <key>.help}. */
    public static VBox option(String key, BooleanProperty chosen) {
        CheckBox box = named(id(key), new CheckBox(Words.text(key)));
        box.selectedProperty().bindBidirectional(chosen);
        return column(0.25, box, paragraph(Words.text(key + ".help"), "muted", "small", "option-help"));
    }

    /** One of a few, always exactly one. */
    public static <T> SegmentedButton choice(List<T> options, Property<T> chosen, Function<T, String> name) {
        SegmentedButton group = new SegmentedButton();
        group.setFocusTraversable(false);
        for (T option : options) {
            ToggleButton button = Nodes.whole(new ToggleButton(name.apply(option)));
            button.setMnemonicParsing(false);
            button.setOnAction(event -> button.setSelected(true));
            // Not on its action, which the arrow keys do not fire.
            button.selectedProperty().subscribe((before, selected) -> {
                if (selected && !option.equals(chosen.getValue())) {
                    chosen.setValue(option);
                }
            });
            group.getButtons().add(button);
            chosen.subscribe(value -> button.setSelected(option.equals(value)));
        }
        return Nodes.whole(group);
    }

    /** One of several that drop down. */
    public static <T> ComboBox<T> menu(String key, List<T> options, Property<T> chosen, Function<T, String> name) {
        ComboBox<T> menu = named(id(key), new ComboBox<>(FXCollections.observableArrayList(options)));
        menu.setAccessibleText(Words.text(key));
        menu.setConverter(new StringConverter<T>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : name.apply(option);
            }

            @Override
            public T fromString(String text) {
                return chosen.getValue();
            }
        });
        menu.valueProperty().bindBidirectional(chosen);
        return menu;
    }

    /** The same where the model decides what is listed and shown. {@code choose} hears only the person's choices. */
    @API(status = API.Status.INTERNAL)
    public static <T> ComboBox<T> menu(
            String key,
            ObservableValue<List<T>> options,
            ObservableValue<T> shown,
            Consumer<T> choose,
            Function<T, String> name) {
        Property<T> value = new SimpleObjectProperty<>(shown.getValue());
        ComboBox<T> menu = menu(key, options.getValue(), value, name);
        AtomicBoolean following = new AtomicBoolean();
        Runnable follow = () -> {
            following.set(true);
            if (!options.getValue().equals(List.copyOf(menu.getItems()))) {
                menu.getItems().setAll(options.getValue());
            }
            value.setValue(shown.getValue());
            following.set(false);
        };
        options.subscribe((before, after) -> follow.run());
        shown.subscribe((before, after) -> follow.run());
        menu.valueProperty().subscribe((before, picked) -> {
            if (picked != null && !following.get()) {
                choose.accept(picked);
            }
        });
        return menu;
    }

    public static Button chip(String text, Runnable action) {
        Button chip = styled(new Button(text), Styles.SMALL, Styles.ROUNDED, "chip");
        chip.setMnemonicParsing(false);
        chip.setOnAction(event -> action.run());
        return chip;
    }

    /** What the form makes of a control, which is marked too while that is a complaint. */
    public static Label remark(String key, ObservableValue<? extends Verdict<?>> verdict, Node control) {
        Label remark = named(id(key) + "-remark", paragraph(verdict.map(Verdict::message), "remark"));
        verdict.subscribe(value -> {
            remark.pseudoClassStateChanged(Styles.STATE_DANGER, value.wrong());
            control.pseudoClassStateChanged(Styles.STATE_DANGER, value.wrong());
            control.setAccessibleHelp(value.message());
        });
        return remark;
    }

    private static String id(String key) {
        return key.replace('.', '-');
    }

    /** Names the month, so that 01/02 is never shown, and takes the locale's short form and ISO as well. */
    private static final class Dates extends StringConverter<@Nullable LocalDate> {
        private final List<DateTimeFormatter> forms = List.of(
                Times.days(),
                DateTimeFormatter.ISO_LOCAL_DATE,
                DateTimeFormatter.ofLocalizedDate(FormatStyle.SHORT).withLocale(Words.locale()));

        @Override
        public String toString(@Nullable LocalDate date) {
            return date == null ? "" : forms.get(0).format(date);
        }

        @Override
        public @Nullable LocalDate fromString(String text) {
            for (DateTimeFormatter form : forms) {
                try {
                    return LocalDate.parse(text.strip(), form);
                } catch (DateTimeParseException notThisForm) {
                    // The next may fit.
                }
            }
            return null;
        }
    }
}
