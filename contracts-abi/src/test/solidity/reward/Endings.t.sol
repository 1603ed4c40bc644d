// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Terms} from "groundswell/ICrowdFund.sol";
import {IRewardLocker} from "groundswell/IRewardLocker.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RewardFixture} from "./RewardFixture.sol";

/// @notice Who gets the reward in each ending that all contracts have.
abstract contract CommonEndings is RewardFixture {
    function test_aFundedCampaignsRewardWaitsForTheClaim() external {
        uint256 id = rewarded(GOAL);
        assertStaysLocked(id);
        vm.warp(endOf(id) + 180 days);
        assertStaysLocked(id);
        claim(id);
        assertGoesToBackers(id);
    }

    function test_aFailedCampaignsRewardGoesBackTheSecondAfterItsEnd() external {
        uint256 id = rewarded(GOAL - 3);
        vm.warp(endOf(id));
        assertStaysLocked(id);
        vm.warp(endOf(id) + 1);
        assertGoesBack(id);
    }

    function test_aCancelledCampaignsRewardGoesBackAtOnce() external {
        uint256 id = launch(GOAL, 1 days);
        lock(id, PRIZE);
        assertStaysLocked(id);
        vm.prank(CREATOR);
        fund.cancel(id);
        assertGoesBack(id);
    }

    function test_aWithdrawnPledgeEarnsNothing() external {
        uint256 id = rewarded(GOAL);
        pledge(CAROL, id, GOAL);
        vm.prank(CAROL);
        fund.unpledge(id, GOAL);
        endAndClaim(id);
        vm.expectRevert(IRewardLocker.NoShare.selector);
        collect(CAROL, id);
        assertGoesToBackers(id);
    }
}

contract OurEndingsTest is CommonEndings {
    function test_calledOffAboveItsGoal() external {
        uint256 id = rewarded(GOAL);
        vm.prank(CREATOR);
        fund.callOff(id);
        assertStaysLocked(id);
        vm.warp(fromNow(1));
        assertGoesBack(id);
    }

    function test_leftUnclaimed() external {
        uint256 id = rewarded(GOAL);
        vm.warp(endOf(id) + 180 days + 1);
        vm.prank(BOB);
        fund.refund(id);
        assertGoesBack(id);
    }

    function test_extendedPastItsFirstDeadline() external {
        uint256 id = rewarded(GOAL / 3);
        vm.prank(CREATOR);
        fund.extend(id, fromNow(60 days));
        vm.warp(fromNow(31 days));
        assertStaysLocked(id);
    }

    function test_closedEarlyAndClaimedInOneSecond() external {
        uint256 id = withOptions(GOAL);
        vm.prank(CREATOR);
        fund.closeEarly(id);
        assertStaysLocked(id);
        claim(id);
        vm.expectRevert(IRewardLocker.CampaignOver.selector);
        lock(id, PRIZE);
        assertGoesToBackers(id);
    }

    function test_keptBelowItsGoal() external {
        uint256 id = withOptions(GOAL / 3);
        vm.warp(endOf(id) + 180 days);
        assertStaysLocked(id);
        claim(id);
        assertGoesToBackers(id);
    }

    function test_keepableButLeftUnclaimed() external {
        uint256 id = withOptions(GOAL / 3);
        vm.warp(endOf(id) + 180 days + 1);
        assertGoesBack(id);
    }

    function test_keepableButCalledOff() external {
        uint256 id = withOptions(GOAL / 3);
        vm.prank(CREATOR);
        fund.callOff(id);
        vm.warp(fromNow(1));
        assertGoesBack(id);
    }

    function withOptions(uint256 pledged) private returns (uint256 id) {
        Terms memory terms;
        (terms.goal, terms.endAt, terms.keepWhatYouRaise, terms.mayCloseEarly) = (GOAL, fromNow(30 days), true, true);
        vm.prank(CREATOR);
        id = fund.launchWith(terms);
        lock(id, PRIZE);
        pledge(ALICE, id, pledged * 2 / 3);
        pledge(BOB, id, pledged / 3);
    }
}

contract Version1EndingsTest is OurEndingsTest {
    function newFund(address money) internal override returns (ICrowdFund) {
        return newVersion1Fund(money);
    }
}

contract ClassicEndingsTest is CommonEndings {
    function newFund(address money) internal override returns (ICrowdFund) {
        return newClassicFund(money);
    }

    function test_backersWhoCanNeverGetARefundNeedNotWaitForEver() external {
        uint256 id = rewarded(GOAL);
        vm.warp(endOf(id) + 180 days + 1);
        assertGoesToBackers(id);
        claim(id);
        vm.expectRevert(IRewardLocker.AlreadyCollected.selector);
        collect(ALICE, id);
    }

    function test_aGoalOfZeroClaimedWithNoBackerGivesTheRewardBack() external {
        uint256 id = launch(0, 0);
        lock(id, PRIZE);
        endAndClaim(id);
        assertGoesBack(id);
    }
}
