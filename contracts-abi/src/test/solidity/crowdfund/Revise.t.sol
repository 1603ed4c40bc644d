// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract ReviseTest is OptionsFixture {
    function test_eachRevisionNamesTheBlockOfTheOneBeforeAndLeavesUpdatesAlone() external {
        uint256 id = launch();
        vm.roll(1010);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Revise(id, 0, "Second", hex"c0fe");
        revise(id, "Second", hex"c0fe");
        vm.roll(1020);
        vm.prank(CREATOR);
        fund.postUpdate(id, "News");
        vm.roll(1030);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Revise(id, 1010, "Third", "");
        revise(id, "Third", "");
        vm.assertEq(details(id).lastRevisionBlock, 1030);
        vm.assertEq(summary(id).lastUpdateBlock, 1020);
    }

    function test_worksUnlessCancelled() external {
        assertWorksIn(~only(Phase.Cancelled), reviseStory);
    }

    function test_takesAStoryAndACoverUpToTheLimitsAndNoMore() external {
        uint256 id = launch();
        revise(id, textOf(16_384), new bytes(24_576));
        expectError(ICrowdFund.TooLong.selector, 16_385, 16_384);
        revise(id, textOf(16_385), "");
        expectError(ICrowdFund.TooLong.selector, 24_577, 24_576);
        revise(id, "", new bytes(24_577));
    }

    function test_isForTheCreatorOnly() external {
        uint256 id = launchFor(CHARITY);
        vm.expectRevert(ICrowdFund.NotCreator.selector);
        vm.prank(CHARITY);
        fund.revise(id, "Story", "");
    }

    function revise(uint256 id, string memory story, bytes memory cover) private {
        vm.prank(CREATOR);
        fund.revise(id, story, cover);
    }

    function reviseStory(uint256 id) private {
        revise(id, "Story", "");
    }
}
