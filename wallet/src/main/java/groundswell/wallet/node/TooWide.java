package groundswell.wallet.node;

import groundswell.wallet.Sentences;
import java.util.OptionalLong;

/** A request covers too many blocks, or its answer would be too large or too slow. A narrower one may work. */
public final class TooWide extends NodeRejection {
    private static final long serialVersionUID = 1L;

    private final long allowedBlocks;
    private final boolean timedOut;

    TooWide(String reason, OptionalLong allowedBlocks) {
        this(reason, allowedBlocks, false);
    }

    private TooWide(String reason, OptionalLong allowedBlocks, boolean timedOut) {
        super(reason);
        this.timedOut = timedOut;
        this.allowedBlocks = allowedBlocks.orElse(0);
    }

    static TooWide reply() {
        return new TooWide(Sentences.text("cause.tooLarge"), OptionalLong.empty());
    }

    static TooWide timeout() {
        return new TooWide(Sentences.text("cause.tooSlow"), OptionalLong.empty(), true);
    }

    boolean timedOut() {
        return timedOut;
    }

    /** The width that the node named. It is only a hint: some nodes suggest the very range that they refused. */
    public OptionalLong allowedBlocks() {
        return allowedBlocks > 0 ? OptionalLong.of(allowedBlocks) : OptionalLong.empty();
    }
}
