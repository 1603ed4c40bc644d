// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

/// @notice Also every other call that frees a place.
contract ChooseTierTest is OptionsFixture {
    uint256 private constant MUG = 1;
    uint256 private constant POSTER = 2;

    function test_switchingFreesTheOldPlace() external {
        uint256 id = aliceHoldsTheOnlyMug();
        vm.expectRevert(abi.encodeWithSelector(ICrowdFund.SoldOut.selector, MUG));
        chooseTier(BOB, id, MUG);
        vm.expectEmit(address(fund));
        emit ICrowdFund.ChooseTier(id, ALICE, POSTER);
        chooseTier(ALICE, id, POSTER);
        assertPlaces(id, 0, 1);
        chooseTier(BOB, id, MUG);
        assertPlaces(id, 1, 1);
    }

    function test_aTierWithoutAStockHasAPlaceForAll() external {
        uint256 id = aliceHoldsTheOnlyMug();
        chooseTier(ALICE, id, POSTER);
        chooseTier(BOB, id, POSTER);
        assertPlaces(id, 0, 2);
    }

    function test_choosingTheSameTierChangesNothing() external {
        uint256 id = aliceHoldsTheOnlyMug();
        vm.recordLogs();
        chooseTier(ALICE, id, MUG);
        vm.assertEq(countEvents(ICrowdFund.ChooseTier.selector), 0);
        assertPlaces(id, 1, 0);
    }

    function test_needsATierThatExistsAndAPledgeThatCoversIt() external {
        uint256 id = aliceHoldsTheOnlyMug();
        vm.expectRevert(abi.encodeWithSelector(ICrowdFund.NoSuchTier.selector, 3));
        chooseTier(BOB, id, 3);
        vm.expectRevert(abi.encodeWithSelector(ICrowdFund.NoSuchTier.selector, 256 + POSTER));
        chooseTier(BOB, id, 256 + POSTER);
        expectError(ICrowdFund.BelowTier.selector, 0, 10e6);
        chooseTier(CAROL, id, POSTER);
    }

    function test_someoneWithNoTierCannotGiveOneUp() external {
        uint256 id = aliceHoldsTheOnlyMug();
        vm.expectRevert(abi.encodeWithSelector(ICrowdFund.NoSuchTier.selector, 0));
        chooseTier(CAROL, id, 0);
    }

    function test_worksOnlyWhileOpen() external {
        uint256 id = aliceHoldsTheOnlyMug();
        passDeadline(id);
        expectWrongPhase(id, Phase.Claimable);
        chooseTier(ALICE, id, POSTER);
        expectWrongPhase(id, Phase.Claimable);
        chooseNone(id);
    }

    function test_zeroFreesThePlace() external {
        uint256 id = aliceHoldsTheOnlyMug();
        expectFreed(id);
        chooseNone(id);
        assertPlaces(id, 0, 0);
    }

    function test_aWithdrawalBelowThePriceFreesThePlace() external {
        uint256 id = aliceHoldsTheOnlyMug();
        unpledge(ALICE, id, 42e6);
        assertPlaces(id, 1, 0);
        expectFreed(id);
        unpledge(ALICE, id, STEP);
        pledge(ALICE, id, GOAL);
        assertPlaces(id, 0, 0);
    }

    function test_leavingFreesThePlaceEvenIfWhatStaysCoversIt() external {
        uint256 id = aliceHoldsTheOnlyMug();
        warpToDay(id, 30);
        expectFreed(id);
        leaveAs(ALICE, id);
        assertPlaces(id, 0, 0);
    }

    function test_aRefundFreesThePlaceWhoeverSendsIt() external {
        uint256 id = aliceHoldsTheOnlyMug();
        chooseTier(BOB, id, POSTER);
        vm.prank(CREATOR);
        fund.callOff(id);
        vm.prank(BOB);
        fund.refundTo(id, CHARITY);
        assertPlaces(id, 1, 0);
        expectFreed(id);
        fund.refundMany(id, listOf(ALICE, BOB));
        assertPlaces(id, 0, 0);
    }

    function test_aRefundOfSomeStagesKeepsThePlaceEvenIfTheRestIsBelowThePrice() external {
        uint256 id = aliceHoldsTheOnlyMug();
        pledge(BOB, id, STEP);
        unpledge(ALICE, id, STEP);
        passDeadline(id);
        claim(CREATOR, id);
        giveBack(id);
        fund.refundMany(id, listOf(ALICE, BOB));
        vm.assertEq(stake(id, ALICE).refundable, 0);
        assertPlaces(id, 1, 0);
    }

    function test_aRefundOfEveryStageFreesThePlace() external {
        uint256 id = aliceHoldsTheOnlyMug();
        passDeadline(id);
        giveBack(id);
        refund(ALICE, id);
        assertPlaces(id, 0, 0);
    }

    /// @dev The mug costs 18, which is the first stage's part of her pledge.
    function aliceHoldsTheOnlyMug() private returns (uint256 id) {
        id = staged();
        addTier(id, tierOf(18e6, 1));
        addTier(id, tierOf(10e6, 0));
        chooseTier(ALICE, id, MUG);
    }

    function chooseNone(uint256 id) private {
        chooseTier(ALICE, id, 0);
    }

    function expectFreed(uint256 id) private {
        vm.expectEmit(address(fund));
        emit ICrowdFund.ChooseTier(id, ALICE, 0);
    }

    function assertPlaces(uint256 id, uint256 mugs, uint256 posters) private view {
        uint256[3] memory holders;
        ++holders[stake(id, ALICE).tier];
        ++holders[stake(id, BOB).tier];
        vm.assertEq(abi.encode(holders[MUG], holders[POSTER]), abi.encode(mugs, posters));
        vm.assertEq(details(id).tiers[MUG - 1].taken, mugs, "mugs");
        vm.assertEq(details(id).tiers[POSTER - 1].taken, posters, "posters");
    }
}
