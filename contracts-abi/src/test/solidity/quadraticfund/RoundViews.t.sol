// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IQuadraticFund, ProjectSummary, RoundSummary} from "groundswell/IQuadraticFund.sol";
import {between} from "../support/Tools.sol";
import {Log, vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract RoundViewsTest is RoundFixture {
    uint256 private roundHead;
    uint256 private projectHead;

    function test_pagesOfRoundsStopAtTheLimitAndAtTheEnd(uint256 first, uint256 limit) external {
        for (uint256 i; i < 5; ++i) {
            create(plainTerms());
        }
        (first, limit) = (between(first, 1, 7), limit % 7);
        (RoundSummary[] memory found, uint256 total) = fund.page(first, limit, BOB);
        uint256 left = first > 5 ? 0 : 6 - first;
        vm.assertEq(total, 5);
        vm.assertEq(found.length, left < limit ? left : limit);
        for (uint256 i; i < found.length; ++i) {
            vm.assertEq(found[i].id, first + i);
        }
    }

    function test_anyStartAndLimitAreSafe() external {
        uint256 id = roundOf(plainTerms(), 0, 2);
        uint256 most = type(uint256).max;
        (RoundSummary[] memory rounds,) = fund.page(0, most, BOB);
        vm.assertEq(rounds.length, 1);
        (rounds,) = fund.page(most, most, BOB);
        vm.assertEq(rounds.length, 0);
        (ProjectSummary[] memory projects,) = fund.projectPage(id, true, 0, most, BOB);
        vm.assertEq(projects.length, 2);
        (projects,) = fund.projectPage(id, false, most, most, BOB);
        vm.assertEq(projects.length, 0);
    }

    function test_applicationsDoNotHideAdmittedProjects() external {
        uint256 id = create(plainTerms());
        for (uint256 i; i < 50; ++i) {
            enter(BOB, id, BOB);
        }
        admit(id, 50);
        admit(id, 7);
        give(ALICE, id, 7, USDC);

        (ProjectSummary[] memory found, uint256 total) = fund.projectPage(id, true, 1, 2, ALICE);
        vm.assertEq(total, 2);
        vm.assertEq(found[0].project, 50);
        vm.assertEq(found[0].mine, 0);
        vm.assertEq(found[1].project, 7);
        vm.assertEq(found[1].mine, USDC);
        (found, total) = fund.projectPage(id, false, 49, 10, ALICE);
        vm.assertEq(total, 50);
        vm.assertEq(found.length, 2);
        vm.assertEq(summary(id).applications, 50);
        vm.assertEq(summary(id).admitted, 2);
    }

    function test_everyActionExtendsTheTrails() external {
        vm.recordLogs();
        uint256 id = create(plainTerms(), just(ALICE));
        assertLinked(id, false);
        listDonor(id, BOB);
        assertLinked(id, false);
        topUp(SPONSOR, id, POOL);
        assertLinked(id, false);
        enter(BOB, id, CHARITY);
        assertLinked(id, true);
        admit(id, 1);
        assertLinked(id, true);
        give(ALICE, id, 1, USDC);
        assertLinked(id, true);
        finish(id);
        assertLinked(id, false);
        collect(CHARITY, id);
        assertLinked(id, true);
        collect(SPONSOR, id);
        assertLinked(id, false);

        roundHead = 0;
        id = create(plainTerms());
        assertLinked(id, false);
        cancel(id);
        assertLinked(id, false);
    }

    /// @dev Checks the logs of the one action since the last check, and moves on some blocks.
    function assertLinked(uint256 id, bool touchesProject) private {
        Log[] memory logs = vm.getRecordedLogs();
        vm.assertEq(abi.encode(logs[0].topics), abi.encode(32, 2, IQuadraticFund.Trail.selector, id));
        vm.assertEq(logs[0].data, abi.encode(roundHead));
        roundHead = block.number;
        vm.assertEq(summary(id).lastBlock, roundHead);
        if (touchesProject) {
            vm.assertEq(abi.encode(logs[1].topics), abi.encode(32, 3, IQuadraticFund.ProjectTrail.selector, id, 1));
            vm.assertEq(logs[1].data, abi.encode(projectHead));
            projectHead = block.number;
            vm.assertEq(project(id, 1).lastBlock, projectHead);
        }
        vm.roll(block.number + 1000);
    }
}
