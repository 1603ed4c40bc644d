// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow, Permit} from "groundswell/Escrow.sol";
import {ITestToken, signPermit} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract RoundPermitsTest is RoundFixture {
    uint256 private id;

    function setUp() public override {
        super.setUp();
        approve(ALICE, 0);
        id = roundOf(plainTerms(), 0, 2);
    }

    function test_onePermitCoversAWholeBasket() external {
        Permit memory permit = sign(3e6);
        vm.prank(ALICE);
        fund.giveWithPermit(id, basket(1, 1e6, 2, 2e6), permit);
        vm.assertEq(held(), 3e6);
        vm.assertEq(ITestToken(asset).allowance(ALICE, address(fund)), 0);
    }

    function test_aPermitCoversATopUp() external {
        Permit memory permit = sign(POOL);
        vm.prank(ALICE);
        fund.fundWithPermit(id, POOL, permit);
        vm.assertEq(stake(id, ALICE).funded, POOL);
        vm.assertEq(held(), POOL);
    }

    function test_aGiftGoesThroughIfSomebodyElseSubmitsThePermitFirst() external {
        Permit memory permit = sign(USDC);
        ITestToken(asset).permit(ALICE, address(fund), USDC, permit.deadline, permit.v, permit.r, permit.s);
        vm.prank(ALICE);
        fund.giveWithPermit(id, basket(1, USDC), permit);
        vm.assertEq(held(), USDC);
    }

    function test_aPermitForAnotherAmountMovesNothing() external {
        Permit memory permit = sign(2e6);
        vm.expectRevert(
            abi.encodeWithSignature("ERC20InsufficientAllowance(address,uint256,uint256)", address(fund), 0, USDC)
        );
        vm.prank(ALICE);
        fund.giveWithPermit(id, basket(1, USDC), permit);
    }

    function test_ethHasNoPermits() external {
        open(address(0), STEP);
        id = roundOf(plainTerms(), 0, 1);
        Permit memory blank;
        expectError(Escrow.NotAToken.selector, address(0));
        fund.giveWithPermit(id, basket(1, USDC), blank);
        expectError(Escrow.NotAToken.selector, address(0));
        fund.fundWithPermit(id, USDC, blank);
    }

    function sign(uint256 amount) private view returns (Permit memory) {
        return signPermit(ITestToken(asset), ALICE_KEY, address(fund), amount);
    }
}
