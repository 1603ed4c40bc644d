// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Options, Phase, Terms} from "groundswell/ICrowdFund.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract FairFinishTest is OptionsFixture {
    function test_inTheLastDayOnlyTheSurplusCanBeWithdrawn() external {
        uint256 id = fairWith(GOAL + 5e6);
        warpToLeft(id, 24 hours - 1);
        expectError(ICrowdFund.WouldSinkGoal.selector, 5e6 + STEP, 5e6);
        unpledge(ALICE, id, 5e6 + STEP);
        unpledge(ALICE, id, 5e6);
        warpToLeft(id, 0);
        expectError(ICrowdFund.WouldSinkGoal.selector, STEP, 0);
        unpledge(ALICE, id, STEP);
    }

    function test_with24HoursLeftAnythingCanBeWithdrawn() external {
        uint256 id = fairWith(GOAL);
        warpToLeft(id, 24 hours);
        unpledge(ALICE, id, GOAL);
        vm.assertEq(held(), 0);
    }

    function test_belowTheGoalAnythingCanBeWithdrawnToTheEnd() external {
        uint256 id = fairWith(GOAL - STEP);
        warpToLeft(id, 0);
        unpledge(ALICE, id, GOAL - STEP);
        vm.assertEq(held(), 0);
    }

    function test_closingEarlyGives48HoursNotice() external {
        uint256 id = fairWith(GOAL);
        uint32 endAt = fromNow(48 hours);
        vm.expectEmit(address(fund));
        emit ICrowdFund.CloseNotice(id, endAt);
        closeEarly(id);
        vm.warp(endAt);
        expectWrongPhase(id, Phase.Open);
        claim(CREATOR, id);
        vm.warp(endAt + 1);
        assertPays(claim, CREATOR, id, GOAL);
    }

    function test_aCampaignThatGaveNoticeCanStillFail() external {
        uint256 id = fairWith(GOAL);
        closeEarly(id);
        unpledge(ALICE, id, STEP);
        passDeadline(id);
        assertPhase(id, Phase.Failed);
    }

    function test_closingEarlyMustBringTheDeadlineForward() external {
        (uint256 first, uint256 second) = (fairWith(GOAL), fairWith(GOAL));
        warpToLeft(first, 48 hours + 1);
        closeEarly(first);
        warpToLeft(second, 48 hours);
        vm.expectRevert(ICrowdFund.AlreadyClosing.selector);
        closeEarly(second);
        vm.expectRevert(ICrowdFund.AlreadyClosing.selector);
        closeEarly(first);
    }

    function test_closingEarlyStillNeedsTheTermAndTheGoal() external {
        uint256 id = fairWith(GOAL - STEP);
        expectError(ICrowdFund.GoalNotReached.selector, GOAL - STEP, GOAL);
        closeEarly(id);
        id = launch(plainTerms(), fair());
        pledge(ALICE, id, GOAL);
        vm.expectRevert(ICrowdFund.MayNotCloseEarly.selector);
        closeEarly(id);
    }

    function test_anExtensionLeaves48HoursAndSoLetsBackersOut() external {
        uint256 id = fairWith(GOAL);
        warpToLeft(id, 1 hours);
        expectError(ICrowdFund.EndTooEarly.selector, fromNow(48 hours - 1), fromNow(48 hours));
        extend(id, fromNow(48 hours - 1));
        extend(id, fromNow(48 hours));
        unpledge(ALICE, id, GOAL);
    }

    function test_anExtensionNeverShortens() external {
        uint256 id = fairWith(GOAL);
        uint32 endAt = summary(id).endAt;
        expectError(ICrowdFund.EndTooEarly.selector, endAt, endAt + 1);
        extend(id, endAt);
    }

    function test_withoutTheOptionAnExtensionCanBeOneSecond() external {
        uint256 id = staged();
        warpToLeft(id, 0);
        extend(id, fromNow(1));
        unpledge(ALICE, id, STEP);
    }

    function test_theCreatorCanCallOffInTheLastDay() external {
        uint256 id = fairWith(GOAL);
        warpToLeft(id, 0);
        vm.prank(CREATOR);
        fund.callOff(id);
        assertPays(refund, ALICE, id, GOAL);
    }

    function fair() private pure returns (Options memory options) {
        options.fairFinish = true;
    }

    /// @dev It may close early.
    function fairWith(uint256 alices) private returns (uint256 id) {
        Terms memory terms = plainTerms();
        terms.mayCloseEarly = true;
        id = launch(terms, fair());
        pledge(ALICE, id, alices);
    }

    function warpToLeft(uint256 id, uint256 span) private {
        vm.warp(summary(id).endAt - span);
    }

    function closeEarly(uint256 id) private {
        vm.prank(CREATOR);
        fund.closeEarly(id);
    }

    function extend(uint256 id, uint32 endAt) private {
        vm.prank(CREATOR);
        fund.extend(id, endAt);
    }
}
