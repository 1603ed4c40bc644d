// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Terms} from "groundswell/ICrowdFund.sol";
import {NonZeroToken} from "../support/Tokens.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract StageRoundingTest is OptionsFixture {
    function test_eachPaymentIsRoundedDownAndTheLastTakesTheRest() external {
        uint256 id = fundedWith(address(0), 7, 7, 14);
        assertPays(claim, CREATOR, id, 6); // 6.3
        assertPays(leaveAs, ALICE, id, 4); // 4.9
        warpToDay(id, 30);
        assertPays(claim, CREATOR, id, 4); // 4.2
        vm.assertEq(stake(id, BOB).onLeaving, 7);
        assertPays(leaveAs, BOB, id, 7); // 5.6
        vm.assertEq(held(), 0);
    }

    function test_aShareThatRoundsToNothingIsSettledWithoutATransfer() external {
        uint256 id = fundedWith(address(new NonZeroToken()), 1, 1, 1);
        assertPays(claim, CREATOR, id, 0);
        assertPays(leaveAs, ALICE, id, 0);
        warpToDay(id, 211);
        assertPays(refund, BOB, id, 0);
        assertPays(claim, CREATOR, id, 2);
    }

    /// forge-config: default.fuzz.runs = 64
    function test_withAnyStepTheLargestAmountIsSharedOutWhole(uint256 step, uint8 shift) external {
        step = ((step / 2) >> shift) | 1;
        uint256 most = deployFund(address(0), step).maxAmount();
        uint256 id = fundedWith(address(0), step, most - step, step);
        assertPays(leaveAs, ALICE, id, tenths(most - step, 7));
        assertPays(claim, CREATOR, id, tenths(most, 3));
        warpToDay(id, 60);
        claim(CREATOR, id);
        vm.assertEq(held(), 0);
    }

    function tenths(uint256 amount, uint256 count) private pure returns (uint256) {
        uint256 tenth = amount / 10;
        return tenth * count + amount % 10 * count / 10;
    }

    function fundedWith(address asset_, uint256 step, uint256 alices, uint256 bobs) private returns (uint256 id) {
        asset = asset_;
        fund = deployFund(asset, step);
        endow(ALICE);
        endow(BOB);
        vm.deal(ALICE, alices);
        vm.deal(BOB, bobs);
        vm.deal(CREATOR, 0);
        Terms memory terms = plainTerms();
        terms.goal = step;
        id = launch(terms, threeStages());
        pledge(ALICE, id, alices);
        pledge(BOB, id, bobs);
        passDeadline(id);
    }
}
