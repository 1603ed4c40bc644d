package groundswell.app.session;

import groundswell.wallet.Address;

/** An account that can be acted as: a sample, or one of the user's keystores. */
public record Account(Address address, String name, boolean isSample) {}
