// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IQuadraticFund} from "groundswell/IQuadraticFund.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract DonorListTest is RoundFixture {
    function test_withoutAListEverybodyIsMatchedForGood() external {
        uint256 id = create(plainTerms());
        vm.assertTrue(stake(id, BOB).matched, "matched");
        vm.expectRevert(IQuadraticFund.NoDonorList.selector);
        listDonor(id, ALICE);
    }

    function test_growsInBatchesAndCountsEachDonorOnce() external {
        uint256 id = create(plainTerms(), just(ALICE));
        vm.assertFalse(stake(id, BOB).matched, "not yet listed");
        vm.expectEmit(address(fund));
        emit IQuadraticFund.ListDonors(id, just(BOB));
        listDonor(id, BOB);
        listDonor(id, ALICE);
        vm.assertTrue(stake(id, BOB).matched, "listed");
        vm.assertEq(summary(id).listed, 2);
    }

    function test_onlyTheOrganiserAddsToIt() external {
        uint256 id = create(plainTerms(), just(ALICE));
        vm.expectRevert(IQuadraticFund.NotOrganiser.selector);
        vm.prank(BOB);
        fund.listDonors(id, just(BOB));
    }

    function test_closesWithTheFirstGiftEvenAnUnmatchedOne() external {
        uint256 id = create(plainTerms(), just(ALICE));
        topUp(SPONSOR, id, POOL);
        enter(ORGANISER, id, CHARITY);
        listDonor(id, SPONSOR);
        give(BOB, id, 1, STEP);
        vm.expectRevert(IQuadraticFund.DonorListClosed.selector);
        listDonor(id, BOB);
    }

    function test_anUnlistedDonorsGiftReachesTheProjectUnmatched() external {
        uint256 id = create(plainTerms(), just(ALICE));
        listDonor(id, BOB);
        topUp(SPONSOR, id, POOL);
        enter(ORGANISER, id, CHARITY);
        bothGive(id, 1, 4e6);
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Gift(id, 1, SPONSOR, 900e6, false);
        give(SPONSOR, id, 1, 900e6);
        vm.assertEq(project(id, 1).eligible, 8e6);
        vm.assertEq(project(id, 1).donors, 3);
        finish(id);
        vm.assertEq(collect(CHARITY, id), 908e6 + 8e6);
    }
}
