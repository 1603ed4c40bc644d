// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract GiveBackTest is OptionsFixture {
    function test_opensRefundsOfACampaignWithoutStages() external {
        uint256 id = campaignIn(Phase.Claimable);
        uint32 endAt = summary(id).endAt;
        vm.expectEmit(address(fund));
        emit ICrowdFund.GiveBack(id);
        giveBack(id);
        vm.assertTrue(details(id).payouts.givenBack, "given back");
        vm.assertEq(summary(id).endAt, endAt);
        expectWrongPhase(id, Phase.CalledOff);
        claim(CREATOR, id);
        assertPays(refund, ALICE, id, GOAL);
    }

    function test_returnsEveryStageThatIsNotClaimedOpenOrNot() external {
        uint256 id = stagedAndFunded();
        claim(CREATOR, id);
        warpToDay(id, 30);
        giveBack(id);
        assertPays(refund, ALICE, id, 42e6);
        assertPays(refund, BOB, id, 28e6);
        vm.expectRevert(ICrowdFund.NothingToRefund.selector);
        refund(ALICE, id);
        vm.assertEq(held(), 0);
    }

    function test_aBackerWhoLeftGetsTheRestOfTheirPledge() external {
        uint256 id = stagedAndFunded();
        leaveAs(BOB, id);
        giveBack(id);
        assertPays(refund, BOB, id, 12e6);
        assertPays(refund, ALICE, id, 60e6);
    }

    function test_worksOnlyWhileClaimable() external {
        assertWorksIn(only(Phase.Claimable), giveBack);
    }

    function test_isForTheCreatorOnly() external {
        uint256 id = launchFor(CHARITY);
        pledge(ALICE, id, GOAL);
        passDeadline(id);
        address[] memory others = listOf(ALICE, CHARITY);
        for (uint256 i; i < others.length; ++i) {
            vm.expectRevert(ICrowdFund.NotCreator.selector);
            vm.prank(others[i]);
            fund.giveBack(id);
        }
    }
}
