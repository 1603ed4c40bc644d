// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow, Permit} from "groundswell/Escrow.sol";
import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {ITestToken, signPermit, textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract PledgeTierTest is OptionsFixture {
    function test_pledgesAndTakesAPlace() external {
        uint256 id = withOneMug();
        vm.expectEmit(address(fund));
        emit ICrowdFund.Pledge(id, ALICE, 25e6);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Note(id, ALICE, "Alice", "Hello");
        vm.expectEmit(address(fund));
        emit ICrowdFund.ChooseTier(id, ALICE, 1);
        vm.prank(ALICE);
        fund.pledgeTier(id, 25e6, 1, "Alice", "Hello");
        assertAliceHasTheMug(id);
    }

    function test_theWholePledgeMustCoverThePrice() external {
        uint256 id = withOneMug();
        pledge(ALICE, id, 20e6);
        expectError(ICrowdFund.BelowTier.selector, 25e6 - STEP, 25e6);
        pledgeTier(ALICE, id, 5e6 - STEP, 1);
        pledgeTier(ALICE, id, 5e6, 1);
        assertAliceHasTheMug(id);
    }

    function test_aSoldOutTierTakesNoMoneyButItsHolderCanAddMore() external {
        uint256 id = withOneMug();
        pledgeTier(ALICE, id, 25e6, 1);
        vm.expectRevert(abi.encodeWithSelector(ICrowdFund.SoldOut.selector, 1));
        pledgeTier(BOB, id, 25e6, 1);
        pledgeTier(ALICE, id, STEP, 1);
        vm.assertEq(details(id).tiers[0].taken, 1);
        vm.assertEq(held(), 25e6 + STEP);
    }

    function test_aPlainPledgeKeepsTheTierAndSoDoesTierZero() external {
        uint256 id = withOneMug();
        pledgeTier(ALICE, id, 25e6, 1);
        pledge(ALICE, id, STEP);
        vm.assertEq(stake(id, ALICE).tier, 1);
        pledgeTier(ALICE, id, STEP, 0);
        vm.assertEq(stake(id, ALICE).tier, 1);
    }

    function test_aNoteIsOptionalAndHasLimits() external {
        uint256 id = withOneMug();
        vm.recordLogs();
        pledgeTier(ALICE, id, 25e6, 1);
        vm.assertEq(countEvents(ICrowdFund.Note.selector), 0);
        expectError(ICrowdFund.TooLong.selector, 65, 64);
        fund.pledgeTier(id, STEP, 0, textOf(65), "");
        expectError(ICrowdFund.TooLong.selector, 513, 512);
        fund.pledgeTier(id, STEP, 0, "", textOf(513));
    }

    function test_withAPermitItNeedsNoApproval() external {
        uint256 id = withOneMug();
        approve(ALICE, 0);
        Permit memory permit = signPermit(ITestToken(asset), ALICE_KEY, address(fund), 25e6);
        vm.prank(ALICE);
        fund.pledgeTierWithPermit(id, 25e6, 1, "", "", permit);
        assertAliceHasTheMug(id);
    }

    function test_inEthItNeedsTheExactValue() external {
        open(address(0));
        uint256 id = withOneMug();
        expectError(Escrow.WrongValue.selector, 0, 25e6);
        fund.pledgeTier(id, 25e6, 1, "", "");
        Permit memory blank;
        expectError(Escrow.NotAToken.selector, address(0));
        fund.pledgeTierWithPermit(id, 25e6, 1, "", "", blank);
        pledgeTier(ALICE, id, 25e6, 1);
        assertAliceHasTheMug(id);
    }

    function test_worksOnlyWhileOpen() external {
        assertWorksIn(only(Phase.Open), pledgeOneStep);
    }

    function withOneMug() private returns (uint256 id) {
        id = launch();
        addTier(id, tierOf(25e6, 1));
    }

    function pledgeOneStep(uint256 id) private {
        pledgeTier(ALICE, id, STEP, 0);
    }

    function assertAliceHasTheMug(uint256 id) private view {
        vm.assertEq(stake(id, ALICE).tier, 1);
        vm.assertEq(details(id).tiers[0].taken, 1);
        vm.assertEq(fund.pledgedAmount(id, ALICE), 25e6);
        vm.assertEq(held(), 25e6);
    }
}
