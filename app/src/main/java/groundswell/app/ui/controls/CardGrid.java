package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.model.Standing;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import org.controlsfx.control.GridCell;
import org.controlsfx.control.GridView;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Cards that fill the width in as many columns as fit. Only those in view exist. */
public final class CardGrid<T> {
    private static final int NARROWEST = 250;
    private static final int GAP = 8;
    private static final PseudoClass PICKED = PseudoClass.getPseudoClass("picked");
    private static final int SCROLL_BAR = 20;

    /** What one card shows. */
    public record Face(
            String title,
            Address maker,
            String makerName,
            Standing standing,
            ObservableValue<Optional<Image>> cover,
            Optional<Pick> pick,
            boolean unproven) {
        public Face(
                String title,
                Address maker,
                String makerName,
                Standing standing,
                ObservableValue<Optional<Image>> cover,
                Optional<Pick> pick) {
            this(title, maker, makerName, standing, cover, pick, false);
        }
    }

    /** The button that puts a card's campaign into the basket, or takes it out again. */
    public record Pick(boolean picked, Runnable toggle) {}

    // The grid holds places in the list, since a change to its items remakes the cards and loses a click or the focus.
    private final GridView<Integer> grid = Nodes.styled(new GridView<>(), "card-grid");
    private final Function<T, Face> face;
    private final Consumer<T> open;
    private final Set<Cell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private List<T> listed = List.of();

    public CardGrid(ObservableValue<List<T>> items, Function<T, Face> face, Consumer<T> open) {
        this.face = face;
        this.open = open;
        grid.setHorizontalCellSpacing(GAP);
        grid.setVerticalCellSpacing(GAP);
        grid.setCellFactory(view -> new Cell());
        grid.widthProperty().subscribe(width -> fit(width.doubleValue()));
        items.subscribe(this::list);
    }

    public Node root() {
        return grid;
    }

    /** For when the faces have changed, and the items have not. */
    public void refresh() {
        cells.forEach(Cell::refresh);
    }

    private void list(List<T> items) {
        listed = items;
        if (grid.getItems().size() != items.size()) {
            grid.getItems().setAll(IntStream.range(0, items.size()).boxed().toList());
        }
        refresh();
    }

    private void fit(double width) {
        double room = Math.max(NARROWEST + 2 * GAP, width - SCROLL_BAR);
        double columns = Math.floor(room / (NARROWEST + 2 * GAP));
        double card = Math.floor(room / columns) - 2 * GAP;
        grid.setCellWidth(card);
        grid.setCellHeight(Math.rint(card * 9 / 16) + Card.TEXT_HEIGHT);
    }

    private final class Cell extends GridCell<Integer> {
        private @Nullable Tile tile;
        private Optional<T> drawn = Optional.empty();

        Cell() {
            cells.add(this);
        }

        @Override
        protected void updateItem(@Nullable Integer place, boolean empty) {
            super.updateItem(place, empty);
            show();
        }

        private Optional<T> entry() {
            return Optional.ofNullable(getItem())
                    .filter(place -> !isEmpty() && place < listed.size() && !isYardstick())
                    .map(listed::get);
        }

        /** The grid runs rows that are out of view through a hidden one, only to measure them. */
        private boolean isYardstick() {
            Parent holder = getParent() == null ? null : getParent().getParent();
            return holder != null && !holder.isVisible();
        }

        private void refresh() {
            drawn = Optional.empty();
            show();
        }

        /** Scrolling empties and refills every cell, mostly with the item that it had. So its card is only hidden. */
        private void show() {
            Optional<T> item = entry();
            if (tile == null && item.isPresent()) {
                tile = new Tile(() -> entry().ifPresent(open));
                setGraphic(tile.card);
            }
            if (tile != null) {
                tile.card.setVisible(item.isPresent());
                if (item.isPresent() && !item.equals(drawn)) {
                    tile.show(face.apply(item.get()));
                    drawn = item;
                }
            }
        }
    }

    private final class Tile {
        private final Card card = new Card();
        private final ObjectProperty<Optional<Image>> cover = new SimpleObjectProperty<>(Optional.empty());

        private final Button pick = styled(Parts.iconButton("pledges.add", Feather.PLUS, () -> {}), "card-pick");

        private final Node bag = icon(Feather.SHOPPING_BAG);
        private final Node check = icon(Feather.CHECK);

        Tile(Runnable chosen) {
            pick.getStyleClass().remove(Styles.FLAT);
            pick.addEventHandler(MouseEvent.MOUSE_CLICKED, MouseEvent::consume);
            card.pin(pick);
            card.setFocusTraversable(true);
            card.setAccessibleRole(AccessibleRole.BUTTON);
            card.setOnMouseClicked(event -> chosen.run());
            card.setOnKeyPressed(event -> {
                if (card.isFocused() && (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE)) {
                    chosen.run();
                }
            });
            card.prefWidthProperty().bind(grid.cellWidthProperty());
            cover.subscribe(card::showCover);
        }

        private void show(Face shown) {
            card.show(shown.title(), shown.standing());
            card.markUnproven(shown.unproven());
            card.showMaker(shown.maker(), shown.makerName());
            pick.setVisible(shown.pick().isPresent());
            shown.pick().ifPresent(offer -> showPick(offer, shown.title()));
            cover.bind(shown.cover());
            card.showCover(cover.get());
        }

        private void showPick(Pick offer, String title) {
            pick.setGraphic(offer.picked() ? check : bag);
            pick.pseudoClassStateChanged(PICKED, offer.picked());
            pick.setText(Words.text(offer.picked() ? "pledges.remove" : "pledges.pick", title));
            pick.getTooltip().setText(Words.text(offer.picked() ? "basket.remove" : "pledges.add"));
            pick.setOnAction(event -> offer.toggle().run());
        }
    }
}
