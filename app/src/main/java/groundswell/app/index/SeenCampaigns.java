package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import java.util.List;
import org.apiguardian.api.API;

/** The campaigns that concerned an account when it was last told their news, and the chain's time then. */
@API(status = API.Status.INTERNAL)
public record SeenCampaigns(List<Campaign> campaigns, List<ReadTo> updatesReadTo, long epochSecond) {
    /** Updates after this block have not been told. */
    public record ReadTo(CampaignId campaign, long block) {}
}
