// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund} from "groundswell/ICrowdFund.sol";
import {IHandler, InvariantTarget} from "../support/InvariantTarget.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RewardFixture} from "./RewardFixture.sol";
import {RewardHandler} from "./RewardHandler.sol";

contract RewardInvariantsTest is RewardFixture, InvariantTarget {
    RewardHandler private handler;

    function setUp() public override {
        super.setUp();
        handler = new RewardHandler(locker, fund, prize);
    }

    function fuzzedHandler() internal view override returns (IHandler) {
        return handler;
    }

    function invariant_theBooksHold() public view {
        uint256 owed;
        for (uint256 id = fund.count(); id > 0; --id) {
            RewardHandler.Books memory books = handler.booksOf(id);
            // With stages, backers who paid for one may be refunded another, and all may leave after one is claimed.
            (,, uint256 staying,,,) = fund.campaigns(id);
            bool deserted = books.staged && staying == 0;
            vm.assertFalse(books.returned != 0 && books.claimed && !deserted, "the creator has reward and money");
            vm.assertFalse(books.collected != 0 && books.refunded && !books.staged, "backers have reward and refunds");
            vm.assertFalse(books.collected != 0 && books.staged && !books.claimed, "backers paid nothing for it");
            vm.assertFalse(books.collected != 0 && books.returned != 0, "the reward went both ways");
            for (uint256 who; who < 3; ++who) {
                vm.assertLe(books.collections[who], 1, "a backer collects once");
            }
            uint256 left = books.locked - books.collected - books.returned;
            vm.assertEq(rewardOf(id).left, left, "what is left is what came in and stayed");
            owed += left;
        }
        vm.assertEq(held(), owed, "the balance covers all that is owed");
    }

    /// @dev Forge calls this at the end of each sequence. Nobody needs another's help, only time.
    function afterInvariant() public {
        vm.warp(fromNow(90 days + 200 days + 180 days + 1));
        for (uint256 id = fund.count(); id > 0; --id) {
            handler.settle(id);
        }
        invariant_theBooksHold();
        vm.assertEq(held(), 0, "no reward stays locked");
    }

    /// @dev Guards against a handler that passes by doing little.
    function test_theHandlerReachesEveryKindOfPayment() external {
        for (uint256 i; i < 1500; ++i) {
            handler.act(0);
        }
        RewardHandler.Books memory sum;
        for (uint256 id = fund.count(); id > 0; --id) {
            RewardHandler.Books memory books = handler.booksOf(id);
            sum.collected += books.collected;
            sum.returned += books.returned;
            if (books.collected != 0) sum.leavers += books.leavers;
            sum.claimed = sum.claimed || books.claimed;
            sum.refunded = sum.refunded || books.refunded;
        }
        vm.assertGt(sum.collected, 0, "collected");
        vm.assertGt(sum.returned, 0, "returned");
        vm.assertTrue(sum.claimed, "claimed");
        vm.assertTrue(sum.refunded, "refunded");
        if (hasStages()) vm.assertGt(sum.leavers, 0, "left a campaign whose reward was collected");
        afterInvariant();
    }

    function hasStages() private view returns (bool) {
        try fund.version() returns (uint256 version) {
            return version > 1;
        } catch {
            return false;
        }
    }
}

/// forge-config: default.invariant.runs = 8
contract Version1RewardInvariantsTest is RewardInvariantsTest {
    function newFund(address money) internal override returns (ICrowdFund) {
        return newVersion1Fund(money);
    }
}

contract ClassicRewardInvariantsTest is RewardInvariantsTest {
    function newFund(address money) internal override returns (ICrowdFund) {
        return newClassicFund(money);
    }
}
