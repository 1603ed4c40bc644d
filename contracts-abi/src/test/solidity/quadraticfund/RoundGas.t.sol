// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Formula, ProjectSummary, RoundPhase} from "groundswell/IQuadraticFund.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

/// @notice Each figure is that of a transaction on cold storage, with 21,000 and the call data's cost added.
abstract contract GasFixture is RoundFixture {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }

    function gasOf(address caller, uint256 value, bytes memory call) internal returns (uint256 used) {
        address target = address(fund);
        vm.deal(caller, value);
        vm.cool(target);
        vm.prank(caller);
        (bool done,) = target.call{value: value}(call);
        used = vm.lastCallGas().used + 21_000 + 16 * call.length;
        vm.assertTrue(done, "the call succeeds");
    }
}

contract FinalizeGasTest is GasFixture {
    uint256 private constant BUDGET = 8_000_000;
    uint256 private constant TRANSACTION_LIMIT = 2 ** 24;
    uint256 private constant PROJECTS = 1000;

    function test_whenEveryWeightSinksToTheBottomOfTheHeap() external {
        assertFinalizes(PERCENT, rising, 99);
    }

    function test_whenEachCappedProjectPushesTheNextOverTheCap() external {
        assertFinalizes(PERCENT, cascading, 99);
    }

    function test_whenAllWeightsAreEqual() external {
        assertFinalizes(PERCENT, equal, 0);
    }

    function test_whenASmallerCapHoldsEveryProject() external {
        assertFinalizes(1, rising, PROJECTS);
    }

    function test_oneAddressCollectsAThousandProjectsInOneTransaction() external {
        uint256 id = crowdedRound(PERCENT, rising);
        finish(id);
        vm.assertLe(gasOf(CHARITY, 0, abi.encodeCall(fund.collect, id)), TRANSACTION_LIMIT, "gas");
        vm.assertEq(stake(id, CHARITY).due, 0);
    }

    function test_aGuardedRoundWithEveryMatchWithheldFinalizesAndIsCollected() external {
        vm.pauseGasMetering();
        open(asset, 1e30);
        vm.deal(SPONSOR, fund.maxAmount());
        vm.deal(ALICE, fund.maxAmount());
        uint256 id = guardedOf(termsOf(Formula.Proportional, 1), fund.maxAmount(), 0);
        for (uint256 i; i < PROJECTS; ++i) {
            enter(ORGANISER, id, CHARITY);
        }
        start(id);
        for (uint256 i; i < PROJECTS; ++i) {
            give(ALICE, id, i + 1, rising(i) * 1e30);
        }
        passDeadline(id);
        for (uint256 i; i < PROJECTS; ++i) {
            withhold(id, i + 1);
        }
        vm.warp(block.timestamp + 72 hours);
        vm.resumeGasMetering();

        vm.assertLe(gasOf(BOB, 0, abi.encodeCall(fund.finalize, id)), TRANSACTION_LIMIT, "finalize");
        vm.assertLe(gasOf(CHARITY, 0, abi.encodeCall(fund.collect, id)), TRANSACTION_LIMIT, "collect");
        vm.assertEq(collect(SPONSOR, id), fund.maxAmount());
    }

    function test_aStrangersApplicationsCostNothing() external {
        (uint256 quiet, uint256 flooded) = (roundIn(RoundPhase.Open), roundIn(RoundPhase.Open));
        for (uint256 i; i < 200; ++i) {
            enter(BOB, flooded, payee(1));
        }
        passDeadline(flooded);
        vm.assertEq(
            gasOf(BOB, 0, abi.encodeCall(fund.finalize, flooded)), gasOf(BOB, 0, abi.encodeCall(fund.finalize, quiet))
        );
        vm.assertEq(
            gasOf(payee(1), 0, abi.encodeCall(fund.collect, flooded)),
            gasOf(payee(1), 0, abi.encodeCall(fund.collect, quiet))
        );
    }

    function assertFinalizes(uint24 cap, function(uint256) pure returns (uint256) gift, uint256 capped) private {
        uint256 id = crowdedRound(cap, gift);
        passDeadline(id);
        uint256 used = gasOf(BOB, 0, abi.encodeCall(fund.finalize, id));
        vm.assertLe(used, cap == PERCENT ? BUDGET : TRANSACTION_LIMIT, "gas");
        vm.assertGt(used, PROJECTS * 2100, "the storage was cold");
        ProjectSummary[] memory all = admitted(id);
        uint256 atTheCap;
        for (uint256 i; i < all.length; ++i) {
            if (all[i].award == summary(id).pool * cap / 1e6) ++atTheCap;
        }
        vm.assertEq(atTheCap, capped, "projects at the cap");
    }

    /// @dev The amounts are large enough for each match to need a 512-bit product.
    function crowdedRound(uint24 cap, function(uint256) pure returns (uint256) gift) private returns (uint256 id) {
        vm.pauseGasMetering();
        uint256 step = 1e30;
        open(asset, step);
        vm.deal(SPONSOR, fund.maxAmount());
        vm.deal(ALICE, fund.maxAmount());
        id = roundOf(termsOf(Formula.Proportional, cap), fund.maxAmount(), 0);
        for (uint256 i; i < PROJECTS; ++i) {
            give(ALICE, id, enter(ORGANISER, id, CHARITY), gift(i) * step);
        }
        vm.resumeGasMetering();
    }

    /// @dev The heaviest come last, and 99 of them end at the cap, which is the most there can be beside others.
    function rising(uint256 index) private pure returns (uint256) {
        return 1e9 + index + (index > 900 ? 1e14 : 0);
    }

    function cascading(uint256 index) private pure returns (uint256 steps) {
        if (index <= 900) return 1000 + index;
        steps = 2e6;
        for (uint256 i = 901; i < index; ++i) {
            steps += steps / 5;
        }
    }

    function equal(uint256) private pure returns (uint256) {
        return 1e12;
    }
}

contract GiftGasTest is GasFixture {
    function test_aGiftCostsTheSameWithTenDonorsAsWithTenThousand() external {
        vm.assertEq(gasAfter(10_000), gasAfter(10));
    }

    function gasAfter(uint256 donors) private returns (uint256) {
        vm.pauseGasMetering();
        uint256 id = roundOf(plainTerms(), POOL, 1);
        bytes memory call = abi.encodeCall(fund.give, (id, basket(1, USDC)));
        for (uint256 i; i < donors; ++i) {
            vm.deal(stranger(i), USDC);
            give(stranger(i), id, 1, USDC);
        }
        vm.assertEq(project(id, 1).donors, donors);
        vm.resumeGasMetering();
        return gasOf(ALICE, USDC, call);
    }
}
