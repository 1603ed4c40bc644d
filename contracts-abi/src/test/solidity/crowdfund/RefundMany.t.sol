// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {CostlyReceiver, RefusingReceiver} from "../support/Receivers.sol";
import {BlockingToken} from "../support/Tokens.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract RefundManyTest is OptionsFixture {
    function test_anyoneCanSendEachBackerTheirRefund() external {
        uint256 id = failedWith(ALICE);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Refund(id, ALICE, 2e6);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Refund(id, BOB, 1e6);
        vm.assertEq(fund.refundMany(id, listOf(ALICE, BOB)), 2);
        vm.assertEq(balance(ALICE), WEALTH);
        vm.assertEq(balance(BOB), WEALTH);
    }

    function test_passesOverThoseWhoAreDueNothing() external {
        uint256 id = failedWith(ALICE);
        vm.assertEq(fund.refundMany(id, listOf(ALICE, ALICE)), 1);
        vm.assertEq(fund.refundMany(id, listOf(CAROL, BOB)), 1);
        vm.assertEq(fund.refundMany(id, new address[](0)), 0);
        vm.assertEq(fund.refundMany(id + 1, listOf(ALICE, BOB)), 0);
    }

    function test_sendsOnlyWhereRefundsAreOpen() external {
        for (uint256 i; i <= uint256(type(Phase).max); ++i) {
            uint256 sent = fund.refundMany(campaignIn(Phase(i)), listOf(ALICE, BOB));
            vm.assertEq(sent, refundable() & only(Phase(i)) == 0 ? 0 : 1);
        }
    }

    function test_sendsLapsedStagesAndMakesNobodyLeave() external {
        uint256 id = stagedAndFunded();
        vm.assertEq(fund.refundMany(id, listOf(ALICE, BOB)), 0);
        warpToDay(id, 181);
        vm.assertEq(fund.refundMany(id, listOf(ALICE, BOB)), 2);
        vm.assertEq(balance(BOB), WEALTH - 28e6);
        assertPays(claim, CREATOR, id, 70e6);
    }

    function test_aBlockedBackerStopsNobodyAndKeepsTheirRefund() external {
        open(address(new BlockingToken()));
        uint256 id = failedWith(ALICE);
        BlockingToken(asset).blockAddress(ALICE);
        assertPassedOver(id, ALICE);
    }

    function test_soDoesOneWhoRefusesEth() external {
        open(address(0));
        address backer = address(new RefusingReceiver());
        assertPassedOver(failedWith(backer), backer);
    }

    function test_soDoesOneWhoTakesTooMuchGas() external {
        open(address(0));
        address backer = address(new CostlyReceiver(300_000));
        assertPassedOver(failedWith(backer), backer);
    }

    /// @dev A node's estimate is the least gas that succeeds. The costly backer is last, where a failure is cheapest.
    function test_anyGasThatSucceedsSendsEveryRefund() external {
        open(address(0));
        address backer = address(new CostlyReceiver(250_000));
        uint256 id = failedWith(backer);
        bytes memory call = abi.encodeCall(fund.refundMany, (id, listOf(BOB, backer)));
        for (uint256 gas = 20_000;; gas += 5000) {
            (bool done, bytes memory answer) = address(fund).call{gas: gas}(call);
            if (done) return vm.assertEq(answer, abi.encode(2));
            vm.assertEq(answer, abi.encodePacked(ICrowdFund.TooLittleGas.selector));
        }
    }

    function test_nobodyElseCanCallItsSingleStep() external {
        uint256 id = failedWith(ALICE);
        vm.expectRevert(ICrowdFund.NotThisContract.selector);
        vm.prank(ALICE);
        fund.sendRefund(id, ALICE);
    }

    /// @dev Alice paid 2 for the backer, and Bob pledged 1.
    function failedWith(address backer) private returns (uint256 id) {
        id = launch();
        vm.prank(ALICE);
        fund.pledgeFor{value: valueFor(2e6)}(id, backer, 2e6);
        pledge(BOB, id, 1e6);
        passDeadline(id);
    }

    function assertPassedOver(uint256 id, address backer) private {
        vm.assertEq(fund.refundMany(id, listOf(backer, BOB)), 1);
        vm.assertEq(balance(BOB), WEALTH);
        vm.prank(backer);
        fund.refundTo(id, CHARITY);
        vm.assertEq(balance(CHARITY), 2e6);
    }
}
