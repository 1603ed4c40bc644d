package groundswell.app.ui.controls;

import groundswell.app.ui.model.Standing;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import org.controlsfx.control.GridCell;
import org.controlsfx.control.GridView;
import org.jspecify.annotations.Nullable;

/** Cards that fill the width in as many columns as fit. Only those in view exist. */
public final class CardGrid<T> {
    private static final int NARROWEST = 250;
    private static final int GAP = 8;
    private static final int SCROLL_BAR = 20;

    /** What one card shows. */
    public record Face(String title, Standing standing, ObservableValue<Optional<Image>> cover) {}

    private final GridView<T> grid = Nodes.styled(new GridView<>(), "card-grid");
    private final Function<T, Face> face;
    private final Consumer<T> open;

    public CardGrid(ObservableValue<List<T>> items, Function<T, Face> face, Consumer<T> open) {
        this.face = face;
        this.open = open;
        grid.setHorizontalCellSpacing(GAP);
        grid.setVerticalCellSpacing(GAP);
        grid.setCellFactory(view -> new Cell());
        grid.widthProperty().subscribe(width -> fit(width.doubleValue()));
        items.subscribe(list -> grid.getItems().setAll(list));
    }

    public GridView<T> root() {
        return grid;
    }

    private void fit(double width) {
        double room = Math.max(NARROWEST + 2 * GAP, width - SCROLL_BAR);
        double columns = Math.floor(room / (NARROWEST + 2 * GAP));
        double card = Math.floor(room / columns) - 2 * GAP;
        grid.setCellWidth(card);
        grid.setCellHeight(Math.rint(card * 9 / 16) + Card.TEXT_HEIGHT);
    }

    private final class Cell extends GridCell<T> {
        private final Card card = new Card();
        private final ObjectProperty<Optional<Image>> cover = new SimpleObjectProperty<>(Optional.empty());

        Cell() {
            card.setFocusTraversable(true);
            card.setAccessibleRole(AccessibleRole.BUTTON);
            card.setOnMouseClicked(event -> open.accept(getItem()));
            card.setOnKeyPressed(event -> {
                if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.SPACE) {
                    open.accept(getItem());
                }
            });
            card.prefWidthProperty().bind(grid.cellWidthProperty());
            cover.subscribe(card::showCover);
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            if (empty || item == null) {
                setGraphic(null);
                return;
            }
            Face shown = face.apply(item);
            card.show(shown.title(), shown.standing());
            cover.bind(shown.cover());
            card.showCover(cover.get());
            setGraphic(card);
        }
    }
}
