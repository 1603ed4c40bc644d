package groundswell.app.ui;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import groundswell.app.words.Words;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.image.ImageView;
import javafx.scene.layout.VBox;

/** What the window shows until its chain is ready, or if that cannot be reached. */
final class Splash {
    private final Label status = named("splash-status", paragraph("", "muted"));
    private final ProgressBar progress = new ProgressBar(0);
    private final Button retry;
    private final Button devnet;
    private final VBox root;

    Splash(Runnable tryAgain, Runnable useDevnet) {
        ImageView logo = new ImageView(Theme.icon());
        logo.setFitWidth(72);
        logo.setFitHeight(72);
        retry = button("splash.retry", tryAgain, Styles.ACCENT);
        devnet = button("splash.useDevnet", useDevnet, Styles.FLAT);
        root = styled(
                column(2, logo, label(Words.text("app.name"), "page-title"), status, progress, retry, devnet),
                "splash");
    }

    Parent root() {
        return root;
    }

    /** Progress runs from 0 to 1. */
    void working(String text, double done) {
        status.setText(text);
        progress.setProgress(done);
        progress.setVisible(true);
        retry.setVisible(false);
        devnet.setVisible(false);
    }

    void failed(String reason, boolean offerDevnet) {
        status.setText(reason);
        progress.setVisible(false);
        retry.setVisible(true);
        devnet.setVisible(offerDevnet);
    }
}
