// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {AttestationFault, IQuadraticFund, RoundOptions, RoundPhase, RoundTerms} from "groundswell/IQuadraticFund.sol";
import {Permit} from "groundswell/Escrow.sol";
import {ITestToken, deploy, fromNow, signPermit} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

interface IEas {
    struct Claim {
        address recipient;
        uint64 expirationTime;
        bool revocable;
        bytes32 refUid;
        bytes data;
        uint256 value;
    }

    struct Request {
        bytes32 schema;
        Claim data;
    }

    function register(string calldata schema, address resolver, bool revocable) external returns (bytes32);
    function attest(Request calldata request) external payable returns (bytes32);
}

/// @notice Against the Ethereum Attestation Service as its makers compiled it.
contract AttestedTest is RoundFixture {
    address private constant SERVICE = 0x4200000000000000000000000000000000000021;
    address private constant ATTESTER = address(0xA77E57);

    bytes32 private schema;
    bytes32 private otherSchema;
    uint256 private id;

    function setUp() public override {
        super.setUp();
        IEas registry = IEas(deploy(compiled("SchemaRegistry"), ""));
        vm.etch(SERVICE, deploy(compiled("EAS"), abi.encode(registry)).code);
        schema = registry.register("bool isPerson", address(0), true);
        otherSchema = registry.register("bool isRobot", address(0), true);
        id = createWith(plainTerms(), naming(ATTESTER, schema), new address[](0));
        fill(id, POOL, 1);
    }

    function test_onlyAttestedDonorsAreMatched() external {
        bytes32 uid = attest(ATTESTER, schema, ALICE, 0);
        vm.assertFalse(stake(id, ALICE).matched, "not before she shows it");
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Attest(id, ALICE, uid);
        giveWith(ALICE, uid);
        giveWith(BOB, attest(ATTESTER, schema, BOB, fromNow(1)));
        give(SPONSOR, id, 1, 500 * USDC);
        finish(id);

        vm.assertEq(project(id, 1).eligible, 20 * USDC);
        vm.assertEq(project(id, 1).award, 20 * USDC);
        vm.assertEq(held(), POOL + 520 * USDC);
    }

    function test_refusesEachKindOfWrongAttestation() external {
        assertFault(keccak256("none"), AttestationFault.Unknown);
        assertFault(0, AttestationFault.Unknown);
        assertFault(attest(ATTESTER, schema, BOB, 0), AttestationFault.OtherRecipient);
        assertFault(attest(ALICE, schema, ALICE, 0), AttestationFault.OtherAttester);
        assertFault(attest(ATTESTER, otherSchema, ALICE, 0), AttestationFault.OtherSchema);

        bytes32 revoked = attest(ATTESTER, schema, ALICE, 0);
        revoke(revoked);
        assertFault(revoked, AttestationFault.Revoked);

        bytes32 expiring = attest(ATTESTER, schema, ALICE, fromNow(1 days));
        vm.warp(fromNow(1 days));
        assertFault(expiring, AttestationFault.Expired);
    }

    function test_aDonorStaysMatchedAfterARevocation() external {
        bytes32 uid = attest(ATTESTER, schema, ALICE, 0);
        giveWith(ALICE, uid);
        revoke(uid);
        giveWith(ALICE, uid);
        give(ALICE, id, 1, 10 * USDC);
        vm.assertEq(project(id, 1).eligible, 30 * USDC);
    }

    function test_itMustComeWithTheFirstGift() external {
        give(ALICE, id, 1, USDC);
        bytes32 uid = attest(ATTESTER, schema, ALICE, 0);
        vm.expectRevert(IQuadraticFund.AlreadyGave.selector);
        giveWith(ALICE, uid);
    }

    function test_takesAPermitToo() external {
        approve(ALICE, 0);
        bytes32 uid = attest(ATTESTER, schema, ALICE, 0);
        Permit memory permit = signPermit(ITestToken(asset), ALICE_KEY, address(fund), USDC);
        vm.prank(ALICE);
        fund.giveAttestedWithPermit(id, basket(1, USDC), uid, permit);
        vm.assertEq(project(id, 1).eligible, USDC);
        vm.assertEq(held(), POOL + USDC);
    }

    function test_goesWithAGuardAndWithEth() external {
        open(address(0));
        (RoundTerms memory terms, RoundOptions memory options) = (plainTerms(), naming(ATTESTER, schema));
        (terms.startAt, options.guarded) = (fromNow(3 days), true);
        id = createWith(terms, options, new address[](0));
        fill(id, POOL, 1);
        vm.assertEq(abi.encode(details(id).options), abi.encode(options));

        bytes32 uid = attest(ATTESTER, schema, ALICE, 0);
        expectError(IQuadraticFund.WrongRoundPhase.selector, id, uint256(RoundPhase.Upcoming));
        giveWith(ALICE, uid);
        start(id);
        giveWith(ALICE, uid);
        vm.assertEq(held(), POOL + 10 * USDC);
    }

    function test_worksOnlyWhileOpenAndWithAnAttester() external {
        bytes32 uid = attest(ATTESTER, schema, ALICE, 0);
        passDeadline(id);
        expectError(IQuadraticFund.WrongRoundPhase.selector, id, uint256(RoundPhase.Ended));
        giveWith(ALICE, uid);

        id = create(plainTerms(), just(ALICE));
        vm.expectRevert(IQuadraticFund.NoAttester.selector);
        giveWith(ALICE, uid);
        vm.expectRevert(IQuadraticFund.NoAttester.selector);
        fund.attestationFault(id, ALICE, uid);
    }

    function test_theOrganiserCannotListAnybodyBesides() external {
        vm.expectRevert(IQuadraticFund.NoDonorList.selector);
        listDonor(id, ORGANISER);
        vm.expectRevert(IQuadraticFund.BadAttester.selector);
        createWith(plainTerms(), naming(ATTESTER, schema), just(ALICE));
    }

    function test_needsBothAttesterAndSchemaAndTheService() external {
        vm.expectRevert(IQuadraticFund.BadAttester.selector);
        createWith(plainTerms(), naming(ATTESTER, 0), new address[](0));
        vm.expectRevert(IQuadraticFund.BadAttester.selector);
        createWith(plainTerms(), naming(address(0), schema), new address[](0));
        vm.etch(SERVICE, "");
        vm.expectRevert(IQuadraticFund.NoAttestationService.selector);
        createWith(plainTerms(), naming(ATTESTER, schema), new address[](0));
    }

    function assertFault(bytes32 uid, AttestationFault fault) private {
        vm.assertEq(uint256(fund.attestationFault(id, ALICE, uid)), uint256(fault));
        expectError(IQuadraticFund.BadAttestation.selector, uint256(fault));
        giveWith(ALICE, uid);
    }

    function giveWith(address donor, bytes32 uid) private {
        vm.prank(donor);
        fund.giveAttested{value: valueFor(10 * USDC)}(id, basket(1, 10 * USDC), uid);
    }

    function attest(address attester, bytes32 kind, address recipient, uint64 expiry) private returns (bytes32) {
        IEas.Request memory request;
        (request.schema, request.data.recipient, request.data.expirationTime) = (kind, recipient, expiry);
        (request.data.revocable, request.data.data) = (true, abi.encode(true));
        vm.prank(attester);
        return IEas(SERVICE).attest(request);
    }

    function revoke(bytes32 uid) private {
        vm.prank(ATTESTER);
        (bool done,) = SERVICE.call(abi.encodeWithSignature("revoke((bytes32,(bytes32,uint256)))", schema, uid, 0));
        vm.assertTrue(done, "revoked");
    }

    function naming(address attester, bytes32 kind) private pure returns (RoundOptions memory) {
        return RoundOptions({guarded: false, attester: attester, schema: kind});
    }

    function compiled(string memory name) private view returns (bytes memory) {
        string memory folder = "app/src/test/web/node_modules/@ethereum-attestation-service/eas-contracts/artifacts/";
        return
            vm.parseJsonBytes(
                vm.readFile(string.concat(folder, "contracts/", name, ".sol/", name, ".json")), ".bytecode"
            );
    }
}
