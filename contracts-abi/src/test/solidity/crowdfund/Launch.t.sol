// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {ICrowdFund, Phase, Summary, Terms} from "groundswell/ICrowdFund.sol";
import {Quant} from "groundswell/Quant.sol";
import {between, fromNow, textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract LaunchTokenTest is Fixture {
    function test_recordsAndAnnouncesTheCampaign(uint256 goal, uint256 delay, uint256 length) external {
        goal = between(goal, 1, type(uint56).max) * STEP;
        delay = between(delay, 0, 90 days);
        uint32 startAt = fromNow(delay);
        uint32 endAt = fromNow(between(length, delay, 90 days));
        vm.expectEmit(address(fund));
        emit ICrowdFund.Launch(1, CREATOR, goal, startAt, endAt);
        vm.prank(CREATOR);
        fund.launch(goal, startAt, endAt);

        Summary memory found = summary(1);
        vm.assertEq(abi.encode(found.goal, found.startAt, found.endAt), abi.encode(goal, startAt, endAt));
        vm.assertEq(found.creator, CREATOR);
        vm.assertEq(found.beneficiary, CREATOR);
        vm.assertFalse(found.keepWhatYouRaise || found.mayCloseEarly, "options");
        assertPhase(1, delay == 0 ? Phase.Open : Phase.Upcoming);
    }

    function test_idsCountUpFromOne() external {
        vm.assertEq(launch(), 1);
        fund.launch(GOAL, 0, fromNow(1));
        vm.assertEq(launch(), 3);
        vm.assertEq(fund.count(), 3);
    }

    function test_aStartInThePastMeansNow() external {
        vm.expectEmit(address(fund));
        emit ICrowdFund.Launch(1, address(this), GOAL, fromNow(0), fromNow(9));
        fund.launch(GOAL, fromNow(0) - 1, fromNow(9));
        vm.assertEq(summary(1).startAt, block.timestamp);
    }

    function test_mayLastOneSecond() external {
        fund.launch(GOAL, fromNow(0), fromNow(0));
        assertPhase(1, Phase.Open);
        vm.warp(fromNow(1));
        assertPhase(1, Phase.Failed);
    }

    function test_refusesAnEndBeforeTheStart() external {
        expectError(ICrowdFund.EndTooEarly.selector, fromNow(9), fromNow(10));
        fund.launch(GOAL, fromNow(10), fromNow(9));
    }

    function test_refusesAnEndInThePast() external {
        expectError(ICrowdFund.EndTooEarly.selector, fromNow(0) - 1, fromNow(0));
        fund.launch(GOAL, 0, fromNow(0) - 1);
    }

    function test_endsAtMostNinetyDaysAfterTheLaunch() external {
        fund.launch(GOAL, fromNow(1 days), fromNow(90 days));
        expectError(ICrowdFund.EndTooLate.selector, fromNow(90 days + 1), fromNow(90 days));
        fund.launch(GOAL, fromNow(1 days), fromNow(90 days + 1));
    }

    function test_refusesOnceTheClockPasses32Bits() external {
        vm.warp(2 ** 32);
        expectError(ICrowdFund.EndTooEarly.selector, 1 days, 2 ** 32);
        fund.launch(GOAL, 0, 1 days);
    }

    function test_refusesAnInexactGoal() external {
        assertRefusesInexactAmounts(0, launchWithGoal);
    }

    function test_refusesAGoalAboveTheLargestAmount() external {
        launchWithGoal(0, MAX_AMOUNT);
        expectError(Quant.Overflow.selector, MAX_AMOUNT + STEP, MAX_AMOUNT);
        launchWithGoal(0, MAX_AMOUNT + STEP);
    }

    function test_keepsEachOptionAsGiven(bool keep, bool early) external {
        Terms memory terms = plainTerms();
        (terms.keepWhatYouRaise, terms.mayCloseEarly) = (keep, early);
        Summary memory found = summary(launch(terms));
        vm.assertEq(abi.encode(found.keepWhatYouRaise, found.mayCloseEarly), abi.encode(keep, early));
    }

    function test_publishesAStoryOrACoverAlone() external {
        Terms memory terms = plainTerms();
        terms.story = unicode"Ein Garten für alle";
        vm.expectEmit(address(fund));
        emit ICrowdFund.Described(1, terms.story, "");
        launch(terms);

        (terms.story, terms.cover) = ("", hex"ffd8ff");
        vm.expectEmit(address(fund));
        emit ICrowdFund.Described(2, "", hex"ffd8ff");
        launch(terms);
    }

    function test_publishesNoDescriptionWithNeither() external {
        vm.recordLogs();
        launch();
        vm.assertEq(countEvents(ICrowdFund.Described.selector), 0);
    }

    function test_takesTextUpToEachLimitAndNoMore() external {
        Terms memory terms = plainTerms();
        (terms.title, terms.story, terms.cover) = (textOf(96), textOf(16_384), new bytes(24_576));
        vm.assertEq(summary(launch(terms)).title, terms.title);

        terms.cover = new bytes(24_577);
        expectError(ICrowdFund.TooLong.selector, 24_577, 24_576);
        launch(terms);
        terms.story = textOf(16_385);
        expectError(ICrowdFund.TooLong.selector, 16_385, 16_384);
        launch(terms);
        terms.title = textOf(97);
        expectError(ICrowdFund.TooLong.selector, 97, 96);
        launch(terms);
    }

    function test_refusesABeneficiaryThatWouldLoseTheMoney() external {
        expectError(Escrow.BadRecipient.selector, address(fund));
        launchFor(address(fund));
        if (asset == address(0)) return;
        expectError(Escrow.BadRecipient.selector, asset);
        launchFor(asset);
    }

    function launchWithGoal(uint256, uint256 goal) private {
        fund.launch(goal, 0, fromNow(1 days));
    }
}

contract LaunchEthTest is LaunchTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
