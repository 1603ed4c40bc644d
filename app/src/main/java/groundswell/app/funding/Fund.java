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
import java.util.stream.IntStream;

/**
 * One of our contracts on a chain, or a classic CrowdFund: where it is, what it holds, and in which steps.
 *
 * @param version 1 for a classic one too. {@link Feature} says what each can do.
 */
public record Fund(Address address, Kind kind, Asset asset, Quant quant, int version) {
    public enum Kind {
        CAMPAIGNS,
        ROUNDS;

        public int newestVersion() {
            return this == CAMPAIGNS ? CrowdFund.NEWEST_VERSION : QuadraticFund.NEWEST_VERSION;
        }

        IntStream versions() {
            return IntStream.rangeClosed(1, newestVersion());
        }

        Quant quant(BigInteger step) {
            return this == CAMPAIGNS ? CrowdFund.quant(step) : QuadraticFund.quant(step);
        }

        String creation(int version, String token, BigInteger step) {
            Refusals.require(Refusals.unless(
                    version >= 1 && version <= newestVersion(), "NoSuchVersion", version, newestVersion()));
            return this == CAMPAIGNS
                    ? CrowdFund.creation(version, token, step)
                    : QuadraticFund.creation(version, token, step);
        }

        boolean isCode(int version, String code, String token, BigInteger step) {
            return this == CAMPAIGNS
                    ? CrowdFund.isCode(version, code, token, step)
                    : QuadraticFund.isCode(version, code, token, step);
        }
    }

    /** Of version 1. */
    public Fund(Address address, Kind kind, Asset asset, Quant quant) {
        this(address, kind, asset, quant, 1);
    }

    public boolean has(Feature feature) {
        return feature.isOn(this);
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
        return kind.creation(version, asset.token().hex(), quant.step());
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
