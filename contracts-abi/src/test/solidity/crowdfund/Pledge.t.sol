// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {ICrowdFund, Phase, Summary} from "groundswell/ICrowdFund.sol";
import {Quant} from "groundswell/Quant.sol";
import {between} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract PledgeTokenTest is Fixture {
    function test_movesAndRecordsTheAmount(uint256 amount) external {
        amount = between(amount, 1, WEALTH / STEP) * STEP;
        uint256 id = launch();
        vm.expectEmit(address(fund));
        emit ICrowdFund.Pledge(id, ALICE, amount);
        pledge(ALICE, id, amount);
        vm.assertEq(balance(ALICE), WEALTH - amount);
        vm.assertEq(held(), amount);
        vm.assertEq(fund.pledgedAmount(id, ALICE), amount);
        vm.assertEq(summary(id).pledged, amount);
    }

    function test_addsUpAndCountsEachBackerOnce() external {
        uint256 id = launch();
        pledge(ALICE, id, 1e6);
        pledge(BOB, id, 2e6);
        pledge(ALICE, id, 4e6);
        vm.assertEq(fund.pledgedAmount(id, ALICE), 5e6);
        vm.assertEq(summary(id).pledged, 7e6);
        vm.assertEq(summary(id).backers, 2);
    }

    function test_worksOnlyWhileOpen() external {
        assertWorksIn(only(Phase.Open), pledgeOneStep);
    }

    function test_worksFromTheFirstSecondToTheLast() external {
        uint256 id = campaignIn(Phase.Upcoming);
        Summary memory found = summary(id);
        vm.warp(found.startAt - 1);
        expectWrongPhase(id, Phase.Upcoming);
        pledgeOneStep(id);
        vm.warp(found.startAt);
        pledgeOneStep(id);
        vm.warp(found.endAt);
        pledgeOneStep(id);
        vm.warp(found.endAt + 1);
        expectWrongPhase(id, Phase.Failed);
        pledgeOneStep(id);
    }

    function test_announcesEachRiseToTheGoalAndNothingElse() external {
        uint256 id = launch();
        vm.recordLogs();
        pledge(ALICE, id, GOAL - STEP);
        vm.assertEq(countEvents(ICrowdFund.GoalReached.selector), 0);
        pledge(ALICE, id, STEP);
        vm.assertEq(countEvents(ICrowdFund.GoalReached.selector), 1);
        pledge(ALICE, id, STEP);
        vm.assertEq(countEvents(ICrowdFund.GoalReached.selector), 0);

        unpledge(ALICE, id, 2 * STEP);
        vm.expectEmit(address(fund));
        emit ICrowdFund.GoalReached(id, GOAL + 2 * STEP);
        pledge(BOB, id, 3 * STEP);
    }

    function test_refusesAnInexactAmount() external {
        assertRefusesInexactAmounts(launch(), pledgeAsBob);
    }

    function test_refusesToRaiseTheTotalPastTheLargestAmount() external {
        uint256 id = launch();
        pledge(ALICE, id, 3 * STEP);
        uint256 room = MAX_AMOUNT - 3 * STEP;
        expectError(Quant.Overflow.selector, room + STEP, room);
        fund.pledge(id, room + STEP);
    }

    function test_refusesAnyOtherValue(uint256 sent) external {
        sent = between(sent, 0, 2) * GOAL + between(sent >> 8, 0, 1);
        if (sent == valueFor(GOAL)) sent = GOAL - 1;
        uint256 id = launch();
        expectError(Escrow.WrongValue.selector, sent, valueFor(GOAL));
        vm.prank(ALICE);
        fund.pledge{value: sent}(id, GOAL);
    }

    function pledgeOneStep(uint256 id) private {
        pledge(BOB, id, STEP);
    }

    function pledgeAsBob(uint256 id, uint256 amount) private {
        pledge(BOB, id, amount);
    }
}

contract PledgeEthTest is PledgeTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
