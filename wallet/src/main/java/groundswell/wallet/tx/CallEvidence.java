package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Log;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** How the chain shows that a call did its work, when it went through a transaction that is not known to be ours. */
@API(status = API.Status.INTERNAL)
public interface CallEvidence {
    CallEvidence NONE = new CallEvidence() {
        @Override
        public Optional<Predicate<Log>> eventOf(Address account, Call call) {
            return Optional.empty();
        }

        @Override
        public boolean stateShows(Call call, long block) {
            return false;
        }
    };

    /** Recognises the called contract's event for this account and this call. Empty if it emits none. */
    Optional<Predicate<Log>> eventOf(Address account, Call call);

    /** For a call with no event. May ask the node. */
    boolean stateShows(Call call, long block);
}
