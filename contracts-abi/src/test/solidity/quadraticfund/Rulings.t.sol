// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Formula, IQuadraticFund, RoundPhase, RoundTerms} from "groundswell/IQuadraticFund.sol";
import {between, draw, textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract WithholdTest is RoundFixture {
    uint256 private id;

    function setUp() public override {
        super.setUp();
        id = guardedOf(plainTerms(), POOL, 2);
        enter(ALICE, id, ALICE);
        start(id);
        bothGive(id, 1, 10 * USDC);
        bothGive(id, 2, 20 * USDC);
    }

    function test_theMatchGoesBackToTheSponsorsAndTheProjectKeepsItsGifts() external {
        passDeadline(id);
        vm.expectEmit(address(fund));
        emit IQuadraticFund.ProjectTrail(id, 2, block.number);
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Withhold(id, 2, "A ring");
        withhold(id, 2);
        finish(id);

        vm.assertEq(summary(id).spent, 20 * USDC);
        vm.assertEq(collect(payee(1), id), 40 * USDC);
        vm.assertEq(collect(payee(2), id), 40 * USDC);
        vm.assertEq(collect(SPONSOR, id), 80 * USDC);
        vm.assertEq(held(), 0);
        assertNothingToCollect(payee(2), id);
        vm.assertTrue(project(id, 2).collected && ruling(id, 2).withheld, "both still show");
        vm.assertEq(ruling(id, 2).reason, "A ring");
    }

    function test_giftsThatItNeverCollectsGoBackToTheDonors() external {
        passDeadline(id);
        withhold(id, 2);
        finish(id);
        lapse(id);
        vm.assertEq(collect(ALICE, id) + collect(BOB, id), 60 * USDC);
        vm.assertEq(collect(SPONSOR, id), POOL);
    }

    function test_onlyTheOrganiserOfAGuardedRoundDuringItsReview() external {
        uint256 endAt = summary(id).terms.endAt;
        vm.warp(endAt);
        expectError(IQuadraticFund.WrongRoundPhase.selector, id, uint256(RoundPhase.Open));
        withhold(id, 1);
        vm.warp(endAt + 72 hours);
        vm.expectRevert(IQuadraticFund.NotOrganiser.selector);
        fund.withhold(id, 1, "Mine");
        withhold(id, 1);
        vm.warp(endAt + 72 hours + 1);
        expectError(IQuadraticFund.ReviewOver.selector, endAt + 72 hours);
        withhold(id, 2);

        uint256 plain = roundIn(RoundPhase.Ended);
        vm.expectRevert(IQuadraticFund.NotGuarded.selector);
        withhold(plain, 1);
    }

    function test_needsAnAdmittedProjectOnceAndAReason() external {
        passDeadline(id);
        expectError(IQuadraticFund.NotAdmitted.selector, id, 3);
        withhold(id, 3);
        expectError(IQuadraticFund.NoSuchProject.selector, id, 4);
        withhold(id, 4);
        vm.expectRevert(IQuadraticFund.NoReason.selector);
        withholdFor("");
        expectError(IQuadraticFund.TooLong.selector, 281, 280);
        withholdFor(textOf(281));
        withholdFor(textOf(280));
        expectError(IQuadraticFund.AlreadyWithheld.selector, id, 1);
        withhold(id, 1);
    }

    function testFuzz_noOtherMatchChanges(uint256 seed) external {
        RoundTerms memory terms = termsOf(Formula(seed % 3), [0, PERCENT, 30 * PERCENT][draw(seed, 0) % 3]);
        uint256 pool = between(draw(seed, 9), 1, 20_000) * STEP;
        (uint256 plain, uint256 ruled) = (guardedOf(terms, pool, 5), guardedOf(terms, pool, 5));
        start(plain);
        for (uint256 number = 1; number <= 5; ++number) {
            uint256 gift = between(draw(seed, number), 1, 5000) * STEP;
            bothGive(plain, number, gift);
            bothGive(ruled, number, gift);
        }
        passDeadline(ruled);
        for (uint256 number = 1; number <= 5; ++number) {
            if (draw(seed, 10 + number) % 3 == 0) withhold(ruled, number);
        }
        finish(plain);
        fund.finalize(ruled);

        uint256 returned;
        for (uint256 number = 1; number <= 5; ++number) {
            uint256 award = project(plain, number).award;
            if (ruling(ruled, number).withheld) returned += award;
            else vm.assertEq(project(ruled, number).award, award);
        }
        vm.assertEq(collectIfDue(ruled), collectIfDue(plain) + returned);
    }

    function collectIfDue(uint256 round) private returns (uint256) {
        return stake(round, SPONSOR).due == 0 ? 0 : collect(SPONSOR, round);
    }

    function withholdFor(string memory reason) private {
        vm.prank(ORGANISER);
        fund.withhold(id, 1, reason);
    }
}

contract RejectTest is RoundFixture {
    function test_aRejectedApplicationIsDecidedForGood() external {
        uint256 id = roundIn(RoundPhase.Open);
        uint256 number = enter(ALICE, id, ALICE);
        vm.expectRevert(IQuadraticFund.NotOrganiser.selector);
        fund.reject(id, justProject(number));
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Reject(id, number);
        reject(id, number);

        vm.assertTrue(ruling(id, number).rejected, "rejected");
        vm.assertFalse(project(id, number).admitted || project(id, number).collected, "not in the round");
        vm.assertEq(details(id).rejected, 1);
        expectError(IQuadraticFund.AlreadyRejected.selector, id, number);
        reject(id, number);
        expectError(IQuadraticFund.AlreadyRejected.selector, id, number);
        admit(id, number);
        expectError(IQuadraticFund.NotAdmitted.selector, id, number);
        give(BOB, id, number, USDC);
    }

    function test_anAdmittedProjectCannotBeRemoved() external {
        uint256 id = roundIn(RoundPhase.Open);
        expectError(IQuadraticFund.AlreadyAdmitted.selector, id, 1);
        reject(id, 1);
        expectError(IQuadraticFund.NoSuchProject.selector, id, 2);
        reject(id, 2);
    }

    function test_worksUntilTheEnd() external {
        assertWorksIn(beforeTheEnd(), rejectNone);
    }

    function rejectNone(uint256 id) private {
        vm.prank(ORGANISER);
        fund.reject(id, new uint256[](0));
    }
}
