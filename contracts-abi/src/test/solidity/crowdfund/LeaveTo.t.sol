// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {ICrowdFund, Options, Phase, Terms} from "groundswell/ICrowdFund.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract LeaveToTokenTest is OptionsFixture {
    function test_ofPledgesOf60And40TheSecondLeavesOnDayTenWith28AndTheCreatorGets30And18And24() external {
        uint256 id = stagedAndFunded();
        assertPays(claim, CREATOR, id, 30e6);
        warpToDay(id, 10);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Leave(id, BOB, 28e6);
        assertPays(leaveAs, BOB, id, 28e6);
        warpToDay(id, 30);
        assertPays(claim, CREATOR, id, 18e6);
        warpToDay(id, 60);
        assertPays(claim, CREATOR, id, 24e6);
        vm.assertEq(held(), 0);
    }

    function test_paysTheSameWhetherOrNotTheCreatorHasClaimed() external {
        uint256 id = stagedAndFunded();
        assertPays(leaveAs, BOB, id, 28e6);
        assertPays(claim, CREATOR, id, 30e6);
        assertPays(leaveAs, ALICE, id, 42e6);
    }

    function test_aStageCanBeTakenUntilTheSecondBeforeItOpens() external {
        uint256 id = stagedAndFunded();
        vm.warp(summary(id).endAt + 30 days - 1);
        assertPays(leaveAs, BOB, id, 28e6);
        warpToDay(id, 30);
        assertPays(leaveAs, ALICE, id, 24e6);
    }

    function test_beforeTheFirstStageItReturnsTheWholePledge() external {
        Options memory options = threeStages();
        options.stages[0].delay = 1 days;
        uint256 id = launch(plainTerms(), options);
        pledge(ALICE, id, GOAL);
        passDeadline(id);
        assertPays(leaveAs, ALICE, id, GOAL);
    }

    function test_theCampaignStaysFundedAndRecordsWhoLeft() external {
        uint256 id = stagedAndFunded();
        leaveAs(BOB, id);
        assertPhase(id, Phase.Claimable);
        vm.assertEq(summary(id).pledged, GOAL);
        vm.assertEq(fund.pledgedAmount(id, BOB), 0);
        vm.assertEq(stake(id, BOB).leftBefore, 2);
        leaveAs(ALICE, id);
        vm.assertEq(details(id).payouts.leavers, 2);
        vm.assertEq(details(id).stages[1].leftSteps * STEP, GOAL);
    }

    function test_refusesToPayLessThanExpected() external {
        uint256 id = stagedAndFunded();
        warpToDay(id, 30);
        expectError(ICrowdFund.LessThanExpected.selector, 16e6, 16e6 + 1);
        vm.prank(BOB);
        fund.leaveTo(id, BOB, 16e6 + 1);
        vm.prank(BOB);
        fund.leaveTo(id, BOB, 16e6);
    }

    function test_paysAnyAddressThatCanUseTheMoney() external {
        uint256 id = stagedAndFunded();
        address[3] memory bad = [address(0), address(fund), asset];
        for (uint256 i; i < bad.length; ++i) {
            expectError(Escrow.BadRecipient.selector, bad[i]);
            vm.prank(BOB);
            fund.leaveTo(id, bad[i], 0);
        }
        vm.prank(BOB);
        fund.leaveTo(id, CHARITY, 0);
        vm.assertEq(balance(CHARITY), 28e6);
    }

    function test_needsAPledgeInAStageThatHasYetToOpen() external {
        uint256 id = stagedAndFunded();
        assertNothingToLeave(CAROL, id);
        leaveAs(BOB, id);
        assertNothingToLeave(BOB, id);
        warpToDay(id, 60);
        assertNothingToLeave(ALICE, id);
        assertNothingToLeave(ALICE, campaignIn(Phase.Claimable));
    }

    function test_worksOnlyInAFundedCampaignThatWasNotGivenBack() external {
        uint256 id = staged();
        expectWrongPhase(id, Phase.Open);
        leaveAs(BOB, id);
        passDeadline(id);
        giveBack(id);
        expectWrongPhase(id, Phase.CalledOff);
        leaveAs(BOB, id);

        id = staged();
        unpledge(ALICE, id, STEP);
        passDeadline(id);
        expectWrongPhase(id, Phase.Failed);
        leaveAs(BOB, id);
    }

    function test_worksInACampaignThatKeepsWhatItRaised() external {
        Terms memory terms = plainTerms();
        terms.keepWhatYouRaise = true;
        uint256 id = launch(terms, threeStages());
        pledge(BOB, id, 10e6);
        passDeadline(id);
        assertPays(leaveAs, BOB, id, 7e6);
        assertPays(claim, CREATOR, id, 3e6);
    }

    function assertNothingToLeave(address backer, uint256 id) private {
        vm.expectRevert(ICrowdFund.NothingToLeave.selector);
        leaveAs(backer, id);
    }
}

contract LeaveToEthTest is LeaveToTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
