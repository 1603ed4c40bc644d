package groundswell.app.ui.model;

import groundswell.app.session.ShareLink;
import groundswell.app.session.Target;
import java.net.URI;

/** What lies beyond one network's screens. */
public interface Host {
    /** In the user's browser. An address from the chain only after the user has seen it whole and agreed. */
    void browse(URI address);

    /** Drops every screen and all that was read, and starts again on another network. */
    void switchTo(Target target);

    /** Has the link opened if the next switch leads to its chain. */
    void openAfterSwitch(ShareLink link);
}
