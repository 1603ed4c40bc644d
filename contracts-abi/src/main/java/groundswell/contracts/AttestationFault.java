package groundswell.contracts;

import java.util.List;
import org.apiguardian.api.API;

/** Why an attestation does not make a donor a matched one. The order is the contract's. */
@API(status = API.Status.INTERNAL)
public enum AttestationFault {
    NONE,
    UNKNOWN,
    OTHER_RECIPIENT,
    OTHER_ATTESTER,
    OTHER_SCHEMA,
    REVOKED,
    EXPIRED;

    /** From the contract's number for it. */
    public static AttestationFault of(int code) {
        return List.of(values()).get(code);
    }
}
