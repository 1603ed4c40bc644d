package groundswell.app.ui.news;

import groundswell.app.funding.CampaignId;
import groundswell.app.ui.model.Tone;
import java.time.Instant;

/** One thing that happened to a campaign, at a time on the chain's clock. */
record Notification(CampaignId campaign, String title, String text, Tone tone, Instant time) {}
