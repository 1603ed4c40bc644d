// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase, Summary, Terms} from "groundswell/ICrowdFund.sol";
import {IHandler} from "../support/InvariantTarget.sol";
import {between, draw, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

/// @notice Makes random calls that must succeed, and books what each did to the contract's real balance.
contract Handler is Fixture, IHandler {
    struct Books {
        uint256 paidIn;
        uint256 unpledged;
        uint256 claimed;
        uint256 refunded;
    }

    uint256 private constant MAX_CAMPAIGNS = 12;

    address[3] private people = [ALICE, BOB, CREATOR];
    mapping(uint256 id => Books) private books;
    mapping(Phase => bool) public reached;

    constructor(ICrowdFund fund_, address asset_) {
        (fund, asset) = (fund_, asset_);
    }

    function booksOf(uint256 id) external view returns (Books memory) {
        return books[id];
    }

    /// @notice The fuzzer's one entry. A move with no campaign to act on launches one, or else lets time pass.
    function act(uint256 entropy) external {
        uint256 seed = draw(entropy, block.number);
        vm.roll(block.number + 1);
        function(uint256, Summary[] memory) internal returns (bool)[14] memory moves = [
            launchAny,
            cancelAny,
            pledgeAny,
            pledgeAny,
            pledgeAny,
            pledgeToTwo,
            unpledgeAny,
            extendAny,
            endAnyEarly,
            claimAny,
            refundAny,
            askOutOfTurn,
            askOutOfTurn,
            wait
        ];
        (Summary[] memory all,) = fund.page(1, MAX_CAMPAIGNS, address(0));
        for (uint256 i; i < all.length; ++i) {
            reached[all[i].phase] = true;
        }
        if (moves[draw(seed, 0) % moves.length](seed, all)) return;
        if (draw(seed, 9) % 4 != 0 || !launchAny(seed, all)) vm.warp(fromNow(12 hours));
    }

    function launchAny(uint256 seed, Summary[] memory all) private returns (bool) {
        if (all.length == MAX_CAMPAIGNS) return false;
        Terms memory terms = plainTerms();
        terms.goal = between(draw(seed, 1), 1, 2 * GOAL / STEP) * STEP;
        terms.startAt = fromNow(draw(seed, 2) % 2 * 2 days);
        terms.endAt = fromNow(between(draw(seed, 3), 3 days, 12 days));
        terms.keepWhatYouRaise = draw(seed, 4) % 4 == 0;
        terms.mayCloseEarly = draw(seed, 5) % 2 == 0;
        terms.beneficiary = draw(seed, 6) % 2 == 0 ? CHARITY : address(0);
        launch(terms);
        return true;
    }

    function cancelAny(uint256 seed, Summary[] memory all) private returns (bool) {
        uint256 id = pick(seed, all, only(Phase.Upcoming));
        if (id == 0) return false;
        vm.prank(CREATOR);
        fund.cancel(id);
        return true;
    }

    function pledgeAny(uint256 seed, Summary[] memory all) private returns (bool) {
        uint256 id = pick(seed, all, only(Phase.Open));
        if (id == 0) return false;
        uint256 before = held();
        pledge(someone(seed), id, between(seed, 1, GOAL / STEP) * STEP);
        books[id].paidIn += held() - before;
        return true;
    }

    function pledgeToTwo(uint256 seed, Summary[] memory all) private returns (bool) {
        uint256 id = pick(seed, all, only(Phase.Open));
        if (id == 0) return false;
        uint256 other = pick(draw(seed, 1), all, only(Phase.Open));
        uint256 amount = between(seed, 1, GOAL / STEP) * STEP;
        uint256 before = held();
        vm.prank(someone(seed));
        fund.pledgeMany{value: valueFor(amount + STEP)}(shares(id, amount, other, STEP), "", "");
        books[other].paidIn += STEP;
        books[id].paidIn += held() - before - STEP;
        return true;
    }

    function unpledgeAny(uint256 seed, Summary[] memory all) private returns (bool) {
        uint256 id = pick(seed, all, only(Phase.Open));
        uint256 mine = fund.pledgedAmount(id, someone(seed));
        if (mine == 0) return false;
        uint256 before = held();
        unpledge(someone(seed), id, draw(seed, 1) % 2 == 0 ? mine : between(seed, 1, mine / STEP) * STEP);
        books[id].unpledged += before - held();
        return true;
    }

    function extendAny(uint256 seed, Summary[] memory all) private returns (bool) {
        uint256 id = pick(seed, all, only(Phase.Open));
        if (id == 0) return false;
        uint32 endAt = all[id - 1].endAt + 2 days;
        if (endAt > all[id - 1].launchedAt + 90 days) return false;
        vm.prank(CREATOR);
        fund.extend(id, endAt);
        return true;
    }

    function endAnyEarly(uint256 seed, Summary[] memory all) private returns (bool) {
        uint256 id = pick(seed, all, only(Phase.Open));
        if (id == 0) return false;
        Summary memory campaign = all[id - 1];
        bool mayClose = campaign.mayCloseEarly && campaign.pledged >= campaign.goal;
        if (!mayClose && draw(seed, 1) % 2 == 0) return false;
        vm.prank(CREATOR);
        if (mayClose) fund.closeEarly(id);
        else fund.callOff(id);
        return true;
    }

    function claimAny(uint256 seed, Summary[] memory all) private returns (bool) {
        uint256 id = pick(seed, all, only(Phase.Claimable));
        if (id == 0) return false;
        uint256 before = held();
        claim(CREATOR, id);
        books[id].claimed += before - held();
        return true;
    }

    function refundAny(uint256 seed, Summary[] memory all) private returns (bool) {
        uint256 id = pick(seed, all, refundable());
        if (fund.pledgedAmount(id, someone(seed)) == 0) return false;
        uint256 before = held();
        vm.prank(someone(seed));
        if (draw(seed, 1) % 2 == 0) fund.refund(id);
        else fund.refundTo(id, CHARITY);
        books[id].refunded += before - held();
        return true;
    }

    /// @dev Asks for money in all three ways, wherever the campaign's phase must refuse.
    function askOutOfTurn(uint256 seed, Summary[] memory all) private returns (bool) {
        uint256 id = pick(seed, all, type(uint256).max);
        if (id == 0) return false;
        Phase phase = all[id - 1].phase;
        if (phase != Phase.Open) {
            expectWrongPhase(id, phase);
            unpledge(someone(seed), id, STEP);
        }
        if (phase != Phase.Claimable) {
            expectWrongPhase(id, phase);
            claim(CREATOR, id);
        }
        if (only(phase) & refundable() == 0) {
            expectWrongPhase(id, phase);
            refund(someone(seed), id);
        }
        return true;
    }

    function wait(uint256 seed, Summary[] memory) private returns (bool) {
        vm.warp(fromNow(draw(seed, 1) % 5 == 0 ? 190 days : between(seed, 1, 6 days)));
        return true;
    }

    function someone(uint256 seed) private view returns (address) {
        return people[draw(seed, 7) % people.length];
    }

    /// @return The id of a campaign in one of the phases, or zero.
    function pick(uint256 seed, Summary[] memory all, uint256 phases) private pure returns (uint256) {
        for (uint256 i; i < all.length; ++i) {
            Summary memory campaign = all[(draw(seed, 8) % all.length + i) % all.length];
            if (only(campaign.phase) & phases != 0) return campaign.id;
        }
        return 0;
    }
}
