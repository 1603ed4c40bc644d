// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IERC20Errors} from "@openzeppelin/contracts/interfaces/draft-IERC6093.sol";
import {Escrow, Permit} from "groundswell/Escrow.sol";
import {ICrowdFund, Phase, Share} from "groundswell/ICrowdFund.sol";
import {SilentToken} from "../support/Tokens.sol";
import {ITestToken, between, signPermit} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract PledgeWithPermitTest is Fixture {
    ITestToken private token;

    function setUp() public override {
        super.setUp();
        token = ITestToken(asset);
        approve(ALICE, 0);
    }

    function test_needsNoApprovalAndLeavesNone(uint256 amount) external {
        amount = between(amount, 1, WEALTH / STEP) * STEP;
        uint256 id = launch();
        Permit memory permit = permitFor(amount);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Pledge(id, ALICE, amount);
        pledgeWith(permit, id, amount);
        vm.assertEq(fund.pledgedAmount(id, ALICE), amount);
        vm.assertEq(held(), amount);
        vm.assertEq(token.allowance(ALICE, address(fund)), 0);
    }

    function test_onePermitCoversSeveralCampaigns() external {
        Share[] memory list = shares(launch(), 1e6, launch(), 2e6);
        Permit memory permit = permitFor(3e6);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Note(list[1].id, ALICE, "Alice", "Hello");
        vm.prank(ALICE);
        fund.pledgeManyWithPermit(list, "Alice", "Hello", permit);
        vm.assertEq(fund.pledgedAmount(list[0].id, ALICE), 1e6);
        vm.assertEq(fund.pledgedAmount(list[1].id, ALICE), 2e6);
        vm.assertEq(held(), 3e6);
    }

    function test_goesThroughWhenSomebodyElseSubmitsThePermitFirst() external {
        uint256 id = launch();
        pledgeWith(submittedByBob(1e6), id, 1e6);
        Permit memory permit = submittedByBob(2e6);
        vm.prank(ALICE);
        fund.pledgeManyWithPermit(shares(id, 2e6), "", "", permit);
        vm.assertEq(fund.pledgedAmount(id, ALICE), 3e6);
        vm.assertEq(held(), 3e6);
    }

    function test_nobodyElseCanPledgeWithIt() external {
        uint256 id = launch();
        Permit memory permit = submittedByBob(1e6);
        approve(BOB, 0);
        expectNoAllowance(1e6);
        vm.prank(BOB);
        fund.pledgeWithPermit(id, 1e6, permit);
    }

    function test_cannotBeUsedTwice() external {
        uint256 id = launch();
        Permit memory permit = permitFor(1e6);
        pledgeWith(permit, id, 1e6);
        expectNoAllowance(1e6);
        pledgeWith(permit, id, 1e6);
    }

    function test_isForItsExactAmount() external {
        uint256 id = launch();
        Permit memory permit = permitFor(2e6);
        expectNoAllowance(1e6);
        pledgeWith(permit, id, 1e6);
    }

    function test_expires() external {
        uint256 id = launch();
        Permit memory permit = permitFor(1e6);
        vm.warp(permit.deadline + 1);
        expectNoAllowance(1e6);
        pledgeWith(permit, id, 1e6);
    }

    function test_aTokenWithoutPermitsFallsBackOnTheAllowance() external {
        open(address(new SilentToken()));
        pledgeOneStepUnsigned(launch());
        vm.assertEq(held(), STEP);
    }

    function test_worksOnlyWhileOpen() external {
        approve(ALICE, WEALTH);
        assertWorksIn(only(Phase.Open), pledgeOneStepUnsigned);
    }

    function test_isRefusedForEth() external {
        open(address(0));
        uint256 id = launch();
        expectError(Escrow.NotAToken.selector, address(0));
        pledgeOneStepUnsigned(id);
        Permit memory blank;
        expectError(Escrow.NotAToken.selector, address(0));
        fund.pledgeManyWithPermit(shares(id, STEP), "", "", blank);
    }

    function permitFor(uint256 amount) private view returns (Permit memory) {
        return signPermit(token, ALICE_KEY, address(fund), amount);
    }

    function submittedByBob(uint256 amount) private returns (Permit memory permit) {
        permit = permitFor(amount);
        vm.prank(BOB);
        token.permit(ALICE, address(fund), amount, permit.deadline, permit.v, permit.r, permit.s);
    }

    function pledgeWith(Permit memory permit, uint256 id, uint256 amount) private {
        vm.prank(ALICE);
        fund.pledgeWithPermit(id, amount, permit);
    }

    function pledgeOneStepUnsigned(uint256 id) private {
        Permit memory blank;
        pledgeWith(blank, id, STEP);
    }

    function expectNoAllowance(uint256 needed) private {
        vm.expectRevert(abi.encodeWithSelector(IERC20Errors.ERC20InsufficientAllowance.selector, fund, 0, needed));
    }
}
