// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Quant} from "groundswell/Quant.sol";
import {between} from "./support/Tools.sol";
import {vm} from "./support/Vm.sol";

contract QuantTest {
    uint256 private constant MAX = type(uint256).max;

    /// @dev External, so that a test can expect its revert.
    function toSteps(uint256 value, uint256 step, uint256 room) external pure returns (uint256) {
        return Quant.toSteps(value, step, room);
    }

    function test_zeroPassesEvenWithNoRoom() external pure {
        vm.assertEq(Quant.toSteps(0, 100, 0), 0);
    }

    function test_countsDecimalAndBinarySteps() external pure {
        vm.assertEq(Quant.toSteps(25_010_000, 10_000, 2501), 2501);
        vm.assertEq(Quant.toSteps(3 << 16, 1 << 16, 3), 3);
    }

    function test_aStepOfOneTakesEveryValue(uint256 value) external pure {
        vm.assertEq(Quant.toSteps(value, 1, MAX), value);
    }

    function test_everyMultipleThatFitsComesBackExactly(uint256 steps, uint256 step) external pure {
        step = between(step, 2, MAX);
        steps = between(steps, 0, MAX / step);
        vm.assertEq(Quant.toSteps(steps * step, step, steps), steps);
    }

    function test_belowOneStepIsReportedBeforeAnyOtherFault(uint256 value, uint256 step) external {
        step = between(step, 2, MAX);
        value = between(value, 1, step - 1);
        vm.expectRevert(abi.encodeWithSelector(Quant.BelowMinStep.selector, value, step));
        this.toSteps(value, step, 0);
    }

    function test_aRemainderIsReportedBeforeOverflow(uint128 steps, uint128 stepSeed, uint256 rest) external {
        uint256 step = between(stepSeed, 2, type(uint128).max);
        uint256 value = (uint256(steps) + 1) * step + between(rest, 1, step - 1);
        vm.expectRevert(abi.encodeWithSelector(Quant.NotAligned.selector, value, step));
        this.toSteps(value, step, 0);
    }

    function test_oneStepTooManyNamesTheLargestValueThatFits(uint120 room, uint128 stepSeed) external {
        uint256 step = uint256(stepSeed) + 1;
        uint256 largest = room * step;
        vm.expectRevert(abi.encodeWithSelector(Quant.Overflow.selector, largest + step, largest));
        this.toSteps(largest + step, step, room);
    }

    function test_capacityIsTheFieldUntilTheValueWouldPass256Bits() external pure {
        uint256 field = type(uint56).max;
        vm.assertEq(Quant.capacity(1, field), field);
        vm.assertEq(Quant.capacity(1 << 200, field), field);
        vm.assertEq(Quant.capacity(1 << 201, field), field / 2);
        vm.assertEq(Quant.capacity(MAX, field), 1);
    }

    function test_capacityIsTheMostThatFits(uint256 step, uint56 field) external pure {
        step = between(step, 1, MAX);
        uint256 steps = Quant.capacity(step, field);
        vm.assertTrue(steps <= field, "fits the field");
        uint256 slack = MAX - steps * step;
        vm.assertTrue(steps == field || slack < step, "one more would not fit");
    }
}
