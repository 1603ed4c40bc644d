// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Outcome, Phase, Terms} from "groundswell/ICrowdFund.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract CloseEarlyTokenTest is Fixture {
    function test_makesTheMoneyClaimableAtOnce() external {
        uint256 id = campaignIn(Phase.Open);
        vm.warp(fromNow(1 days));
        vm.expectEmit(address(fund));
        emit ICrowdFund.CloseEarly(id);
        closeEarly(id);
        vm.assertEq(summary(id).endAt, block.timestamp);
        vm.assertEq(uint256(summary(id).outcome), uint256(Outcome.ClosedEarly));
        claim(CREATOR, id);
        vm.assertEq(balance(CREATOR), WEALTH + GOAL);
    }

    function test_freezesPledgesWithinTheSameSecond() external {
        uint256 id = campaignIn(Phase.Open);
        closeEarly(id);
        expectWrongPhase(id, Phase.Claimable);
        pledge(BOB, id, STEP);
        expectWrongPhase(id, Phase.Claimable);
        unpledge(ALICE, id, STEP);
    }

    function test_startsTheClaimWindow() external {
        uint256 id = campaignIn(Phase.Open);
        closeEarly(id);
        vm.warp(fromNow(180 days));
        assertPhase(id, Phase.Claimable);
        vm.warp(fromNow(1));
        assertPhase(id, Phase.Unclaimed);
    }

    function test_worksOnlyWhileOpen() external {
        assertWorksIn(only(Phase.Open), closeEarly);
    }

    function test_needsTheOption() external {
        uint256 id = launch();
        pledge(ALICE, id, GOAL);
        vm.expectRevert(ICrowdFund.MayNotCloseEarly.selector);
        closeEarly(id);
    }

    function test_needsTheGoalEvenToKeepWhatWasRaised(bool keep) external {
        Terms memory terms = plainTerms();
        (terms.mayCloseEarly, terms.keepWhatYouRaise) = (true, keep);
        uint256 id = launch(terms);
        pledge(ALICE, id, GOAL - STEP);
        expectError(ICrowdFund.GoalNotReached.selector, GOAL - STEP, GOAL);
        closeEarly(id);
    }

    function test_isForTheCreatorOnly() external {
        uint256 id = campaignIn(Phase.Open);
        vm.expectRevert(ICrowdFund.NotCreator.selector);
        fund.closeEarly(id);
    }

    function closeEarly(uint256 id) private {
        vm.prank(CREATOR);
        fund.closeEarly(id);
    }
}

contract CloseEarlyEthTest is CloseEarlyTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
