// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Details, ICrowdFund, Phase, Stake, Summary, Terms} from "groundswell/ICrowdFund.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract DetailedViewsTest is OptionsFixture {
    function test_aDetailedPageIsThePageWithEachCampaignsDetails() external {
        launch();
        uint256 id = staged();
        launch();
        passDeadline(id);
        claim(CREATOR, id);
        leaveAs(BOB, id);
        (Summary[] memory expected,) = fund.page(2, 9, BOB);
        (Summary[] memory found, uint256 total, Details[] memory more) = fund.detailedPage(2, 9, BOB);
        vm.assertEq(abi.encode(found, total, more.length), abi.encode(expected, 3, 2));

        vm.assertEq(found[0].mine, 0);
        vm.assertEq(abi.encode(more[0].stake), abi.encode(40e6, 0, 2, 0, 0, 0));
        vm.assertEq(abi.encode(more[0].payouts), abi.encode(false, 1, 58e6 * 100 / STEP, 58e6));
        vm.assertEq(abi.encode(more[0].stages[0].claimed, more[0].stages[1].claimed), abi.encode(true, false));
        Details memory none;
        vm.assertEq(abi.encode(more[1]), abi.encode(none));

        (,, more) = fund.detailedPage(0, 2, BOB);
        vm.assertEq(more[1].stages.length, 3);
        (,, more) = fund.detailedPage(4, 9, BOB);
        vm.assertEq(more.length, 0);
    }

    function test_stakesSayWhatLeavingAndARefundPayNow() external {
        uint256 id = staged();
        assertDue(id, 0, 0);
        passDeadline(id);
        assertDue(id, 0, 42e6);
        claim(CREATOR, id);
        warpToDay(id, 30);
        assertDue(id, 0, 24e6);
        giveBack(id);
        assertDue(id, 42e6, 0);
        refund(ALICE, id);
        Stake[] memory found = fund.stakes(id, listOf(ALICE, BOB));
        vm.assertEq(abi.encode(found[0]), abi.encode(60e6, 0, 0, 2 + 4, 0, 0));
        vm.assertEq(abi.encode(found[1]), abi.encode(40e6, 0, 0, 0, 28e6, 0));
    }

    function test_withoutStagesAStakeIsRefundableWholeOrNotAtAll() external {
        vm.expectRevert(abi.encodeWithSelector(ICrowdFund.NoSuchCampaign.selector, 1));
        fund.stakes(1, listOf(ALICE, BOB));
        for (uint256 i; i <= uint256(type(Phase).max); ++i) {
            uint256 id = campaignIn(Phase(i));
            assertDue(id, refundable() & only(Phase(i)) == 0 ? 0 : fund.pledgedAmount(id, ALICE), 0);
        }
    }

    function test_theClassicGetterShowsStagesAsRunningAndWithoutThoseWhoLeft() external {
        uint256 id = staged();
        assertClassic(id, GOAL, GOAL, 0, false);
        passDeadline(id);
        claim(CREATOR, id);
        assertClassic(id, GOAL, GOAL, 60 days, false);
        leaveAs(BOB, id);
        assertClassic(id, 60e6, 60e6, 60 days, false);
        warpToDay(id, 60);
        claim(CREATOR, id);
        assertClassic(id, GOAL, 60e6, 0, true);
    }

    function test_theClassicGetterShowsUnfinishedStagesAsClaimedIfAnyWas() external {
        (uint256 partLapsed, uint256 lapsed, uint256 partGiven, uint256 given) =
            (staged(), staged(), staged(), staged());
        passDeadline(given);
        claim(CREATOR, partLapsed);
        claim(CREATOR, partGiven);
        giveBack(partGiven);
        giveBack(given);
        assertClassic(partGiven, type(uint256).max, GOAL, 0, true);
        assertClassic(given, type(uint256).max, GOAL, 0, false);
        warpToDay(lapsed, 241);
        assertClassic(partLapsed, type(uint256).max, GOAL, 0, true);
        assertClassic(lapsed, type(uint256).max, GOAL, 0, false);
    }

    function test_theClassicGettersEndDoesNotWrapIn2106() external {
        vm.warp(type(uint32).max - 31 days);
        Terms memory terms = plainTerms();
        uint256 id = launch(terms, threeStages());
        pledge(ALICE, id, GOAL);
        vm.warp(fromNow(30 days + 1));
        assertClassic(id, GOAL, GOAL, 1 days, false);
    }

    function assertDue(uint256 id, uint256 onRefund, uint256 onLeaving) private view {
        vm.assertEq(stake(id, ALICE).refundable, onRefund, "refundable");
        vm.assertEq(stake(id, ALICE).onLeaving, onLeaving, "on leaving");
    }

    function assertClassic(uint256 id, uint256 goal, uint256 pledged, uint256 afterEnd, bool claimed) private view {
        Summary memory real = summary(id);
        vm.assertEq(
            classicView(fund, id), abi.encode(CREATOR, goal, pledged, real.startAt, real.endAt + afterEnd, claimed)
        );
    }
}
