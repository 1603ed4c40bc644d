package groundswell.app.cli;

import groundswell.app.session.Start;
import org.apiguardian.api.API;

/** The window, as the command line sees it, so that a command loads no JavaFX. */
@API(status = API.Status.STABLE)
public interface Screen {
    boolean isPresent();

    /** A hint that {@link #open} is likely to follow. It must not block. */
    default void prepare() {}

    /** Returns when the window has closed. Throws a {@link groundswell.wallet.Failure} if it cannot open. */
    void open(Start start);
}
