// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Formula, IQuadraticFund, RoundOptions, RoundTerms} from "groundswell/IQuadraticFund.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

/// @notice The ways to take a pool that are open in a plain round, each played again in a guarded one.
contract RoundGamesTest is RoundFixture {
    uint256 private constant BIG_POOL = 10_000e6;

    function test_twoCentsNoLongerWinTheWholeCap() external {
        RoundTerms memory terms = termsOf(Formula.Standard, 20 * PERCENT);
        uint256[2] memory ids = [roundOf(terms, BIG_POOL, 3), guardedOf(terms, BIG_POOL, 3)];
        start(ids[1]);
        for (uint256 i; i < 2; ++i) {
            crowdGives(ids[i], 1, 0, 30, 10 * USDC);
            crowdGives(ids[i], 2, 0, 30, 10 * USDC);
            crowdGives(ids[i], 3, 0, 2, STEP);
        }
        finish(ids[1]);
        fund.finalize(ids[0]);

        vm.assertEq(project(ids[0], 3).award, 2000 * USDC);
        vm.assertEq(project(ids[1], 3).award, 2 * STEP);
        vm.assertEq(project(ids[1], 1).award, 2000 * USDC);
    }

    function test_aLastSecondRingIsWithheldAndGainsNothing() external {
        uint256 id = ringed();
        vm.expectRevert();
        fund.finalize(id);
        withhold(id, 2);
        finish(id);

        vm.assertEq(collect(payee(2), id), 1000 * USDC, "only its own money");
        vm.assertEq(collect(SPONSOR, id) / USDC, 9544);
        vm.assertEq(project(id, 1).award / USDC, 455, "the honest project stays diluted");
    }

    function test_orTheRoundIsCancelledAfterIt() external {
        uint256 id = ringed();
        cancel(id);
        vm.assertEq(collect(SPONSOR, id), BIG_POOL);
    }

    function test_anOrganiserWhoEntersLateIsSeenWhileSponsorsCanLeave() external {
        uint256 id = listed();
        uint256 startAt = summary(id).terms.startAt;
        vm.warp(startAt - 48 hours - 1);
        listDonor(id, ORGANISER);
        enter(ORGANISER, id, ORGANISER);

        vm.warp(startAt - 1);
        unfund(SPONSOR, id, BIG_POOL);
        vm.assertEq(held(), 0);

        vm.warp(summary(id).terms.endAt);
        expectError(IQuadraticFund.EntriesClosed.selector, startAt - 48 hours);
        enter(ORGANISER, id, ORGANISER);
    }

    function test_aStrangerCannotCloseTheDonorListEarly() external {
        uint256 id = listed();
        vm.expectRevert();
        give(BOB, id, 1, STEP);
        listDonor(id, CHARITY);
        vm.assertEq(summary(id).listed, 2);
    }

    function test_withholdingTheHonestDoesNotEnrichAFriend() external {
        uint256 id = ringed();
        withhold(id, 1);
        finish(id);
        vm.assertEq(project(id, 2).award / USDC, 9544);
        vm.assertEq(collect(SPONSOR, id) / USDC, 455);
    }

    function listed() private returns (uint256 id) {
        RoundTerms memory terms = plainTerms();
        terms.startAt = fromNow(5 days);
        id = createWith(terms, RoundOptions({guarded: true, attester: address(0), schema: 0}), just(ALICE));
        fill(id, BIG_POOL, 1);
    }

    function ringed() private returns (uint256 id) {
        id = guardedOf(plainTerms(), BIG_POOL, 2);
        start(id);
        crowdGives(id, 1, 0, 20, 25 * USDC);
        vm.warp(summary(id).terms.endAt);
        crowdGives(id, 2, 20, 200, 5 * USDC);
        passDeadline(id);
    }

    function crowdGives(uint256 id, uint256 number, uint256 first, uint256 size, uint256 amount) private {
        for (uint256 i = first; i < first + size; ++i) {
            endow(stranger(i));
            give(stranger(i), id, number, amount);
        }
    }
}
