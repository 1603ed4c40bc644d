package groundswell.wallet.node;

import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;

/** The node ran a call, and the contract reverted it. */
public final class Reverted extends Refusal {
    private static final long serialVersionUID = 1L;

    private final String data;

    Reverted(String data) {
        super("Reverted", Sentences.text("error.Reverted.node"));
        this.data = data;
    }

    /** The contract's reason, still encoded; {@code 0x} if it gave none. */
    public String data() {
        return data;
    }
}
