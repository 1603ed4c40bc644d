// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase, Terms} from "groundswell/ICrowdFund.sol";
import {between} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract ClaimTokenTest is Fixture {
    function test_paysAllOfThisCampaignAndNothingOfAnother(uint256 extra) external {
        extra = between(extra, 1, WEALTH / STEP) * STEP;
        uint256 id = campaignIn(Phase.Open);
        pledge(BOB, id, extra);
        pledge(ALICE, launch(), 7e6);
        passDeadline(id);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Claim(id);
        claim(CREATOR, id);
        vm.assertEq(balance(CREATOR), WEALTH + GOAL + extra);
        vm.assertEq(held(), 7e6);
        vm.assertEq(summary(id).pledged, GOAL + extra);
        assertPhase(id, Phase.Claimed);
    }

    function test_worksOnlyWhileClaimable() external {
        assertWorksIn(only(Phase.Claimable), claimAsCreator);
    }

    function test_paysTheBeneficiaryWhicheverOfTheTwoAsks(bool creatorAsks) external {
        uint256 id = launchFor(CHARITY);
        pledge(ALICE, id, GOAL);
        passDeadline(id);
        claim(creatorAsks ? CREATOR : CHARITY, id);
        vm.assertEq(balance(CHARITY), GOAL);
        vm.assertEq(balance(CREATOR), WEALTH);
    }

    function test_isRefusedToAnyoneElse() external {
        uint256 id = campaignIn(Phase.Claimable);
        vm.expectRevert(ICrowdFund.NotCreator.selector);
        claim(ALICE, id);
    }

    function test_isTooEarlyInTheLastSecondOfTheCampaign() external {
        uint256 id = campaignIn(Phase.Open);
        vm.warp(summary(id).endAt);
        expectWrongPhase(id, Phase.Open);
        claimAsCreator(id);
    }

    function test_worksInTheLastSecondOf180Days() external {
        uint256 id = campaignIn(Phase.Claimable);
        vm.warp(summary(id).endAt + 180 days);
        claimAsCreator(id);
        vm.assertEq(balance(CREATOR), WEALTH + GOAL);
    }

    function test_oneStepShortOfTheGoalIsNotEnough() external {
        uint256 id = launch();
        pledge(ALICE, id, GOAL - STEP);
        passDeadline(id);
        expectWrongPhase(id, Phase.Failed);
        claimAsCreator(id);
    }

    function test_keepWhatYouRaisePaysBelowTheGoal() external {
        uint256 id = launchToKeep();
        pledge(ALICE, id, STEP);
        passDeadline(id);
        expectWrongPhase(id, Phase.Claimable);
        refund(ALICE, id);
        claimAsCreator(id);
        vm.assertEq(balance(CREATOR), WEALTH + STEP);
    }

    function test_keepWhatYouRaiseFailsIfNothingWasRaised() external {
        uint256 id = launchToKeep();
        passDeadline(id);
        expectWrongPhase(id, Phase.Failed);
        claimAsCreator(id);
    }

    function launchToKeep() private returns (uint256) {
        Terms memory terms = plainTerms();
        terms.keepWhatYouRaise = true;
        return launch(terms);
    }

    function claimAsCreator(uint256 id) private {
        claim(CREATOR, id);
    }
}

contract ClaimEthTest is ClaimTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
