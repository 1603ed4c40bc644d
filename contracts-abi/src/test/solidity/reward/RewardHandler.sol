// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Terms} from "groundswell/ICrowdFund.sol";
import {IRewardLocker} from "groundswell/IRewardLocker.sol";
import {ITestToken, between, draw, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RewardFixture} from "./RewardFixture.sol";

/// @notice Tries every action at any time, knowing none of the rules, and books those that the contracts accept.
contract RewardHandler is RewardFixture {
    struct Books {
        uint256 locked;
        uint256 collected;
        uint256 returned;
        bool claimed;
        bool refunded;
        uint256[3] collections;
    }

    mapping(uint256 id => Books) private books;

    constructor(IRewardLocker locker_, ICrowdFund fund_, ITestToken prize_) {
        (locker, fund, prize) = (locker_, fund_, prize_);
    }

    function booksOf(uint256 id) external view returns (Books memory) {
        return books[id];
    }

    /// @notice The fuzzer's one entry. It acts on one of the four newest campaigns.
    function act(uint256 entropy) external {
        uint256 seed = draw(entropy, block.number);
        vm.roll(block.number + 1);
        uint256 count = fund.count();
        uint256 move = seed % 30;
        if (count < 4 || move < 3) return launchAny(seed);
        uint256 id = count - draw(seed, 0) % 4;
        uint256 who = draw(seed, 1) % 3;
        uint256 amount = between(draw(seed, 2), 1, GOAL);

        if (move < 13) attempt(backer(who), address(fund), abi.encodeCall(fund.pledge, (id, amount)));
        else if (move < 14) attempt(backer(who), address(fund), abi.encodeCall(fund.unpledge, (id, amount)));
        else if (move < 16) steer(id, draw(seed, 3));
        else if (move < 17) tryLock(id, amount);
        else if (move < 20) tryClaim(id);
        else if (move < 21) tryRefund(id, who);
        else if (move < 25) tryCollect(id, who);
        else if (move < 27) tryTakeBack(id);
        else vm.warp(fromNow([uint256(1), 1 days, 16 days, 16 days, 31 days, 181 days][draw(seed, 3) % 6]));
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

    /// @dev A classic contract lacks `launchWith`, and gets a plain campaign.
    function launchAny(uint256 seed) private {
        Terms memory terms;
        terms.goal = GOAL;
        terms.startAt = fromNow(draw(seed, 4) % 5 == 0 ? 1 days : 0);
        terms.endAt = fromNow(30 days);
        terms.keepWhatYouRaise = draw(seed, 5) % 2 == 0;
        terms.mayCloseEarly = true;
        if (!attempt(CREATOR, address(fund), abi.encodeCall(fund.launchWith, terms))) {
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

    function tryCollect(uint256 id, uint256 who) private {
        uint256 before = prize.balanceOf(backer(who));
        if (attempt(backer(who), address(locker), abi.encodeCall(locker.collect, (address(fund), id, backer(who))))) {
            ++books[id].collections[who];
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
