package groundswell.app.ui.campaigns;

import groundswell.app.ui.campaigns.CampaignsViewModel.Filter;
import groundswell.app.ui.campaigns.CampaignsViewModel.Order;

/** What the list was last narrowed to, so that coming back from a campaign finds it as it was. */
public final class Browsing {
    String search = "";
    Filter filter = Filter.ALL;
    Order order = Order.FEATURED;
}
