// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {AttestationFault} from "./IQuadraticFund.sol";

/// @dev As the Ethereum Attestation Service stores it. All of it is zero for an unknown id.
struct Attestation {
    bytes32 uid;
    bytes32 schema;
    uint64 time;
    uint64 expirationTime;
    uint64 revocationTime;
    bytes32 refUid;
    address recipient;
    address attester;
    bool revocable;
    bytes data;
}

interface IAttestationService {
    function getAttestation(bytes32 uid) external view returns (Attestation memory);
}

/// @title Whether the Ethereum Attestation Service vouches for a donor
library Attestations {
    /// @dev Where every OP Stack chain has it, Base among them.
    address internal constant SERVICE = 0x4200000000000000000000000000000000000021;

    function fault(bytes32 uid, address donor, address attester, bytes32 schema)
        internal
        view
        returns (AttestationFault)
    {
        Attestation memory found = IAttestationService(SERVICE).getAttestation(uid);
        if (found.uid == 0) return AttestationFault.Unknown;
        if (found.recipient != donor) return AttestationFault.OtherRecipient;
        if (found.attester != attester) return AttestationFault.OtherAttester;
        if (found.schema != schema) return AttestationFault.OtherSchema;
        if (found.revocationTime != 0) return AttestationFault.Revoked;
        if (found.expirationTime != 0 && found.expirationTime <= block.timestamp) return AttestationFault.Expired;
        return AttestationFault.None;
    }
}
