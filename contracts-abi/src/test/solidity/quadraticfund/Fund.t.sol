// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {IQuadraticFund} from "groundswell/IQuadraticFund.sol";
import {Quant} from "groundswell/Quant.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract FundTokenTest is RoundFixture {
    function test_worksUntilTheEnd() external {
        assertWorksIn(beforeTheEnd(), addOne);
    }

    function test_anyoneAddsToThePool() external {
        uint256 id = roundOf(plainTerms(), POOL, 0);
        vm.expectEmit(address(fund));
        emit IQuadraticFund.Fund(id, BOB, USDC);
        addOne(id);
        addOne(id);
        vm.assertEq(summary(id).pool, POOL + 2 * USDC);
        vm.assertEq(stake(id, BOB).funded, 2 * USDC);
        vm.assertEq(held(), POOL + 2 * USDC);
    }

    function test_refusesInexactAmounts() external {
        assertRefusesInexactAmounts(create(plainTerms()), add);
    }

    function test_refusesWhatThePoolCannotHold() external {
        uint256 id = roundOf(plainTerms(), POOL, 0);
        vm.deal(BOB, MAX_AMOUNT);
        expectError(Quant.Overflow.selector, MAX_AMOUNT, MAX_AMOUNT - POOL);
        add(id, MAX_AMOUNT);
    }

    function test_refusesTheWrongAmountOfEth() external {
        uint256 id = create(plainTerms());
        expectError(Escrow.WrongValue.selector, 1, valueFor(USDC));
        vm.prank(BOB);
        fund.fund{value: 1}(id, USDC);
    }

    function add(uint256 id, uint256 amount) private {
        topUp(BOB, id, amount);
    }

    function addOne(uint256 id) private {
        add(id, USDC);
    }
}

contract FundEthTest is FundTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
