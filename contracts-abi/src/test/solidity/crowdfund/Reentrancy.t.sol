// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Permit} from "groundswell/Escrow.sol";
import {ICrowdFund, Phase, Terms} from "groundswell/ICrowdFund.sol";
import {Callback} from "../support/Callback.sol";
import {ReenteringReceiver} from "../support/Receivers.sol";
import {ReenteringToken} from "../support/Tokens.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

/// @notice Wherever the contract hands over control, every action is tried from inside.
contract ReentrancyTest is OptionsFixture {
    uint256 private constant ACTIONS = 27;

    Callback private caller;

    function test_aTokenCannotReenterWhileMoneyComesIn() external {
        useReenteringToken();
        uint256 id = launch();
        Permit memory blank;

        arm(id);
        pledge(ALICE, id, STEP);
        assertAllRefused();
        arm(id);
        vm.prank(ALICE);
        fund.pledgeMany(shares(id, STEP), "", "");
        assertAllRefused();
        arm(id);
        vm.prank(ALICE);
        fund.pledgeWithPermit(id, STEP, blank);
        assertAllRefused();
        arm(id);
        vm.prank(ALICE);
        fund.pledgeManyWithPermit(shares(id, STEP), "", "", blank);
        assertAllRefused();
        arm(id);
        pledgeTier(ALICE, id, STEP, 0);
        assertAllRefused();
        arm(id);
        vm.prank(ALICE);
        fund.pledgeTierWithPermit(id, STEP, 0, "", "", blank);
        assertAllRefused();
        arm(id);
        vm.prank(ALICE);
        fund.pledgeFor(id, BOB, STEP);
        assertAllRefused();
        arm(id);
        vm.prank(ALICE);
        fund.pledgeForWithPermit(id, BOB, STEP, blank);
        assertAllRefused();
        vm.assertEq(held(), 8 * STEP);
    }

    function test_aTokenCannotReenterWhileMoneyGoesOut() external {
        useReenteringToken();
        assertPayoutsAreGuarded(BOB);
        assertStagePayoutsAreGuarded(BOB);
    }

    function test_anEthReceiverCannotReenter() external {
        open(address(0));
        caller = new ReenteringReceiver();
        endow(address(caller));
        assertPayoutsAreGuarded(address(caller));
        assertStagePayoutsAreGuarded(address(caller));
    }

    function useReenteringToken() private {
        caller = new ReenteringToken();
        open(address(caller));
    }

    function assertPayoutsAreGuarded(address payee) private {
        campaignIn(Phase.Open);
        (uint256 funded, uint256 failed, uint256 alsoFailed) = (launchFor(payee), launch(), launch());
        pledge(payee, funded, 2 * GOAL);
        pledge(payee, failed, STEP);
        pledge(payee, alsoFailed, STEP);

        arm(funded);
        unpledge(payee, funded, GOAL);
        assertAllRefused();
        passDeadline(funded);
        arm(funded);
        claim(payee, funded);
        assertAllRefused();
        arm(failed);
        refund(payee, failed);
        assertAllRefused();
        arm(alsoFailed);
        vm.prank(payee);
        fund.refundTo(alsoFailed, payee);
        assertAllRefused();

        vm.assertEq(balance(payee), WEALTH);
        vm.assertEq(held(), GOAL);
    }

    function assertStagePayoutsAreGuarded(address payee) private {
        Terms memory terms = plainTerms();
        terms.beneficiary = payee;
        uint256 id = launch(terms, threeStages());
        pledge(payee, id, GOAL);
        passDeadline(id);

        arm(id);
        claim(payee, id);
        assertAllRefused();
        warpToDay(id, 30);
        arm(id);
        leaveAs(payee, id);
        assertAllRefused();
        giveBack(id);
        // A refund's share of gas is too little to keep the answers to every action.
        bytes[] memory calls = new bytes[](2);
        calls[0] = abi.encodeCall(fund.refund, id);
        calls[1] = abi.encodeCall(fund.sendRefund, (id, payee));
        caller.arm(address(fund), calls);
        vm.assertEq(fund.refundMany(id, listOf(payee, payee)), 1);
        vm.assertEq(caller.answers(0), abi.encodePacked(ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector));
        vm.assertEq(caller.answers(1), abi.encodePacked(ICrowdFund.NotThisContract.selector));
        vm.assertEq(balance(payee), WEALTH);
    }

    function arm(uint256 id) private {
        Permit memory blank;
        bytes[] memory calls = new bytes[](ACTIONS);
        calls[0] = abi.encodeCall(fund.launch, (GOAL, 0, fromNow(1)));
        calls[1] = abi.encodeCall(fund.launchWith, plainTerms());
        calls[2] = abi.encodeCall(fund.cancel, id);
        calls[3] = abi.encodeCall(fund.extend, (id, fromNow(60 days)));
        calls[4] = abi.encodeCall(fund.closeEarly, id);
        calls[5] = abi.encodeCall(fund.callOff, id);
        calls[6] = abi.encodeCall(fund.claim, id);
        calls[7] = abi.encodeCall(fund.postUpdate, (id, "News"));
        calls[8] = abi.encodeCall(fund.pledge, (id, STEP));
        calls[9] = abi.encodeCall(fund.pledgeWithPermit, (id, STEP, blank));
        calls[10] = abi.encodeCall(fund.pledgeMany, (shares(id, STEP), "", ""));
        calls[11] = abi.encodeCall(fund.pledgeManyWithPermit, (shares(id, STEP), "", "", blank));
        calls[12] = abi.encodeCall(fund.unpledge, (id, STEP));
        calls[13] = abi.encodeCall(fund.refund, id);
        calls[14] = abi.encodeCall(fund.refundTo, (id, CHARITY));
        calls[15] = abi.encodeCall(fund.launchWithOptions, (plainTerms(), threeStages()));
        calls[16] = abi.encodeCall(fund.addTier, (id, tierOf(STEP, 0)));
        calls[17] = abi.encodeCall(fund.pledgeTier, (id, STEP, 0, "", ""));
        calls[18] = abi.encodeCall(fund.pledgeTierWithPermit, (id, STEP, 0, "", "", blank));
        calls[19] = abi.encodeCall(fund.chooseTier, (id, 0));
        calls[20] = abi.encodeCall(fund.pledgeFor, (id, BOB, STEP));
        calls[21] = abi.encodeCall(fund.pledgeForWithPermit, (id, BOB, STEP, blank));
        calls[22] = abi.encodeCall(fund.leaveTo, (id, CHARITY, 0));
        calls[23] = abi.encodeCall(fund.giveBack, id);
        calls[24] = abi.encodeCall(fund.refundMany, (id, listOf(ALICE, BOB)));
        calls[25] = abi.encodeCall(fund.comment, (id, "Hello"));
        calls[26] = abi.encodeCall(fund.revise, (id, "Story", ""));
        caller.arm(address(fund), calls);
    }

    function assertAllRefused() private view {
        bytes memory refusal = abi.encodePacked(ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector);
        for (uint256 i; i < ACTIONS; ++i) {
            vm.assertEq(caller.answers(i), refusal);
        }
    }
}
