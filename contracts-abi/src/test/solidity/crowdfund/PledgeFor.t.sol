// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow, Permit} from "groundswell/Escrow.sol";
import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {ITestToken, signPermit} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract PledgeForTest is OptionsFixture {
    function test_theCallerPaysAndTheBackerAloneCanWithdraw() external {
        uint256 id = launch();
        vm.expectEmit(address(fund));
        emit ICrowdFund.Pledge(id, CAROL, 5e6);
        vm.expectEmit(address(fund));
        emit ICrowdFund.PledgeFor(id, ALICE, 5e6);
        pledgeFor(CAROL, id, 5e6);
        assertAlicePaidForCarol(id);

        expectError(ICrowdFund.ExceedsPledge.selector, STEP, 0);
        unpledge(ALICE, id, STEP);
        unpledge(CAROL, id, 5e6);
        vm.assertEq(balance(CAROL), 5e6);
    }

    function test_leavesTheBackersTierAndCountsThemOnce() external {
        uint256 id = launch();
        addTier(id, tierOf(STEP, 1));
        pledgeTier(BOB, id, STEP, 1);
        pledgeFor(BOB, id, STEP);
        vm.assertEq(stake(id, BOB).tier, 1);
        vm.assertEq(fund.pledgedAmount(id, BOB), 2 * STEP);
        vm.assertEq(summary(id).backers, 1);
    }

    function test_refusesABackerWhoCouldNeverWithdraw() external {
        uint256 id = launch();
        address[3] memory bad = [address(0), address(fund), asset];
        for (uint256 i; i < bad.length; ++i) {
            expectError(Escrow.BadRecipient.selector, bad[i]);
            pledgeFor(bad[i], id, STEP);
        }
    }

    function test_withThePayersPermitItNeedsNoApproval() external {
        uint256 id = launch();
        approve(ALICE, 0);
        Permit memory permit = signPermit(ITestToken(asset), ALICE_KEY, address(fund), 5e6);
        vm.prank(ALICE);
        fund.pledgeForWithPermit(id, CAROL, 5e6, permit);
        assertAlicePaidForCarol(id);
    }

    function test_inEthItNeedsTheExactValue() external {
        open(address(0));
        uint256 id = launch();
        expectError(Escrow.WrongValue.selector, 0, 5e6);
        fund.pledgeFor(id, CAROL, 5e6);
        Permit memory blank;
        expectError(Escrow.NotAToken.selector, address(0));
        fund.pledgeForWithPermit(id, CAROL, 5e6, blank);
        pledgeFor(CAROL, id, 5e6);
        assertAlicePaidForCarol(id);
    }

    function test_worksOnlyWhileOpen() external {
        assertWorksIn(only(Phase.Open), pledgeOneStepForCarol);
    }

    function pledgeFor(address backer, uint256 id, uint256 amount) private {
        vm.prank(ALICE);
        fund.pledgeFor{value: valueFor(amount)}(id, backer, amount);
    }

    function pledgeOneStepForCarol(uint256 id) private {
        pledgeFor(CAROL, id, STEP);
    }

    function assertAlicePaidForCarol(uint256 id) private view {
        vm.assertEq(fund.pledgedAmount(id, CAROL), 5e6);
        vm.assertEq(fund.pledgedAmount(id, ALICE), 0);
        vm.assertEq(balance(ALICE), WEALTH - 5e6);
    }
}
