// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Formula, IQuadraticFund, RoundOptions, RoundPhase, RoundTerms} from "groundswell/IQuadraticFund.sol";
import {between, draw, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract GuardedTest is RoundFixture {
    RoundOptions private guarded = RoundOptions({guarded: true, attester: address(0), schema: 0});

    function test_needsTimeForEntriesBeforeTheyClose() external {
        RoundTerms memory terms = plainTerms();
        uint256 earliest = fromNow(48 hours + 1);
        expectError(IQuadraticFund.StartTooEarly.selector, 0, earliest);
        createWith(terms, guarded, new address[](0));
        terms.startAt = fromNow(48 hours);
        expectError(IQuadraticFund.StartTooEarly.selector, terms.startAt, earliest);
        createWith(terms, guarded, new address[](0));

        terms.startAt += 1;
        uint256 id = createWith(terms, guarded, new address[](0));
        vm.assertEq(enter(ALICE, id, ALICE), 1);
        vm.assertTrue(details(id).options.guarded, "guarded");
    }

    function test_entriesCloseTwoDaysBeforeTheStartAndStayClosed() external {
        RoundTerms memory terms = plainTerms();
        terms.startAt = fromNow(5 days);
        uint256 id = createWith(terms, guarded, just(ALICE));
        uint256 closing = terms.startAt - 48 hours;
        vm.warp(closing - 1);
        admit(id, enter(ALICE, id, ALICE));
        listDonor(id, BOB);
        uint256 waiting = enter(BOB, id, BOB);

        uint256[2] memory times = [closing, terms.startAt];
        for (uint256 i; i < times.length; ++i) {
            vm.warp(times[i]);
            expectError(IQuadraticFund.EntriesClosed.selector, closing);
            enter(ORGANISER, id, ORGANISER);
            expectError(IQuadraticFund.EntriesClosed.selector, closing);
            admit(id, waiting);
            expectError(IQuadraticFund.EntriesClosed.selector, closing);
            listDonor(id, CHARITY);
        }
    }

    function test_aSponsorTakesBackTheirOwnTopUpsUntilItOpens() external {
        uint256 id = guardedOf(plainTerms(), POOL, 1);
        topUp(ALICE, id, 10 * USDC);
        vm.warp(summary(id).terms.startAt - 1);

        expectError(IQuadraticFund.ExceedsTopUp.selector, 10 * USDC + STEP, 10 * USDC);
        unfund(ALICE, id, 10 * USDC + STEP);
        assertRefusesInexactAmounts(id, sponsorUnfunds);
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Unfund(id, SPONSOR, 40 * USDC);
        unfund(SPONSOR, id, 40 * USDC);
        vm.assertEq(balance(SPONSOR), WEALTH - 60 * USDC);
        vm.assertEq(summary(id).pool, 70 * USDC);

        start(id);
        expectError(IQuadraticFund.WrongRoundPhase.selector, id, uint256(RoundPhase.Open));
        unfund(SPONSOR, id, USDC);
        finish(id);
        vm.assertEq(collect(SPONSOR, id), 60 * USDC);
        vm.assertEq(collect(ALICE, id), 10 * USDC);
    }

    function test_anUnguardedPoolCannotBeTakenBack() external {
        uint256 id = roundIn(RoundPhase.Upcoming);
        vm.expectRevert(IQuadraticFund.NotGuarded.selector);
        unfund(SPONSOR, id, USDC);
    }

    function test_theReviewHoldsFinalizingBackAndLetsTheOrganiserCancel() external {
        (uint256 kept, uint256 dropped) = (guardedOf(plainTerms(), POOL, 1), guardedOf(plainTerms(), POOL, 1));
        uint256 last = summary(kept).terms.endAt + 72 hours;
        vm.warp(last);
        expectError(IQuadraticFund.InReview.selector, last);
        fund.finalize(kept);
        vm.expectRevert(IQuadraticFund.NotOrganiser.selector);
        fund.cancel(dropped);
        cancel(dropped);
        vm.assertEq(collect(SPONSOR, dropped), POOL);

        vm.warp(last + 1);
        expectError(IQuadraticFund.ReviewOver.selector, last);
        cancel(kept);
        fund.finalize(kept);
        assertPhase(kept, RoundPhase.Finalized);
    }

    function test_neverFinalizedItCountsAsCancelledAndAnUnguardedOneDoesNot() external {
        (uint256 id, uint256 plain) = (guardedOf(plainTerms(), POOL, 1), roundOf(plainTerms(), POOL, 1));
        start(id);
        bothGive(id, 1, 10 * USDC);
        passDeadline(id);
        withhold(id, 1);
        vm.warp(summary(id).terms.endAt + 180 days);
        assertPhase(id, RoundPhase.Ended);
        vm.assertEq(stake(id, ALICE).due, 0);
        vm.assertEq(stake(id, ALICE).dueOnceLapsed, 10 * USDC);

        vm.warp(block.timestamp + 1);
        assertPhase(plain, RoundPhase.Ended);
        expectError(IQuadraticFund.WrongRoundPhase.selector, id, uint256(RoundPhase.Cancelled));
        fund.finalize(id);
        vm.assertEq(collect(SPONSOR, id) + collect(ALICE, id) + collect(BOB, id), POOL + 20 * USDC);
        assertNothingToCollect(ALICE, id);
        assertNothingToCollect(payee(1), id);
        vm.assertEq(stake(id, ALICE).dueOnceLapsed, 0);
    }

    /// @dev Two donors who give x each weigh exactly 2x.
    function testFuzz_aStandardMatchIsTheUnguardedOneOrItsWeightIfThatIsLess(uint256 seed) external {
        RoundTerms memory terms = termsOf(Formula.Standard, [0, PERCENT, 20 * PERCENT, 45 * PERCENT][seed % 4]);
        uint256 pool = between(draw(seed, 9), 1, 40_000) * STEP;
        (uint256 plain, uint256 id) = (roundOf(terms, pool, 4), guardedOf(terms, pool, 4));
        start(id);
        uint256[5] memory gifts;
        for (uint256 number = 1; number <= 4; ++number) {
            gifts[number] = between(draw(seed, number), 1, 10 ** number) * STEP;
            bothGive(plain, number, gifts[number]);
            bothGive(id, number, gifts[number]);
        }
        finish(id);
        fund.finalize(plain);

        for (uint256 number = 1; number <= 4; ++number) {
            uint256 unguarded = project(plain, number).award;
            vm.assertEq(project(id, number).award, unguarded < 2 * gifts[number] ? unguarded : 2 * gifts[number]);
        }
    }

    function test_theOtherFormulasStillShareTheWholePool() external {
        uint256 id = guardedOf(termsOf(Formula.FullPool, 0), POOL, 1);
        start(id);
        bothGive(id, 1, USDC);
        finish(id);
        vm.assertEq(project(id, 1).award, POOL);
    }

    function sponsorUnfunds(uint256 id, uint256 amount) private {
        unfund(SPONSOR, id, amount);
    }
}

contract GuardedEthTest is GuardedTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
