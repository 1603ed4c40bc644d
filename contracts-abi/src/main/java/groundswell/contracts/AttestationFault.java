package groundswell.contracts;

import java.util.List;

/** Why an attestation does not make a donor a matched one. The order is the contract's. */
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
