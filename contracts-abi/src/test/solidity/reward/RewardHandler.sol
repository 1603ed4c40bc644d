// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Terms} from "groundswell/ICrowdFund.sol";
import {IRewardLocker} from "groundswell/IRewardLocker.sol";
import {IHandler} from "../support/InvariantTarget.sol";
import {ITestToken, between, draw, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RewardFixture} from "./RewardFixture.sol";

/// @notice Tries every action at any time, knowing none of the rules, and books those that the contracts accept.
contract RewardHandler is RewardFixture, IHandler {
    struct Books {
        uint256 locked;
        uint256 collected;
        uint256 returned;
        bool claimed;
        bool refunded;
        bool staged;
        uint256 leavers;
        uint256[3] collections;
    }

    mapping(uint256 id => Books) private books;

    constructor(IRewardLocker locker_, ICrowdFund fund_, ITestToken prize_) {
        (locker, fund, prize) = (locker_, fund_, prize_);
    }

    function booksOf(uint256 id) external view returns (Books memory) {
        return books[id];
    }

    /// @notice The fuzzer's one entry. It mostly acts on the newest campaign, so that each is played to its end.
    function act(uint256 entropy) external {
        uint256 seed = draw(entropy, block.number);
        vm.roll(block.number + 1);
        uint256 id = fund.count();
        if (id == 0 || seed % 20 == 0) return launchAny(seed);
        if (seed % 20 < 4) id = between(draw(seed, 0), 1, id);
        uint256 who = draw(seed, 1) % 3;
        uint256 amount = between(draw(seed, 2), 1, GOAL);
        // The first six moves are for a running campaign. One that has ended gets the last of them only.
        uint256 move = between(draw(seed, 8), block.timestamp > endOf(id) ? 5 : 0, 19);

        if (move < 3 || move == 5) attempt(backer(who), address(fund), abi.encodeCall(fund.pledge, (id, 2 * amount)));
        else if (move < 4) attempt(backer(who), address(fund), abi.encodeCall(fund.unpledge, (id, amount)));
        else if (move < 5) steer(id, draw(seed, 3));
        else if (move < 7) tryLock(id, amount);
        else if (move < 9) tryClaim(id);
        else if (move < 10) tryRefund(id, who);
        else if (move < 12) tryCollect(id, who);
        else if (move < 13) tryTakeBack(id);
        else if (move < 15) tryLeave(id, who);
        else if (move == 16 && books[id].staged && amount % 2 == 0) leaveAndSeeItThrough(id, who);
        else if (move < 16 && amount % 2 == 0) attempt(CREATOR, address(fund), abi.encodeCall(fund.giveBack, id));
        else vm.warp(fromNow([uint256(1), 1 days, 16 days, 31 days, 31 days, 181 days][draw(seed, 3) % 6]));
    }

    /// @notice Everybody takes what they can, with no claim by the creator until the very last.
    function settle(uint256 id) external {
        for (uint256 who; who < 3; ++who) {
            tryCollect(id, who);
            tryRefund(id, who);
        }
        tryTakeBack(id);
        tryClaim(id);
    }

    /// @dev Version 1 lacks stages, and a classic contract `launchWith` too. Each gets what it has.
    function launchAny(uint256 seed) private {
        Terms memory terms = plainTerms();
        terms.startAt = fromNow(draw(seed, 4) % 5 == 0 ? 1 days : 0);
        terms.keepWhatYouRaise = draw(seed, 5) % 2 == 0;
        terms.mayCloseEarly = true;
        bytes memory withStages = abi.encodeCall(fund.launchWithOptions, (terms, twoStages()));
        if (draw(seed, 9) % 2 == 0 && attempt(CREATOR, address(fund), withStages)) {
            books[fund.count()].staged = true;
            // Few would otherwise be funded and see both a leaving and a collection.
            for (uint256 who; who < 2; ++who) {
                attempt(backer(who), address(fund), abi.encodeCall(fund.pledge, (fund.count(), GOAL)));
            }
        } else if (!attempt(CREATOR, address(fund), abi.encodeCall(fund.launchWith, terms))) {
            launch(GOAL, terms.startAt - block.timestamp);
        }
        if (draw(seed, 6) % 4 != 0) tryLock(fund.count(), between(draw(seed, 7), 1, PRIZE));
    }

    function steer(uint256 id, uint256 seed) private {
        bytes[4] memory calls = [
            abi.encodeCall(fund.cancel, id),
            abi.encodeCall(fund.callOff, id),
            abi.encodeCall(fund.closeEarly, id),
            abi.encodeCall(fund.extend, (id, fromNow(40 days)))
        ];
        attempt(CREATOR, address(fund), calls[seed % 4]);
    }

    /// @dev Four moves that chance seldom puts in this order before the next launch.
    function leaveAndSeeItThrough(uint256 id, uint256 who) private {
        tryLeave(id, who);
        // The classic view gives the last stage's opening as the end.
        if (endOf(id) >= block.timestamp) vm.warp(endOf(id) + 1);
        tryClaim(id);
        tryCollect(id, (who + 1) % 2);
    }

    function tryLock(uint256 id, uint256 amount) private {
        uint256 before = held();
        attempt(CREATOR, address(locker), abi.encodeCall(locker.lock, (address(fund), id, address(prize), amount)));
        books[id].locked += held() - before;
    }

    function tryClaim(uint256 id) private {
        if (attempt(CREATOR, address(fund), abi.encodeCall(fund.claim, id))) books[id].claimed = true;
    }

    function tryRefund(uint256 id, uint256 who) private {
        if (attempt(backer(who), address(fund), abi.encodeCall(fund.refund, id))) books[id].refunded = true;
    }

    function tryLeave(uint256 id, uint256 who) private returns (bool left) {
        left = attempt(backer(who), address(fund), abi.encodeCall(fund.leaveTo, (id, backer(who), 0)));
        if (left) ++books[id].leavers;
    }

    function tryCollect(uint256 id, uint256 who) private {
        uint256 before = prize.balanceOf(backer(who));
        if (attempt(backer(who), address(locker), abi.encodeCall(locker.collect, (address(fund), id, backer(who))))) {
            ++books[id].collections[who];
            for (uint256 i; i < 3; ++i) {
                vm.assertFalse(tryLeave(id, i), "a backer was paid while somebody could leave");
            }
        }
        books[id].collected += prize.balanceOf(backer(who)) - before;
    }

    function tryTakeBack(uint256 id) private {
        uint256 before = prize.balanceOf(CREATOR);
        attempt(CREATOR, address(locker), abi.encodeCall(locker.takeBack, (address(fund), id, CREATOR)));
        books[id].returned += prize.balanceOf(CREATOR) - before;
    }

    function attempt(address caller, address target, bytes memory data) private returns (bool accepted) {
        vm.prank(caller);
        (accepted,) = target.call(data);
    }
}
