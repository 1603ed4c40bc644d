// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IRewardLocker} from "groundswell/IRewardLocker.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RewardFixture} from "./RewardFixture.sol";

/// @notice Who gets the reward in the endings that version 2 adds. The app locks none on stages, but anyone else can.
contract StagedEndingsTest is RewardFixture {
    uint256 private id;
    uint256 private end;

    function setUp() public override {
        super.setUp();
        vm.prank(CREATOR);
        id = fund.launchWithOptions(plainTerms(), twoStages());
        lock(id, PRIZE);
        pledge(ALICE, id, 60e6);
        pledge(BOB, id, 30e6);
        pledge(CAROL, id, 45e6);
        end = endOf(id);
        vm.warp(end + 1);
    }

    function test_nobodyIsPaidWhileAnyoneCanLeaveAndThenOnlyThoseWhoStayed() external {
        assertStaysLocked(id);
        claim(id);
        assertStaysLocked(id);
        vm.warp(end + 200 days - 1);
        assertStaysLocked(id);
        leaveAs(CAROL);
        vm.warp(end + 200 days);
        assertStaysLocked(id);
        claim(id);
        assertGoesToThoseWhoStayed();
    }

    function test_aCampaignThatLeaversTookBelowItsGoalDoesNotReturnTheReward() external {
        leaveAs(ALICE);
        leaveAs(CAROL);
        vm.warp(end + 380 days);
        assertStaysLocked(id);
        claim(id);
        collect(BOB, id);
        vm.assertEq(prize.balanceOf(BOB), PRIZE);
    }

    function test_givenBackAfterAClaimItGoesToThoseWhoStayedRefundedOrNot() external {
        claim(id);
        leaveAs(CAROL);
        giveBack(id);
        vm.prank(ALICE);
        fund.refund(id);
        assertGoesToThoseWhoStayed();
    }

    function test_lapsedAfterAClaimItGoesToThoseWhoStayedRefundedOrNot() external {
        claim(id);
        leaveAs(CAROL);
        vm.warp(end + 380 days + 1);
        vm.prank(ALICE);
        fund.refund(id);
        assertGoesToThoseWhoStayed();
    }

    function test_givenBackWithNoClaimItGoesBack() external {
        giveBack(id);
        assertGoesBack(id);
    }

    function test_lapsedWithNoClaimItGoesBack() external {
        vm.warp(end + 380 days + 1);
        assertGoesBack(id);
    }

    function test_ifEverybodyLeavesItGoesBackAfterTheLastStage() external {
        claim(id);
        for (uint256 i; i < 3; ++i) {
            leaveAs(backer(i));
        }
        vm.warp(end + 200 days + 1);
        assertGoesBack(id);
    }

    function test_givenBackWithoutStagesItGoesBack() external {
        uint256 plain = rewarded(GOAL);
        vm.warp(fromNow(31 days));
        giveBack(plain);
        vm.expectRevert(IRewardLocker.NotEarned.selector);
        collect(ALICE, plain);
        takeBack(plain);
        vm.assertEq(held(), PRIZE);
    }

    function leaveAs(address who) private {
        vm.prank(who);
        fund.leaveTo(id, who, 0);
    }

    function giveBack(uint256 campaign) private {
        vm.prank(CREATOR);
        fund.giveBack(campaign);
    }

    function assertGoesToThoseWhoStayed() private {
        vm.expectRevert(IRewardLocker.NoShare.selector);
        collect(CAROL, id);
        assertGoesToBackers(id);
        vm.assertEq(held(), 0);
    }
}
