// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Options, Phase} from "groundswell/ICrowdFund.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract RefundStagesTest is OptionsFixture {
    function test_aStageIsTheCreatorsFor180DaysAndThenItsBackers() external {
        (uint256 claimed, uint256 lapsed) = (staged(), staged());
        warpToDay(claimed, 180);
        assertNothingToRefund(ALICE, lapsed);
        assertPays(claim, CREATOR, claimed, GOAL);

        vm.warp(fromNow(1));
        assertNothingToRefund(ALICE, claimed);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Refund(lapsed, ALICE, 18e6);
        assertPays(refund, ALICE, lapsed, 18e6);
        assertPays(claim, CREATOR, lapsed, 70e6);
        assertPhase(lapsed, Phase.Claimed);
        assertPays(refund, BOB, lapsed, 12e6);
        vm.assertEq(held(), 0);
    }

    function test_eachLapsedStageIsRefundedOnce() external {
        uint256 id = stagedAndFunded();
        uint256[3] memory amounts = [uint256(18e6), 18e6, 24e6];
        for (uint256 i; i < 3; ++i) {
            vm.assertEq(fund.pledgedAmount(id, ALICE), 60e6);
            warpToDay(id, 181 + 30 * i);
            assertPays(refund, ALICE, id, amounts[i]);
            assertNothingToRefund(ALICE, id);
        }
        vm.assertEq(fund.pledgedAmount(id, ALICE), 0);
        assertPays(refund, BOB, id, 40e6);
    }

    function test_theCampaignIsUnclaimedOnceItsLastStageLapses() external {
        uint256 id = stagedAndFunded();
        claim(CREATOR, id);
        warpToDay(id, 240);
        assertPhase(id, Phase.Claimable);
        vm.warp(fromNow(1));
        expectWrongPhase(id, Phase.Unclaimed);
        claim(CREATOR, id);
        assertPays(refund, ALICE, id, 42e6);
        vm.assertEq(fund.pledgedAmount(id, ALICE), 60e6, "the pledge of a backer who paid for a stage");
    }

    function test_aBackerWhoLeftSharesOnlyInTheStagesThatOpenedBefore() external {
        uint256 id = stagedAndFunded();
        leaveAs(BOB, id);
        warpToDay(id, 241);
        assertPays(refund, BOB, id, 12e6);
        assertNothingToRefund(BOB, id);
        assertPays(refund, ALICE, id, 60e6);
        vm.assertEq(held(), 0);
    }

    function test_aBackerCanTakeALapsedStageAndThenLeave() external {
        Options memory options = threeStages();
        options.stages[2].delay = 365 days;
        uint256 id = launch(plainTerms(), options);
        pledge(ALICE, id, GOAL);
        warpToDay(id, 181);
        assertPays(refund, ALICE, id, 30e6);
        assertPays(leaveAs, ALICE, id, 40e6);
        assertNothingToRefund(ALICE, id);
        assertPays(claim, CREATOR, id, 30e6);
    }

    function test_stagesPlayNoPartUnlessTheCampaignWasFunded() external {
        (uint256 failed, uint256 calledOff) = (staged(), staged());
        expectWrongPhase(failed, Phase.Open);
        refund(ALICE, failed);
        unpledge(BOB, failed, STEP);
        vm.prank(CREATOR);
        fund.callOff(calledOff);
        passDeadline(failed);
        for (uint256 id = failed; id <= calledOff; ++id) {
            assertPays(refund, ALICE, id, 60e6);
            assertNothingToRefund(ALICE, id);
            vm.assertEq(details(id).payouts.paid, 0);
        }
    }

    function assertNothingToRefund(address backer, uint256 id) private {
        vm.expectRevert(ICrowdFund.NothingToRefund.selector);
        refund(backer, id);
    }
}
