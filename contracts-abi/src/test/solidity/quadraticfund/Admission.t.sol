// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {Description, IQuadraticFund, ProjectSummary} from "groundswell/IQuadraticFund.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract AdmissionTest is RoundFixture {
    function test_projectsApplyUntilTheEnd() external {
        assertWorksIn(beforeTheEnd(), bobApplies);
    }

    function test_projectsAreAdmittedUntilTheEnd() external {
        assertWorksIn(beforeTheEnd(), admitNone);
    }

    function test_anApplicationTakesNoGiftsUntilItIsAdmitted() external {
        uint256 id = create(plainTerms());
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Apply(id, 1, BOB, CHARITY);
        vm.expectEmit(address(fund));
        emit IQuadraticFund.ProjectDescribed(id, 1, "Story", "");
        vm.prank(BOB);
        fund.applyTo(id, Description({title: "Garden", story: "Story", cover: ""}), CHARITY);
        ProjectSummary memory entry = project(id, 1);
        vm.assertEq(entry.applicant, BOB);
        vm.assertEq(entry.payout, CHARITY);
        vm.assertEq(entry.title, "Garden");
        vm.assertEq(entry.appliedBlock, block.number);
        vm.assertFalse(entry.admitted, "admitted");
        expectError(IQuadraticFund.NotAdmitted.selector, id, 1);
        give(ALICE, id, 1, USDC);

        admit(id, 1);
        give(ALICE, id, 1, USDC);
        vm.assertEq(project(id, 1).donated, USDC);
    }

    function test_theOrganisersOwnAreAdmittedAtOnce() external {
        uint256 id = create(plainTerms());
        vm.assertTrue(project(id, enter(ORGANISER, id, CHARITY)).admitted, "admitted");
        expectError(IQuadraticFund.AlreadyAdmitted.selector, id, 1);
        admit(id, 1);
    }

    function test_noPayoutAddressMeansTheApplicant() external {
        uint256 id = create(plainTerms());
        vm.assertEq(project(id, enter(BOB, id, address(0))).payout, BOB);
    }

    function test_refusesAPayoutAddressThatWouldLoseTheMoney() external {
        uint256 id = create(plainTerms());
        expectError(Escrow.BadRecipient.selector, address(fund));
        enter(BOB, id, address(fund));
        expectError(Escrow.BadRecipient.selector, asset);
        enter(BOB, id, asset);
    }

    function test_onlyTheOrganiserAdmits() external {
        uint256 id = create(plainTerms());
        vm.expectRevert(IQuadraticFund.NotOrganiser.selector);
        fund.admit(id, new uint256[](0));
    }

    function test_refusesNumbersThatNoProjectHas() external {
        uint256 id = roundOf(plainTerms(), 0, 1);
        uint256[3] memory numbers = [uint256(0), 2, 2 ** 32 + 1];
        for (uint256 i; i < 3; ++i) {
            expectError(IQuadraticFund.NoSuchProject.selector, id, numbers[i]);
            admit(id, numbers[i]);
            expectError(IQuadraticFund.NoSuchProject.selector, id, numbers[i]);
            give(ALICE, id, numbers[i], USDC);
        }
    }

    function test_admitsAThousandAndNoMore() external {
        uint256 id = roundOf(plainTerms(), 0, 1000);
        uint256 late = enter(BOB, id, BOB);
        vm.expectRevert(abi.encodeWithSelector(IQuadraticFund.TooManyProjects.selector, 1000));
        admit(id, late);
    }

    function bobApplies(uint256 id) private {
        enter(BOB, id, CHARITY);
    }

    function admitNone(uint256 id) private {
        vm.prank(ORGANISER);
        fund.admit(id, new uint256[](0));
    }
}
