// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Permit} from "groundswell/Escrow.sol";
import {ITestToken, between, deployTestToken, signPermit} from "./support/Tools.sol";
import {vm} from "./support/Vm.sol";

contract TestTokenTest {
    uint256 private constant KEY = 0xA11CE;
    uint256 private constant LIMIT = 1_000_000e6;
    address private constant SPENDER = address(0x5BE);

    ITestToken private token;
    address private owner = vm.addr(KEY);

    function setUp() external {
        token = deployTestToken();
    }

    function test_isShapedLikeUsdcAndStartsEmpty() external view {
        vm.assertEq(token.name(), "Test USDC");
        vm.assertEq(token.symbol(), "USDC");
        vm.assertEq(token.decimals(), 6);
        vm.assertEq(token.totalSupply(), 0);
    }

    function test_theFaucetServesAnyoneRepeatedly(address caller, uint256 amount) external {
        amount = between(amount, 0, LIMIT);
        token.faucet(owner, LIMIT);
        vm.prank(caller);
        token.faucet(owner, amount);
        vm.assertEq(token.balanceOf(owner), LIMIT + amount);
        vm.assertEq(token.totalSupply(), LIMIT + amount);
    }

    function test_theFaucetRefusesMoreThanAMillion() external {
        vm.expectRevert(abi.encodeWithSelector(ITestToken.FaucetLimit.selector, LIMIT + 1, LIMIT));
        token.faucet(owner, LIMIT + 1);
    }

    function test_itsPermitDomainIsItsNameAtVersionOne() external {
        vm.chainId(84532);
        bytes32 kind = keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
        bytes32 domain = keccak256(abi.encode(kind, keccak256("Test USDC"), keccak256("1"), 84532, token));
        vm.assertEq(token.DOMAIN_SEPARATOR(), domain);
    }

    function test_aPermitSetsTheAllowanceOnce() external {
        Permit memory permit = signPermit(token, KEY, SPENDER, 5e6);
        vm.assertTrue(submit(permit), "first use");
        vm.assertEq(token.allowance(owner, SPENDER), 5e6);
        vm.assertFalse(submit(permit), "second use");
    }

    function test_aPermitEndsAfterItsDeadline() external {
        Permit memory permit = signPermit(token, KEY, SPENDER, 5e6);
        vm.warp(permit.deadline + 1);
        vm.assertFalse(submit(permit), "late use");
    }

    function submit(Permit memory permit) private returns (bool) {
        try token.permit(owner, SPENDER, 5e6, permit.deadline, permit.v, permit.r, permit.s) {
            return true;
        } catch {
            return false;
        }
    }
}
