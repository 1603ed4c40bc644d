package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.styled;

import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;

/** Good news that goes away by itself. It lives inside the window, and never takes a click or the focus. */
public final class Toasts {
    private final StackPane layer = styled(new StackPane(), "toasts");
    private final PauseTransition stay = new PauseTransition(Duration.seconds(5));

    public Toasts() {
        layer.setMouseTransparent(true);
        stay.setOnFinished(event -> layer.getChildren().clear());
    }

    public Node layer() {
        return layer;
    }

    public void show(String news) {
        HBox toast = styled(row(1.5, icon(Feather.CHECK_CIRCLE), Nodes.named("toast", paragraph(news))), "toast");
        toast.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        layer.getChildren().setAll(toast);
        stay.playFromStart();
    }
}
