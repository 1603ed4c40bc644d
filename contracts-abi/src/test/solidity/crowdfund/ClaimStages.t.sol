// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Options, Phase, Terms} from "groundswell/ICrowdFund.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract ClaimStagesTest is OptionsFixture {
    function test_paysEachStageOnceFromTheSecondItOpens() external {
        uint256 id = stagedAndFunded();
        assertClaims(id, 1, 30e6);
        vm.warp(summary(id).endAt + 30 days - 1);
        assertNothingToClaim(id);
        warpToDay(id, 30);
        assertClaims(id, 2, 30e6);
        assertNothingToClaim(id);
        assertPhase(id, Phase.Claimable);
        warpToDay(id, 60);
        assertClaims(id, 3, 40e6);
        expectWrongPhase(id, Phase.Claimed);
        claim(CREATOR, id);
    }

    function test_oneClaimPaysEveryOpenStageOnThePledgesThatWereThereWhenItOpened() external {
        uint256 id = stagedAndFunded();
        warpToDay(id, 45);
        leaveAs(BOB, id);
        warpToDay(id, 60);
        vm.recordLogs();
        assertClaims(id, 3, 30e6 + 30e6 + 24e6);
        vm.assertEq(countEvents(ICrowdFund.Claim.selector), 0, "classic events");
        vm.assertEq(held(), 0);
    }

    function test_aStageThatEverybodyLeftPaysNothing() external {
        uint256 id = stagedAndFunded();
        leaveAs(ALICE, id);
        leaveAs(BOB, id);
        assertClaims(id, 1, 30e6);
        warpToDay(id, 60);
        assertNothingToClaim(id);
        vm.assertEq(held(), 0);
    }

    function test_isForTheCreatorOrTheBeneficiaryAndPaysTheBeneficiary() external {
        Terms memory terms = plainTerms();
        terms.beneficiary = CHARITY;
        uint256 id = launch(terms, threeStages());
        pledge(ALICE, id, GOAL);
        passDeadline(id);
        vm.expectRevert(ICrowdFund.NotCreator.selector);
        claim(ALICE, id);
        claim(CREATOR, id);
        warpToDay(id, 30);
        claim(CHARITY, id);
        vm.assertEq(balance(CHARITY), 60e6);
    }

    function test_stagesCountFromTheDeadlineAsItWasAtTheEnd() external {
        Terms memory terms = plainTerms();
        terms.mayCloseEarly = true;
        Options memory options = threeStages();
        options.stages[0].delay = 1 days;
        (uint256 closed, uint256 extended) = (launch(terms, options), launch(terms, options));
        pledge(ALICE, closed, GOAL);
        pledge(ALICE, extended, GOAL);
        vm.prank(CREATOR);
        fund.closeEarly(closed);
        vm.prank(CREATOR);
        fund.extend(extended, fromNow(40 days));

        assertNothingToClaim(closed);
        vm.warp(fromNow(1 days));
        assertClaims(closed, 1, 30e6);
        vm.warp(fromNow(40 days - 1));
        assertNothingToClaim(extended);
        vm.warp(fromNow(1));
        assertClaims(extended, 1, 30e6);
    }

    function assertClaims(uint256 id, uint256 lastStage, uint256 amount) private {
        vm.expectEmit(address(fund));
        emit ICrowdFund.ClaimStages(id, lastStage, amount);
        assertPays(claim, CREATOR, id, amount);
    }

    function assertNothingToClaim(uint256 id) private {
        vm.expectRevert(ICrowdFund.NothingToClaim.selector);
        claim(CREATOR, id);
    }
}
