// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {Quant} from "groundswell/Quant.sol";
import {between} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract UnpledgeTokenTest is Fixture {
    function test_returnsPartOfAPledge(uint256 amount) external {
        amount = between(amount, 1, GOAL / STEP - 1) * STEP;
        uint256 id = campaignIn(Phase.Open);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Unpledge(id, ALICE, amount);
        unpledge(ALICE, id, amount);
        vm.assertEq(balance(ALICE), WEALTH - GOAL + amount);
        vm.assertEq(fund.pledgedAmount(id, ALICE), GOAL - amount);
        vm.assertEq(summary(id).pledged, GOAL - amount);
        vm.assertEq(summary(id).backers, 1);
    }

    function test_aBackerWhoTakesAllIsNotCountedUntilTheyReturn() external {
        uint256 id = campaignIn(Phase.Open);
        unpledge(ALICE, id, GOAL);
        vm.assertEq(summary(id).backers, 0);
        vm.assertEq(held(), 0);
        pledge(ALICE, id, STEP);
        vm.assertEq(summary(id).backers, 1);
    }

    function test_worksOnlyWhileOpen() external {
        assertWorksIn(only(Phase.Open), unpledgeOneStep);
    }

    function test_inTheLastSecondItCanStillMakeTheCampaignFail() external {
        uint256 id = campaignIn(Phase.Open);
        vm.warp(summary(id).endAt);
        unpledgeOneStep(id);
        passDeadline(id);
        expectWrongPhase(id, Phase.Failed);
        unpledgeOneStep(id);
    }

    function test_cannotReachOtherBackersOrOtherCampaigns() external {
        uint256 id = campaignIn(Phase.Open);
        pledge(BOB, id, STEP);
        pledge(BOB, launch(), GOAL);
        expectError(ICrowdFund.ExceedsPledge.selector, 2 * STEP, STEP);
        unpledge(BOB, id, 2 * STEP);
        expectError(ICrowdFund.ExceedsPledge.selector, STEP, 0);
        unpledge(CREATOR, id, STEP);
    }

    function test_refusesAnInexactAmount() external {
        assertRefusesInexactAmounts(campaignIn(Phase.Open), unpledgeAsAlice);
    }

    function test_aHugeAmountDoesNotWrapToASmallOne() external {
        uint256 id = campaignIn(Phase.Open);
        expectError(Quant.Overflow.selector, MAX_AMOUNT + 2 * STEP, MAX_AMOUNT);
        unpledge(ALICE, id, MAX_AMOUNT + 2 * STEP);
    }

    function unpledgeOneStep(uint256 id) private {
        unpledge(ALICE, id, STEP);
    }

    function unpledgeAsAlice(uint256 id, uint256 amount) private {
        unpledge(ALICE, id, amount);
    }
}

contract UnpledgeEthTest is UnpledgeTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
