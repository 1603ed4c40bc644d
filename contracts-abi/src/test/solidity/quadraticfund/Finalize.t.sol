// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Formula, IQuadraticFund, RoundPhase, RoundTerms} from "groundswell/IQuadraticFund.sol";
import {between, draw} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract FinalizeTest is RoundFixture {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }

    function test_anyoneFinalizesOnceAfterTheEnd() external {
        assertWorksIn(only(RoundPhase.Ended), finalize);
    }

    function test_announcesWhatIsSpent() external {
        uint256 id = roundIn(RoundPhase.Ended);
        vm.assertEq(project(id, 1).award, 0);
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Finalize(id, 20e6, 80e6);
        finalize(id);
        vm.assertEq(summary(id).spent, 20e6);
    }

    function test_twoDonorsAgainstOneGet80To20UnderProportional() external {
        assertAwards(oneAgainstTwo(Formula.Proportional), [uint256(20e6), 80e6, 0]);
    }

    function test_twoDonorsAgainstOneGetEverythingUnderStandard() external {
        assertAwards(oneAgainstTwo(Formula.Standard), [uint256(0), 100e6, 0]);
    }

    function test_onlyStandardLeavesPartOfALargePool() external {
        uint256[3][3] memory expected = [[uint256(2e6), 8e6, 0], [uint256(20e6), 80e6, 0], [uint256(20e6), 80e6, 0]];
        for (uint256 i; i < 3; ++i) {
            uint256 id = roundOf(termsOf(Formula(i), 0), POOL, 3);
            bothGive(id, 1, 1e6);
            bothGive(id, 2, 4e6);
            assertAwards(id, expected[i]);
        }
    }

    function test_aWeightOfWholeStepsComesOutExactlyThoughItsRootsAreRounded(uint256 steps) external {
        uint256 gift = between(steps, 1, 100_000) * STEP;
        uint256 id = roundOf(plainTerms(), WEALTH, 3);
        bothGive(id, 1, gift);
        give(ALICE, id, 2, gift);
        give(BOB, id, 2, 4 * gift);
        assertAwards(id, [2 * gift, 4 * gift, 0]);
    }

    function test_whatExceedsTheCapGoesToTheOthersUntilNoneIsOver() external {
        uint256 id = roundOf(termsOf(Formula.Standard, 40 * PERCENT), POOL, 3);
        bothGive(id, 1, 3600e6);
        bothGive(id, 2, 900e6);
        bothGive(id, 3, 100e6);
        assertAwards(id, [uint256(40e6), 40e6, 20e6]);
    }

    function test_whenEveryProjectIsAtTheCapTheSponsorGetsTheRest() external {
        uint256 id = roundOf(termsOf(Formula.FullPool, 30 * PERCENT), POOL, 3);
        bothGive(id, 1, 9e6);
        bothGive(id, 3, 1e6);
        assertAwards(id, [uint256(30e6), 0, 30e6]);
        vm.assertEq(collect(SPONSOR, id), 40e6);
    }

    function test_matchesRoundDownAndTheSponsorGetsTheDust() external {
        open(asset, 1);
        uint256 id = roundOf(plainTerms(), 200, 3);
        for (uint256 number = 1; number <= 3; ++number) {
            bothGive(id, number, 1000);
        }
        assertAwards(id, [uint256(66), 66, 66]);
        vm.assertEq(collect(SPONSOR, id), 2);
    }

    function test_withNoProjectsOrNoDonorsTheSponsorGetsThePoolBack() external {
        for (uint256 i; i < 6; ++i) {
            uint256 id = roundOf(termsOf(Formula(i % 3), 10 * PERCENT), POOL, i / 3);
            finish(id);
            vm.assertEq(collect(SPONSOR, id), POOL);
        }
    }

    function test_aLoneDonorAttractsNoMatchAtAll(uint256 first, uint256 second, bool fullPool) external {
        uint256 id = roundOf(termsOf(fullPool ? Formula.FullPool : Formula.Standard, 0), POOL, 3);
        vm.deal(ALICE, MAX_AMOUNT);
        give(ALICE, id, 1, between(first, 1, 2 ** 54) * STEP);
        give(ALICE, id, 1, between(second, 1, 2 ** 54) * STEP);
        give(BOB, id, 2, between(second, 1, 1000) * STEP);
        assertAwards(id, [uint256(0), 0, 0]);
        vm.assertEq(collect(SPONSOR, id), POOL);
    }

    function test_withNoPoolProjectsStillGetTheirGifts() external {
        uint256 id = roundOf(termsOf(Formula.FullPool, PERCENT), 0, 1);
        bothGive(id, 1, USDC);
        finish(id);
        vm.assertEq(collect(payee(1), id), 2 * USDC);
    }

    function test_withAnyStepTheLargestRoundPaysOutInFull(uint256 step, uint8 shift, uint8 formula) external {
        step = ((step / 2 ** 64) >> shift) | 1;
        open(asset, step);
        uint256 most = fund.maxAmount();
        vm.deal(SPONSOR, most);
        uint256 id = roundOf(termsOf(Formula(formula % 3), 99 * PERCENT), most, 1);
        // 15 divides 2^56 - 1.
        for (uint256 i; i < 15; ++i) {
            vm.deal(stranger(i), most / 15);
            give(stranger(i), id, 1, most / 15);
        }
        finish(id);
        vm.assertEq(collect(payee(1), id), most + most * 99 / 100);
        collect(SPONSOR, id);
        vm.assertEq(held(), 0);
    }

    function test_splittingOrReorderingGiftsChangesNothing(uint256 seed) external {
        RoundTerms memory terms = termsOf(Formula(seed % 3), 45 * PERCENT);
        (uint256 whole, uint256 pieces) = (roundOf(terms, POOL, 3), roundOf(terms, POOL, 3));
        address[3] memory donors = [ALICE, BOB, ORGANISER];
        uint256[9] memory totals;
        for (uint256 i; i < 20; ++i) {
            (uint256 pair, uint256 amount) = (draw(seed, i) % 9, between(draw(seed, 100 + i), 1, 5000) * STEP);
            give(donors[pair / 3], pieces, pair % 3 + 1, amount);
            totals[pair] += amount;
        }
        for (uint256 pair; pair < 9; ++pair) {
            if (totals[pair] != 0) give(donors[pair / 3], whole, pair % 3 + 1, totals[pair]);
        }
        finish(whole);
        finish(pieces);
        vm.assertEq(abi.encode(admitted(pieces)), abi.encode(admitted(whole)));
    }

    /// @dev Gifts are squares, so the weights are exact and repeated passes must find the very same matches.
    function test_theCapAgreesWithRepeatedPasses(uint256 seed) external {
        uint24 cap = SafeCast.toUint24(between(seed, 1, 40)) * PERCENT;
        uint256[] memory weights = new uint256[](between(draw(seed, 0), 1, 20));
        uint256 id = roundOf(termsOf(Formula.Proportional, cap), POOL, weights.length);
        for (uint256 i; i < weights.length; ++i) {
            weights[i] = between(draw(seed, i + 1), 1, 12) ** 6;
            give(ALICE, id, i + 1, weights[i] * STEP);
        }
        finish(id);
        uint256[] memory expected = shareByPasses(weights, POOL * cap / 1e6);
        for (uint256 i; i < weights.length; ++i) {
            vm.assertEq(project(id, i + 1).award, expected[i]);
        }
    }

    function shareByPasses(uint256[] memory weights, uint256 cap) private pure returns (uint256[] memory shares) {
        shares = new uint256[](weights.length);
        for (uint256 pass; pass <= weights.length; ++pass) {
            (uint256 budget, uint256 total) = (POOL, 0);
            for (uint256 i; i < weights.length; ++i) {
                if (shares[i] == cap) budget -= cap;
                else total += weights[i];
            }
            for (uint256 i; i < weights.length; ++i) {
                if (shares[i] != cap) {
                    shares[i] = budget * weights[i] < cap * total ? budget * weights[i] / total : cap;
                }
            }
        }
    }

    function oneAgainstTwo(Formula formula) private returns (uint256 id) {
        id = roundOf(termsOf(formula, 0), POOL, 3);
        give(ORGANISER, id, 1, 100e6);
        bothGive(id, 2, 100e6);
    }

    function assertAwards(uint256 id, uint256[3] memory expected) private {
        finish(id);
        for (uint256 i; i < 3; ++i) {
            vm.assertEq(project(id, i + 1).award, expected[i]);
        }
    }

    function finalize(uint256 id) private {
        vm.prank(CHARITY);
        fund.finalize(id);
    }
}
