// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {IQuadraticFund, Portion, ProjectSummary, RoundPhase, RoundTerms} from "groundswell/IQuadraticFund.sol";
import {Quant} from "groundswell/Quant.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract GiveTokenTest is RoundFixture {
    function test_worksWhileTheRoundIsOpen() external {
        assertWorksIn(only(RoundPhase.Open), giveOne);
    }

    function test_aBasketIsTalliedByProjectAndByDonor() external {
        uint256 id = roundOf(plainTerms(), 0, 2);
        give(BOB, id, 2, 9e6);
        vm.prank(ALICE);
        fund.give{value: valueFor(5e6)}(id, basket(1, 1e6, 2, 4e6));

        ProjectSummary memory second = project(id, 2);
        vm.assertEq(second.donated, 13e6);
        vm.assertEq(second.donors, 2);
        vm.assertEq(second.roots, (30 + 20) * 1e9);
        vm.assertEq(summary(id).donated, 14e6);
        vm.assertEq(summary(id).donors, 2);
        vm.assertEq(stake(id, ALICE).given, 5e6);
        vm.assertEq(held(), 14e6);
    }

    function test_aProjectNamedTwiceGetsOneDonor() external {
        uint256 id = roundOf(plainTerms(), 0, 1);
        vm.prank(ALICE);
        fund.give{value: valueFor(4e6)}(id, basket(1, 1e6, 1, 3e6));
        vm.assertEq(project(id, 1).donors, 1);
        vm.assertEq(project(id, 1).roots, 20e9);
    }

    function test_refusesAnEmptyBasket() external {
        uint256 id = roundOf(plainTerms(), 0, 1);
        vm.expectRevert(IQuadraticFund.ZeroAmount.selector);
        fund.give(id, new Portion[](0));
    }

    function test_refusesInexactAmounts() external {
        assertRefusesInexactAmounts(roundOf(plainTerms(), 0, 1), aliceGives);
    }

    function test_refusesWhatTheRoundCannotHold() external {
        uint256 id = roundOf(plainTerms(), 0, 2);
        give(BOB, id, 2, STEP);
        vm.deal(ALICE, MAX_AMOUNT);
        expectError(Quant.Overflow.selector, MAX_AMOUNT, MAX_AMOUNT - STEP);
        aliceGives(id, MAX_AMOUNT);
    }

    function test_everyGiftMeetsTheMinimum() external {
        RoundTerms memory terms = plainTerms();
        terms.minGift = USDC;
        uint256 id = roundOf(terms, 0, 1);
        giveOne(id);
        expectError(IQuadraticFund.BelowMinGift.selector, USDC - STEP, USDC);
        aliceGives(id, USDC - STEP);
    }

    function test_refusesTheWrongAmountOfEth() external {
        uint256 id = roundOf(plainTerms(), 0, 2);
        expectError(Escrow.WrongValue.selector, USDC, valueFor(2 * USDC));
        vm.prank(ALICE);
        fund.give{value: USDC}(id, basket(1, USDC, 2, USDC));
    }

    function aliceGives(uint256 id, uint256 amount) private {
        give(ALICE, id, 1, amount);
    }

    function giveOne(uint256 id) private {
        aliceGives(id, USDC);
    }
}

contract GiveEthTest is GiveTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
