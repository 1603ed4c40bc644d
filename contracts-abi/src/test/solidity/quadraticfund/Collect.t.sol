// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {Formula, IQuadraticFund, RoundPhase} from "groundswell/IQuadraticFund.sol";
import {between, draw, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract CollectTokenTest is RoundFixture {
    function test_worksOnceTheRoundIsDecided() external {
        assertWorksIn(
            only(RoundPhase.Finalized) | only(RoundPhase.Lapsed) | only(RoundPhase.Cancelled), sponsorCollects
        );
    }

    function test_aProjectTakesItsGiftsAndMatchOnce() external {
        uint256 id = roundIn(RoundPhase.Finalized);
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Payout(id, 1, 20e6, 20e6);
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Collect(id, payee(1), payee(1), 40e6);
        vm.prank(payee(1));
        fund.collect(id);
        vm.assertEq(balance(payee(1)), 40e6);
        vm.assertTrue(project(id, 1).collected, "collected");
        assertNothingToCollect(payee(1), id);
        assertNothingToCollect(ALICE, id);
    }

    function test_oneCallTakesEveryProjectOfAnAccountAndItsPartOfThePool() external {
        uint256 id = create(plainTerms());
        topUp(SPONSOR, id, POOL);
        for (uint256 number = 1; number <= 3; ++number) {
            bothGive(id, enter(ORGANISER, id, number == 2 ? CHARITY : SPONSOR), number * number * USDC);
        }
        enter(BOB, id, SPONSOR);
        finish(id);
        vm.assertEq(collect(SPONSOR, id), 4e6 + 36e6 + (POOL - 28e6));
        vm.assertEq(collect(CHARITY, id), 16e6);
        assertNothingToCollect(SPONSOR, id);
        vm.assertEq(held(), 0);
    }

    function test_sponsorsShareWhatWasNotSpentInProportion() external {
        uint256 id = roundIn(RoundPhase.Open);
        topUp(BOB, id, 3 * POOL);
        finish(id);
        vm.assertEq(collect(BOB, id), 285e6);
        assertNothingToCollect(BOB, id);
        vm.assertEq(collect(SPONSOR, id), 95e6);
    }

    function test_sponsorsEmptyThePoolToTheLastUnit(uint256 seed) external {
        open(asset, 1);
        uint256 id = roundOf(termsOf(Formula.Proportional, 0), 0, 7);
        for (uint256 i; i < 7; ++i) {
            endow(stranger(i));
            topUp(stranger(i), id, between(draw(seed, i), 1, 50));
            give(ALICE, id, i + 1, between(draw(seed, 10 + i), 1, 50));
        }
        finish(id);
        for (uint256 i; i < 7; ++i) {
            collect(payee(i + 1), id);
            if (stake(id, stranger(i)).due != 0) collect(stranger(i), id);
        }
        vm.assertEq(held(), 0);
    }

    function test_anApplicantHasAProjectPaidToItsPayoutAddress() external {
        uint256 id = roundIn(RoundPhase.Finalized);
        vm.expectRevert(IQuadraticFund.NotApplicant.selector);
        vm.prank(BOB);
        fund.collectProject(id, 1);
        collectFirstProject(id);
        vm.assertEq(balance(payee(1)), 40e6);
        assertNothingToCollect(payee(1), id);
        vm.expectRevert(IQuadraticFund.NothingToCollect.selector);
        vm.prank(payee(1));
        fund.collectProject(id, 1);
    }

    function test_aProjectIsPaidOnlyWhileTheRoundIsFinalized() external {
        assertWorksIn(only(RoundPhase.Finalized), collectFirstProject);
    }

    function test_refusesARecipientThatWouldLoseTheMoney() external {
        uint256 id = roundIn(RoundPhase.Finalized);
        address[3] memory recipients = [address(0), address(fund), asset];
        for (uint256 i; i < 3; ++i) {
            expectError(Escrow.BadRecipient.selector, recipients[i]);
            vm.prank(SPONSOR);
            fund.collectTo(id, recipients[i]);
        }
    }

    function test_projectsHave180DaysHoweverLateTheRoundIsFinalized() external {
        uint256 id = roundIn(RoundPhase.Ended);
        vm.warp(fromNow(1000 days));
        fund.finalize(id);
        vm.warp(fromNow(180 days));
        vm.assertEq(stake(id, payee(1)).due, 40e6);
        vm.warp(fromNow(1));
        assertNothingToCollect(payee(1), id);
    }

    function test_whatAProjectLeavesGoesBackToItsDonorsAndTheSponsors() external {
        uint256 id = roundOf(plainTerms(), POOL, 3);
        topUp(BOB, id, POOL);
        bothGive(id, 1, 1e6);
        bothGive(id, 2, 4e6);
        bothGive(id, 3, 9e6);
        finish(id);
        collect(payee(2), id);
        vm.assertEq(collect(SPONSOR, id), 86e6);
        vm.assertEq(stake(id, ALICE).dueOnceLapsed, 10e6);

        lapse(id);
        vm.assertEq(collect(ALICE, id), 10e6);
        vm.assertEq(collect(SPONSOR, id), 10e6);
        vm.assertEq(collect(BOB, id), 10e6 + 86e6 + 10e6);
        assertNothingToCollect(ALICE, id);
        assertNothingToCollect(BOB, id);
        vm.assertEq(held(), 0);
    }

    function test_threeSponsorsShareALapsedMatchToTheLastUnit() external {
        // A third of the match of 20 is no whole number of units.
        uint256 id = roundOf(plainTerms(), POOL, 1);
        topUp(ALICE, id, POOL);
        topUp(BOB, id, POOL);
        bothGive(id, 1, 10 * USDC);
        finish(id);
        lapse(id);
        vm.assertEq(collect(SPONSOR, id) + collect(ALICE, id) + collect(BOB, id), 3 * POOL + 20 * USDC);
        vm.assertEq(held(), 0);
    }

    function test_theOrganiserCancelsUntilTheEnd() external {
        assertWorksIn(beforeTheEnd(), cancel);
    }

    function test_nobodyElseCancels() external {
        uint256 id = roundIn(RoundPhase.Open);
        vm.expectRevert(IQuadraticFund.NotOrganiser.selector);
        vm.prank(SPONSOR);
        fund.cancel(id);
    }

    function test_afterACancelEverybodyGetsTheirOwnMoneyBack() external {
        uint256 id = roundIn(RoundPhase.Open);
        topUp(ALICE, id, 5e6);
        vm.expectEmit(address(fund));
        emit IQuadraticFund.CancelRound(id);
        cancel(id);
        assertNothingToCollect(payee(1), id);
        vm.assertEq(collect(ALICE, id), 15e6);
        assertNothingToCollect(ALICE, id);
        vm.warp(fromNow(1000 days));
        vm.assertEq(collect(BOB, id), 10e6);
        vm.assertEq(collect(SPONSOR, id), POOL);
        vm.assertEq(held(), 0);
    }

    function sponsorCollects(uint256 id) private {
        vm.prank(SPONSOR);
        fund.collect(id);
    }

    function collectFirstProject(uint256 id) private {
        vm.prank(ORGANISER);
        fund.collectProject(id, 1);
    }
}

contract CollectEthTest is CollectTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
