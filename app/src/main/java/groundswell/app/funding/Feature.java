package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Asset;
import java.util.Optional;
import org.apiguardian.api.API;

/** What only some versions of a contract can do. Nothing else compares versions to find that out. */
@API(status = API.Status.STABLE)
public enum Feature {
    FAIR_FINISH,
    STAGES,
    TIERS,
    PLEDGE_FOR,
    GIVE_BACK,
    REFUND_ALL,
    COMMENTS,
    REVISIONS,
    GUARDED_ROUNDS,
    ATTESTED_DONORS,
    REJECTIONS;

    private static final int SINCE = 2;

    /** Empty if the contract has it. Otherwise the refusal says how to reach one that does. */
    public Optional<Refusal> obstacleOn(Fund fund) {
        return obstacleOn(fund, Words.text("feature", this));
    }

    /** The same, for when the feature was {@code asked} for under another name, such as a flag. */
    public Optional<Refusal> obstacleOn(Fund fund, String asked) {
        if (isOn(fund)) {
            return Optional.empty();
        }
        Asset asset = fund.asset();
        return Optional.of(Words.refusal(
                kind() == Fund.Kind.ROUNDS ? "NeedsVersion2.rounds" : "NeedsVersion2",
                asked,
                fund.address(),
                fund.isClassic() ? 0 : 1,
                Funds.common(kind(), asset, SINCE).address(),
                asset.isEth() ? "eth" : asset.token().toString()));
    }

    boolean isOn(Fund fund) {
        return fund.holds(kind()) && fund.version() >= SINCE;
    }

    private Fund.Kind kind() {
        return switch (this) {
            case GUARDED_ROUNDS, ATTESTED_DONORS, REJECTIONS -> Fund.Kind.ROUNDS;
            default -> Fund.Kind.CAMPAIGNS;
        };
    }
}
