// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Phase, Summary} from "groundswell/ICrowdFund.sol";
import {IHandler, InvariantTarget} from "../support/InvariantTarget.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";
import {Handler} from "./Handler.sol";

contract InvariantsTokenTest is Fixture, InvariantTarget {
    Handler private handler;
    address[3] private people = [ALICE, BOB, CREATOR];

    function setUp() public override {
        super.setUp();
        handler = new Handler(fund, asset);
    }

    function fuzzedHandler() internal view override returns (IHandler) {
        return handler;
    }

    /// @dev One invariant for all checks, since Forge plays the sequences anew for each.
    function invariant_theBooksHold() public view {
        (Summary[] memory all,) = fund.page(1, type(uint256).max, address(0));
        uint256 owed;
        for (uint256 i; i < all.length; ++i) {
            owed += checkCampaign(all[i]);
        }
        vm.assertEq(held(), owed, "the balance covers all that is owed");
    }

    /// @dev Forge calls this at the end of each sequence. Backers need nobody's help, only time.
    function afterInvariant() public {
        vm.warp(fromNow(270 days + 1));
        for (uint256 id = fund.count(); id > 0; --id) {
            if (handler.booksOf(id).claimed != 0) continue;
            for (uint256 i; i < people.length; ++i) {
                if (fund.pledgedAmount(id, people[i]) != 0) refund(people[i], id);
            }
        }
        vm.assertEq(held(), 0, "everyone can leave in the end");
        uint256 total = balance(ALICE) + balance(BOB) + balance(CREATOR) + balance(CHARITY);
        vm.assertEq(total, 3 * WEALTH, "no money went astray");
    }

    /// @dev Guards against a handler that passes by doing little. Each sequence is as long as the fuzzer's.
    function test_theHandlerReachesEveryPhaseAndEveryKindOfPayment() external {
        uint256 phases;
        Handler.Books memory sum;
        for (uint256 run; run < 4; ++run) {
            open(newAsset());
            handler = new Handler(fund, asset);
            for (uint256 i; i < 150; ++i) {
                handler.act(run);
            }
            invariant_theBooksHold();
            for (uint256 i; i <= uint256(type(Phase).max); ++i) {
                if (handler.reached(Phase(i))) phases |= only(Phase(i));
            }
            for (uint256 id = fund.count(); id > 0; --id) {
                Handler.Books memory books = handler.booksOf(id);
                sum.unpledged += books.unpledged;
                sum.claimed += books.claimed;
                sum.refunded += books.refunded;
            }
        }
        vm.assertEq(phases, 2 * only(type(Phase).max) - 1, "phases reached");
        vm.assertGt(sum.unpledged, 0, "unpledged");
        vm.assertGt(sum.claimed, 0, "claimed");
        vm.assertGt(sum.refunded, 0, "refunded");
    }

    function checkCampaign(Summary memory campaign) private view returns (uint256 owed) {
        Handler.Books memory books = handler.booksOf(campaign.id);
        uint256 pledges;
        uint256 backers;
        for (uint256 i; i < people.length; ++i) {
            uint256 mine = fund.pledgedAmount(campaign.id, people[i]);
            pledges += mine;
            if (mine != 0) ++backers;
        }
        vm.assertTrue(books.claimed == 0 || books.refunded == 0, "no pledge is both claimed and refunded");
        vm.assertEq(campaign.pledged, books.paidIn - books.unpledged, "the total is what came in and stayed");
        vm.assertEq(campaign.pledged, pledges + books.refunded, "the total is the sum of the pledges");
        vm.assertEq(books.claimed, campaign.phase == Phase.Claimed ? campaign.pledged : 0, "a claim pays the total");
        if (books.refunded == 0) vm.assertEq(campaign.backers, backers, "backers");
        return campaign.phase == Phase.Claimed ? 0 : pledges;
    }
}

contract InvariantsEthTest is InvariantsTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
