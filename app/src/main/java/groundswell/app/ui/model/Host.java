package groundswell.app.ui.model;

import groundswell.app.session.ShareLink;
import groundswell.app.session.Target;
import java.net.URI;

/** What lies beyond one network's screens. */
public interface Host {
    /** In the user's browser. Only for addresses that the app or the user chose, never for ones from the chain. */
    void browse(URI address);

    /** Drops every screen and all that was read, and starts again on another network. */
    void switchTo(Target target);

    /** Has the link opened if the next switch leads to its chain. */
    void openAfterSwitch(ShareLink link);
}
