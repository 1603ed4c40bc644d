// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {between, draw} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Asset, OptionsHandler, Reach} from "./OptionsHandler.sol";

/// @notice Plays each asset with each step, and checks the handler's invariants after every move. Forge's own invariant
/// runs could neither cover that grid nor say what all of them together reached.
contract OptionsInvariantsTest {
    /// @dev Forge prints it with `-vv`.
    event log_named_array(string key, uint256[] val);

    uint256 private constant MOVES = 280;

    function test_inEthThatOneBackerRefuses() external {
        playEveryStep(Asset.Eth);
    }

    function test_inATokenThatReturnsNothing() external {
        playEveryStep(Asset.Silent);
    }

    function test_inATokenThatSometimesReturnsFalse() external {
        playEveryStep(Asset.False);
    }

    function test_inATokenThatSometimesTakesAFee() external {
        playEveryStep(Asset.Fee);
    }

    function test_inATokenThatBlocksOneBacker() external {
        playEveryStep(Asset.Blocking);
    }

    function test_inATokenThatCallsBack() external {
        playEveryStep(Asset.Reentering);
    }

    /// forge-config: default.fuzz.runs = 4
    function test_inAnyOfThemWithAnyStep(uint256 seed) external {
        play(Asset(seed % 6), between(draw(seed, 0), 1, 2 ** (draw(seed, 1) % 246)), seed).letEveryoneOut();
    }

    function playEveryStep(Asset kind) private {
        // With the last, a pledge times a percentage overflows 256 bits.
        uint256[4] memory steps = [1, 7, 10_000, uint256(2 ** 246 + 3)];
        uint256[] memory reached = new uint256[](uint256(type(Reach).max) + 1);
        for (uint256 run; run < steps.length; ++run) {
            OptionsHandler handler = play(kind, steps[run], draw(uint256(kind), run));
            // Counted before the end, where everything lapses.
            for (uint256 i; i < reached.length; ++i) {
                reached[i] += handler.timesReached(Reach(i));
            }
            handler.letEveryoneOut();
        }
        emit log_named_array("times reached", reached);
        for (uint256 i; i < reached.length; ++i) {
            vm.assertGt(reached[i], 0, "the runs reach everything in Reach");
        }
    }

    function play(Asset kind, uint256 step, uint256 seed) private returns (OptionsHandler handler) {
        vm.warp(1_800_000_000);
        handler = new OptionsHandler();
        handler.begin(kind, step);
        for (uint256 move; move < MOVES; ++move) {
            handler.act(draw(seed, move));
        }
    }
}
