// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Permit} from "groundswell/Escrow.sol";
import {Phase} from "groundswell/ICrowdFund.sol";
import {Callback} from "../support/Callback.sol";
import {ReenteringReceiver} from "../support/Receivers.sol";
import {ReenteringToken} from "../support/Tokens.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

/// @notice Wherever the contract hands over control, every action is tried from inside.
contract ReentrancyTest is Fixture {
    uint256 private constant ACTIONS = 15;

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
        vm.assertEq(held(), 4 * STEP);
    }

    function test_aTokenCannotReenterWhileMoneyGoesOut() external {
        useReenteringToken();
        assertPayoutsAreGuarded(BOB);
    }

    function test_anEthReceiverCannotReenter() external {
        open(address(0));
        caller = new ReenteringReceiver();
        endow(address(caller));
        assertPayoutsAreGuarded(address(caller));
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
        caller.arm(address(fund), calls);
    }

    function assertAllRefused() private view {
        bytes memory refusal = abi.encodePacked(ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector);
        for (uint256 i; i < ACTIONS; ++i) {
            vm.assertEq(caller.answers(i), refusal);
        }
    }
}
