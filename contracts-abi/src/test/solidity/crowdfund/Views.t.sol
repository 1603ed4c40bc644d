// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Outcome, Phase, Summary, Terms} from "groundswell/ICrowdFund.sol";
import {between, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract ViewsTest is Fixture {
    function test_aSummaryHoldsAllThatAListShows() external {
        Terms memory terms = plainTerms();
        (terms.startAt, terms.beneficiary, terms.title) = (fromNow(1 days), CHARITY, unicode"図書館");
        terms.keepWhatYouRaise = true;
        Summary memory expected;
        (expected.id, expected.creator, expected.beneficiary) = (launch(terms), CREATOR, CHARITY);
        (expected.launchedAt, expected.startAt, expected.endAt) = (fromNow(0), terms.startAt, terms.endAt);
        (expected.keepWhatYouRaise, expected.title) = (true, terms.title);

        vm.warp(terms.startAt);
        vm.roll(1001);
        vm.prank(CREATOR);
        fund.postUpdate(1, "News");
        vm.roll(1002);
        pledge(ALICE, 1, 3e6);
        pledge(BOB, 1, 4e6);
        passDeadline(1);
        claim(CREATOR, 1);
        (expected.goal, expected.pledged, expected.mine, expected.backers) = (GOAL, 7e6, 3e6, 2);
        (expected.launchBlock, expected.lastUpdateBlock, expected.lastBlock) = (1000, 1001, 1002);
        (expected.outcome, expected.phase) = (Outcome.Claimed, Phase.Claimed);

        (Summary[] memory found,) = fund.page(1, 1, ALICE);
        vm.assertEq(abi.encode(found[0]), abi.encode(expected));
    }

    function test_aPageHoldsTheIdsFromItsFirstUpToItsLimit(uint256 total, uint256 first, uint256 limit) external {
        (total, first, limit) = (between(total, 0, 6), between(first, 1, 8), between(limit, 0, 8));
        for (uint256 i; i < total; ++i) {
            launch();
        }
        (Summary[] memory found, uint256 reported) = fund.page(first, limit, ALICE);
        uint256 length;
        for (uint256 id = first; id <= total && length < limit; ++id) {
            vm.assertEq(found[length++].id, id);
        }
        vm.assertEq(found.length, length);
        vm.assertEq(reported, total);
    }

    function test_theWidestPageListsEverythingCancelledCampaignsIncluded() external {
        campaignIn(Phase.Cancelled);
        launch();
        (Summary[] memory found,) = fund.page(0, type(uint256).max, ALICE);
        vm.assertEq(found.length, 2);
        vm.assertEq(abi.encode(found[0].id, found[0].creator, found[0].phase), abi.encode(1, CREATOR, Phase.Cancelled));
        (found,) = fund.page(type(uint256).max, type(uint256).max, ALICE);
        vm.assertEq(found.length, 0);
    }

    function test_theClassicGetterShowsTheClaim() external {
        (uint32 startAt, uint32 endAt) = (fromNow(0), fromNow(30 days));
        uint256 id = campaignIn(Phase.Open);
        pledge(BOB, id, STEP);
        passDeadline(id);
        vm.assertEq(classicView(fund, id), abi.encode(CREATOR, GOAL, GOAL + STEP, startAt, endAt, false));
        claim(CREATOR, id);
        vm.assertEq(classicView(fund, id), abi.encode(CREATOR, GOAL, GOAL + STEP, startAt, endAt, true));
    }

    function test_theClassicGetterIsAllZeroForACancelledOrUnknownCampaign() external {
        vm.assertEq(classicView(fund, campaignIn(Phase.Cancelled)), new bytes(6 * 32));
        vm.assertEq(classicView(fund, 99), new bytes(6 * 32));
    }

    function test_theClassicGetterTellsClaimsFromRefundsInEveryEnding() external {
        vm.assertEq(classicGoal(campaignIn(Phase.Claimable)), GOAL);
        vm.assertEq(classicGoal(campaignIn(Phase.Failed)), GOAL);
        vm.assertEq(classicGoal(campaignIn(Phase.CalledOff)), type(uint256).max);
        vm.assertEq(classicGoal(campaignIn(Phase.Unclaimed)), type(uint256).max);

        Terms memory terms = plainTerms();
        terms.keepWhatYouRaise = true;
        uint256 id = launch(terms);
        pledge(ALICE, id, STEP);
        vm.assertEq(classicGoal(id), GOAL);
        passDeadline(id);
        vm.assertEq(classicGoal(id), STEP);
        vm.assertEq(summary(id).goal, GOAL);
        passClaimWindow(id);
        vm.assertEq(classicGoal(id), GOAL);
    }

    function classicGoal(uint256 id) private view returns (uint256 goal) {
        (, goal,,,,) = fund.campaigns(id);
    }
}
