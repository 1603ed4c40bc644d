package groundswell.app.funding;

import groundswell.contracts.Quant;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;

/** One of our contracts on a chain: where it is, what it holds, and in which steps. */
public record Fund(Address address, Asset asset, Quant quant) {
    public Amount step() {
        return asset.units(quant.step());
    }

    public Amount max() {
        return asset.units(quant.max());
    }
}
