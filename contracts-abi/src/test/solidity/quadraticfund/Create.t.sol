// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {
    Description,
    Formula,
    IQuadraticFund,
    RoundPhase,
    RoundSummary,
    RoundTerms
} from "groundswell/IQuadraticFund.sol";
import {Quant} from "groundswell/Quant.sol";
import {fromNow, textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract CreateTest is RoundFixture {
    function test_theContractReportsWhatItIs() external view {
        vm.assertEq(fund.kind(), "groundswell.QuadraticFund");
        vm.assertEq(fund.version(), 2);
        vm.assertEq(Escrow(address(fund)).token(), asset);
        vm.assertEq(fund.maxAmount(), MAX_AMOUNT);
        vm.assertEq(fund.count(), 0);
        vm.assertLe(address(fund).code.length, 24_576, "code size");
    }

    function test_keepsItsTermsAndPublishesItsStory() external {
        RoundTerms memory terms = termsOf(Formula.Proportional, 25 * PERCENT);
        terms.startAt = fromNow(1 days);
        terms.minGift = USDC;
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Create(1, ORGANISER);
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Described(1, "Story", hex"c0");
        vm.prank(ORGANISER);
        uint256 id = fund.create(terms, Description({title: "Spring", story: "Story", cover: hex"c0"}), just(BOB));

        RoundSummary memory round = summary(id);
        vm.assertEq(abi.encode(round.terms), abi.encode(terms));
        vm.assertEq(round.organiser, ORGANISER);
        vm.assertEq(round.title, "Spring");
        vm.assertEq(round.createdAt, block.timestamp);
        vm.assertEq(round.createdBlock, block.number);
        vm.assertEq(round.listed, 1);
    }

    function test_aStartInThePastMeansNow() external {
        vm.assertEq(summary(create(plainTerms())).terms.startAt, block.timestamp);
    }

    function test_isOpenFromItsFirstSecondToItsLast() external {
        uint256 id = roundIn(RoundPhase.Upcoming);
        RoundTerms memory terms = summary(id).terms;
        vm.warp(terms.startAt - 1);
        assertPhase(id, RoundPhase.Upcoming);
        vm.warp(terms.startAt);
        assertPhase(id, RoundPhase.Open);
        vm.warp(terms.endAt);
        assertPhase(id, RoundPhase.Open);
        vm.warp(terms.endAt + 1);
        assertPhase(id, RoundPhase.Ended);
    }

    function test_endsAfterItStartsAndWithin90Days() external {
        RoundTerms memory terms = plainTerms();
        terms.endAt = fromNow(0) - 1;
        expectError(IQuadraticFund.EndTooEarly.selector, terms.endAt, block.timestamp);
        create(terms);
        terms.endAt = fromNow(90 days + 1);
        expectError(IQuadraticFund.EndTooLate.selector, terms.endAt, fromNow(90 days));
        create(terms);
        terms.endAt = fromNow(90 days);
        vm.assertEq(create(terms), 1);
    }

    function test_theCapIsAtMostTheWholePool() external {
        expectError(IQuadraticFund.CapTooHigh.selector, 1e6 + 1, 1e6);
        create(termsOf(Formula.Standard, 1e6 + 1));
        vm.assertEq(create(termsOf(Formula.Standard, 1e6)), 1);
    }

    function test_theMinimumGiftIsAWholeNumberOfSteps() external {
        RoundTerms memory terms = plainTerms();
        terms.minGift = STEP + 1;
        expectError(Quant.NotAligned.selector, STEP + 1, STEP);
        create(terms);
    }

    function test_roundsAndProjectsHaveTheSameLimitsOnTheirDescription() external {
        uint256 id = create(plainTerms());
        uint256[3] memory limits = [uint256(96), 16_384, 24_576];
        for (uint256 i; i < 3; ++i) {
            ++limits[i];
            expectError(IQuadraticFund.TooLong.selector, limits[i], limits[i] - 1);
            fund.create(plainTerms(), sized(limits), new address[](0));
            expectError(IQuadraticFund.TooLong.selector, limits[i], limits[i] - 1);
            fund.applyTo(id, sized(limits), CHARITY);
            --limits[i];
        }
        vm.assertEq(fund.create(plainTerms(), sized(limits), new address[](0)), 2);
        vm.assertEq(fund.applyTo(id, sized(limits), CHARITY), 1);
    }

    function sized(uint256[3] memory lengths) private pure returns (Description memory) {
        return Description({title: textOf(lengths[0]), story: textOf(lengths[1]), cover: new bytes(lengths[2])});
    }
}
