package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.ClassicFund;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.Quant;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;

/** One of our contracts on a chain, or a classic CrowdFund: where it is, what it holds, and in which steps. */
public record Fund(Address address, Kind kind, Asset asset, Quant quant) {
    public enum Kind {
        CAMPAIGNS,
        ROUNDS;

        Quant quant(BigInteger step) {
            return this == CAMPAIGNS ? CrowdFund.quant(step) : QuadraticFund.quant(step);
        }

        String creation(String token, BigInteger step) {
            return this == CAMPAIGNS ? CrowdFund.creation(token, step) : QuadraticFund.creation(token, step);
        }

        boolean isCode(String code, String token, BigInteger step) {
            return this == CAMPAIGNS ? CrowdFund.isCode(code, token, step) : QuadraticFund.isCode(code, token, step);
        }
    }

    public Amount step() {
        return asset.units(quant.step());
    }

    public Amount max() {
        return asset.units(quant.max());
    }

    /** Whether it is a classic CrowdFund, whose code is unknown. Ours pack amounts, so none has that range. */
    public boolean isClassic() {
        return quant.equals(ClassicFund.QUANT);
    }

    String creation() {
        return kind.creation(asset.token().hex(), quant.step());
    }

    public boolean holds(Kind wanted) {
        return kind == wanted;
    }

    /** This contract, or a refusal if it is of the other kind. */
    public Fund require(Kind wanted) {
        if (!holds(wanted)) {
            throw Words.refusal(wanted == Kind.ROUNDS ? "WrongContract.rounds" : "WrongContract.campaigns", address);
        }
        return this;
    }
}
