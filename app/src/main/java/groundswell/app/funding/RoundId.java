package groundswell.app.funding;

import groundswell.wallet.Address;

/** Names a round among those of all contracts on a chain. */
public record RoundId(Address contract, long number) {}
