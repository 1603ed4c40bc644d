package groundswell.wallet.tx;

import groundswell.wallet.Refusal;
import org.apiguardian.api.API;

/** A faster copy would fail and still cost its fee, so cancelling is what is left to offer. */
@API(status = API.Status.STABLE)
public final class SpeedUpRefusal extends Refusal {
    private static final long serialVersionUID = 1L;

    SpeedUpRefusal(Refusal worded) {
        super(worded.name(), worded.getMessage());
    }
}
