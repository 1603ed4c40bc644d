// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Details, ICrowdFund, Options, Stage, Summary, Terms, Tier} from "groundswell/ICrowdFund.sol";
import {textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract LaunchWithOptionsTest is OptionsFixture {
    function test_keepsEveryOption() external {
        Options memory options = threeStages();
        options.fairFinish = true;
        options.stages[1].commitment = unicode"試作品";
        options.tiers = new Tier[](2);
        (options.tiers[0], options.tiers[1]) = (tierOf(STEP, 0), tierOf(25e6, 3));
        vm.expectEmit(address(fund));
        emit ICrowdFund.AddTier(1, 2);
        Details memory found = details(launch(plainTerms(), options));

        vm.assertTrue(found.fairFinish, "fair finish");
        vm.assertEq(found.stages.length, 3);
        for (uint256 i; i < 3; ++i) {
            vm.assertEq(found.stages[i].percent, options.stages[i].percent);
            vm.assertEq(found.stages[i].delay, options.stages[i].delay);
            vm.assertEq(found.stages[i].commitment, options.stages[i].commitment);
        }
        vm.assertEq(found.tiers.length, 2);
        vm.assertEq(found.tiers[1].priceSteps * STEP, 25e6);
    }

    function test_withNoOptionsItIsLaunchWith() external {
        Terms memory terms = plainTerms();
        (terms.title, terms.beneficiary, terms.mayCloseEarly) = ("A mural", CHARITY, true);
        Options memory none;
        Summary memory expected = summary(launch(terms));
        expected.id = launch(terms, none);
        vm.assertEq(abi.encode(summary(2), details(2)), abi.encode(expected, details(1)));

        pledge(ALICE, 2, GOAL);
        passDeadline(2);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Claim(2);
        claim(CREATOR, 2);
    }

    function test_checksTheTerms() external {
        Terms memory terms = plainTerms();
        terms.title = textOf(97);
        expectError(ICrowdFund.TooLong.selector, 97, 96);
        launch(terms, threeStages());
    }

    function test_takesOneToSixStages() external {
        launch(plainTerms(), evenStages(1));
        launch(plainTerms(), evenStages(6));
        assertBadSchedule(evenStages(7));
    }

    function test_thePercentagesSumTo100() external {
        Options memory options = threeStages();
        options.stages[2].percent = 39;
        assertBadSchedule(options);
        options.stages[2].percent = 41;
        assertBadSchedule(options);
        // In eight bits this sum would wrap to 100.
        (options.stages[0].percent, options.stages[2].percent) = (255, 71);
        assertBadSchedule(options);
    }

    function test_noStageIsEmpty() external {
        Options memory options = threeStages();
        (options.stages[0].percent, options.stages[1].percent) = (60, 0);
        assertBadSchedule(options);
    }

    function test_eachStageIsLaterThanTheOneBefore() external {
        Options memory options = threeStages();
        options.stages[2].delay = 30 days - 1;
        assertBadSchedule(options);
        options.stages[2].delay = 30 days;
        assertBadSchedule(options);
        options.stages[2].delay = 30 days + 1;
        launch(plainTerms(), options);
    }

    function test_theLastStageIsWithinTwoYears() external {
        Options memory options = threeStages();
        options.stages[2].delay = 730 days;
        launch(plainTerms(), options);
        options.stages[2].delay = 730 days + 1;
        assertBadSchedule(options);
    }

    function test_takesACommitmentUpToTheLimitAndNoMore() external {
        Options memory options = threeStages();
        options.stages[2].commitment = textOf(200);
        launch(plainTerms(), options);
        options.stages[2].commitment = textOf(201);
        expectError(ICrowdFund.TooLong.selector, 201, 200);
        launch(plainTerms(), options);
    }

    function test_checksTheTiers() external {
        Options memory options;
        options.tiers = new Tier[](17);
        vm.expectRevert(ICrowdFund.ZeroAmount.selector);
        launch(plainTerms(), options);
        for (uint256 i; i < 17; ++i) {
            options.tiers[i].price = STEP;
        }
        vm.expectRevert(ICrowdFund.TooManyTiers.selector);
        launch(plainTerms(), options);
    }

    /// @dev Each is 10%, but for the first, which has the rest.
    function evenStages(uint8 count) private pure returns (Options memory options) {
        options.stages = new Stage[](count);
        for (uint8 i; i < count; ++i) {
            options.stages[i] = stageOf(i == 0 ? 110 - 10 * count : 10, i);
        }
    }

    function assertBadSchedule(Options memory options) private {
        vm.expectRevert(ICrowdFund.BadSchedule.selector);
        launch(plainTerms(), options);
    }
}
