package groundswell.app.funding;

import groundswell.wallet.Address;

/** Names a campaign among those of all contracts on a chain. */
public record CampaignId(Address contract, long number) {}
