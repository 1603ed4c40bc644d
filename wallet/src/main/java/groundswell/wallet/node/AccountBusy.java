package groundswell.wallet.node;

import org.apiguardian.api.API;

/** The node keeps only one waiting transaction of an EIP-7702 account. It takes the next once that is in a block. */
@API(status = API.Status.INTERNAL)
public final class AccountBusy extends NodeRejection {
    private static final long serialVersionUID = 1L;

    AccountBusy(String reason) {
        super(reason);
    }
}
