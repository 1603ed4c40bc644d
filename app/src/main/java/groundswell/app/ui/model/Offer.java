package groundswell.app.ui.model;

import groundswell.wallet.Refusal;
import java.util.Optional;

/**
 * One action's button.
 *
 * @param obstacle why it is disabled; empty if it is not
 */
public record Offer(boolean shown, String label, String obstacle) {
    public static Offer of(boolean shown, String label, Optional<Refusal> obstacle) {
        return new Offer(shown, label, obstacle.map(Refusal::getMessage).orElse(""));
    }
}
