// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ProjectSummary, RoundPhase, RoundSummary} from "groundswell/IQuadraticFund.sol";
import {IHandler, InvariantTarget} from "../support/InvariantTarget.sol";
import {fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";
import {RoundHandler} from "./RoundHandler.sol";

contract RoundInvariantsTokenTest is RoundFixture, InvariantTarget {
    RoundHandler private handler;
    address[4] private people = [ALICE, BOB, ORGANISER, SPONSOR];

    function setUp() public override {
        super.setUp();
        handler = new RoundHandler(fund, asset);
    }

    function fuzzedHandler() internal view override returns (IHandler) {
        return handler;
    }

    /// @dev One invariant for all checks, since Forge plays the sequences anew for each.
    function invariant_theBooksHold() public view {
        (RoundSummary[] memory all,) = fund.page(1, type(uint256).max, address(0));
        uint256 owed;
        for (uint256 i; i < all.length; ++i) {
            (uint256 paidIn, uint256 paidOut) = (handler.paidIn(all[i].id), handler.paidOut(all[i].id));
            vm.assertEq(
                all[i].pool + all[i].donated + handler.unfunded(all[i].id), paidIn, "the totals are what came in"
            );
            vm.assertLe(paidOut, paidIn, "a round never pays more than came in");
            checkProjects(all[i]);
            owed += paidIn - paidOut;
        }
        vm.assertEq(held(), owed, "the balance covers all that is owed");
    }

    /// @dev Forge calls this at the end of each sequence. Nobody needs the organiser's help.
    function afterInvariant() public {
        vm.warp(fromNow(8 days));
        for (uint256 id = fund.count(); id > 0; --id) {
            if (summary(id).phase == RoundPhase.Ended) fund.finalize(id);
            for (uint256 i; i < people.length; ++i) {
                if (stake(id, people[i]).due != 0) collect(people[i], id);
            }
        }
        vm.assertEq(held(), 0, "everyone can leave in the end");
        uint256 total = balance(ALICE) + balance(BOB) + balance(ORGANISER) + balance(SPONSOR);
        vm.assertEq(total, 4 * WEALTH, "no money went astray");
    }

    /// @dev Guards against a handler that passes by doing little. Each sequence is as long as the fuzzer's.
    function test_theHandlerReachesMatchesAndEveryKindOfPayment() external {
        (uint256 phases, uint256 spent) = (0, 0);
        uint256[3] memory guardedMoves;
        for (uint256 run; run < 6; ++run) {
            open(newAsset(), STEP);
            handler = new RoundHandler(fund, asset);
            for (uint256 i; i < 150; ++i) {
                handler.act(run);
            }
            invariant_theBooksHold();
            phases |= handler.collectedIn();
            for (uint256 id = fund.count(); id > 0; --id) {
                spent += summary(id).spent;
                if (summary(id).finalizedAt != 0) guardedMoves[0] += details(id).withheld;
                guardedMoves[1] += details(id).rejected;
                guardedMoves[2] += handler.unfunded(id);
            }
        }
        vm.assertEq(phases, only(RoundPhase.Finalized) | only(RoundPhase.Lapsed) | only(RoundPhase.Cancelled));
        vm.assertGt(spent, 0, "matches");
        vm.assertGt(guardedMoves[0], 0, "withheld");
        vm.assertGt(guardedMoves[1], 0, "rejected");
        vm.assertGt(guardedMoves[2], 0, "taken back");
    }

    function checkProjects(RoundSummary memory round) private view {
        ProjectSummary[] memory all = admitted(round.id);
        uint256 cap = round.terms.cap == 0 ? round.pool : round.pool * round.terms.cap / 1e6;
        (uint256 donated, uint256 awards) = (0, 0);
        for (uint256 i; i < all.length; ++i) {
            vm.assertLe(all[i].award, cap, "no project passes the cap");
            if (ruling(round.id, all[i].project).withheld) vm.assertEq(all[i].award, 0, "withheld");
            donated += all[i].donated;
            awards += all[i].award;
        }
        vm.assertEq(donated, round.donated, "every gift belongs to an admitted project");
        vm.assertEq(awards, round.spent, "what is spent is the sum of the matches");
        vm.assertLe(awards, round.pool, "matches never sum past the pool");
    }
}

contract RoundInvariantsEthTest is RoundInvariantsTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
