// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Details, Options, Phase, Stage, Stake, Summary, Terms, TierState} from "groundswell/ICrowdFund.sol";
import {RefusingReceiver} from "../support/Receivers.sol";
import {BlockingToken, FalseToken, FeeToken, ReenteringToken, SilentToken} from "../support/Tokens.sol";
import {ITestToken, between, draw, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";
import {BACKERS, Model, ShareModel, Way} from "./ShareModel.sol";

enum Asset {
    Eth,
    Silent,
    False,
    Fee,
    Blocking,
    Reentering
}

/// @notice What a run must come to, so that it does not pass by doing little.
enum Reach {
    Leaving,
    Claim,
    RefundOfLapsed,
    RefundOfGivenBack,
    RefundOfFailed,
    RefundAfterLeaving,
    RefundSent,
    SoldOut,
    Dust
}

/// @notice Makes random calls on campaigns with options. Each must be accepted or refused as `ShareModel` says, and
/// move exactly the money that it says.
contract OptionsHandler is OptionsFixture {
    /// @dev In steps. All of it together fits the largest step's contract.
    uint256 private constant FORTUNE = 300;
    /// @dev This backer refuses ETH, or is blocked. Alice pays for its pledges.
    uint256 private constant AWKWARD = BACKERS - 1;

    Asset private kind;
    uint256 private step;
    address[] private people = [ALICE, BOB, CREATOR];
    mapping(uint256 id => Model) private models;
    /// @dev During this move the token fails, or takes a fee.
    bool private misbehaving;
    /// @dev Pledged, less all that was paid out.
    uint256 private balanceDue;
    mapping(Reach => uint256) public timesReached;

    function begin(Asset kind_, uint256 step_) external {
        (kind, step) = (kind_, step_);
        if (kind == Asset.Silent) asset = address(new SilentToken());
        if (kind == Asset.False) asset = address(new FalseToken());
        if (kind == Asset.Fee) asset = address(new FeeToken());
        if (kind == Asset.Blocking) asset = address(new BlockingToken());
        if (kind == Asset.Reentering) asset = address(new ReenteringToken());
        fund = deployFund(asset, step);
        vm.deal(CHARITY, 0);
        for (uint256 who; who < AWKWARD; ++who) {
            vm.deal(people[who], FORTUNE * step);
            if (kind == Asset.Eth) continue;
            ITestToken(asset).faucet(people[who], FORTUNE * step);
            approve(people[who], type(uint256).max);
        }
        people.push(address(new RefusingReceiver()));
        if (kind == Asset.Blocking) BlockingToken(asset).blockAddress(people[AWKWARD]);
    }

    /// @notice One move, mostly on the newest campaign and mostly one that suits its phase.
    function act(uint256 seed) external {
        uint256 id = fund.count();
        if (id == 0 || seed % 30 == 0 || (models[id].endedAt != 0 && models[id].owed() == 0)) return launchAny(seed);
        if (seed % 8 == 1) id = between(draw(seed, 0), 1, id);
        followEnd(id);
        setMood(id, draw(seed, 1) % 6 == 0);
        if ((models[id].endedAt == 0) != (draw(seed, 2) % 12 == 0)) actWhileOpen(id, draw(seed, 3));
        else actOnceEnded(id, draw(seed, 3));
        check(id);
    }

    /// @notice Time passes, and each backer takes what is theirs with nobody's help.
    function letEveryoneOut() external {
        vm.warp(fromNow(90 days + 730 days + 180 days + 1));
        for (uint256 id = fund.count(); id > 0; --id) {
            followEnd(id);
            setMood(id, false);
            for (uint256 who; who < BACKERS; ++who) {
                tryRefund(id, who, CHARITY);
            }
            check(id);
            vm.assertEq(models[id].paid, summary(id).pledged, "pledged is claimed, refunded and left with");
        }
        vm.assertEq(held(), 0, "nothing stays behind");
    }

    // Moves

    function launchAny(uint256 seed) private {
        Model storage model = models[fund.count() + 1];
        model.step = step;
        Options memory options;
        options.fairFinish = draw(seed, 1) % 2 == 0;
        options.stages = new Stage[](draw(seed, 2) % 7);
        uint256 rest = 100;
        uint256 delay = draw(seed, 3) % 2 * 5 days;
        for (uint256 i; i < options.stages.length; ++i) {
            uint256 later = options.stages.length - 1 - i;
            uint256 percent = later == 0 ? rest : between(draw(seed, 10 + i), 1, (rest - later + 1) / 2);
            options.stages[i] = stageOf(SafeCast.toUint8(percent), SafeCast.toUint32(delay));
            model.percents.push(percent);
            model.delays.push(delay);
            rest -= percent;
            delay += between(draw(seed, 20 + i), 1, 140 days);
        }
        if (options.stages.length == 0) {
            model.percents.push(100);
            model.delays.push(0);
        }

        Terms memory terms = plainTerms();
        terms.goal = between(draw(seed, 4), 1, 16) * step;
        terms.beneficiary = CHARITY;
        terms.keepWhatYouRaise = draw(seed, 5) % 4 == 0;
        terms.mayCloseEarly = true;
        uint256 id = launch(terms, options);
        addTier(id, tierOf(2 * step, 1));
        addTier(id, tierOf(5 * step, SafeCast.toUint32(draw(seed, 6) % 3)));
        setMood(id, false);
        for (uint256 who; who < BACKERS; ++who) {
            if (draw(seed, 30 + who) % 4 != 0) tryPledge(id, who, between(draw(seed, 40 + who), 1, 9));
        }
    }

    function actWhileOpen(uint256 id, uint256 seed) private {
        uint256 move = seed % 16;
        uint256 who = draw(seed, 0) % BACKERS;
        if (move < 3) tryPledge(id, who, between(draw(seed, 1), 1, 11));
        else if (move < 9) tryTier(id, who, [uint256(0), 1, 1, 2, 3][draw(seed, 1) % 5]);
        else if (move < 11) tryUnpledge(id, who, between(draw(seed, 1), 1, 6));
        else if (move < 12) steer(id, draw(seed, 1));
        else waitUntil(summary(id).endAt + draw(seed, 1) % 3);
    }

    function actOnceEnded(uint256 id, uint256 seed) private {
        uint256 move = seed % 16;
        uint256 who = draw(seed, 0) % BACKERS;
        address to = draw(seed, 1) % 3 == 0 ? CHARITY : people[who];
        if (move < 4) tryLeave(id, who, to);
        else if (move < 7) tryClaim(id);
        else if (move < 10) tryRefund(id, who, to);
        else if (move < 12) sendRefunds(id);
        else if (move < 13 && draw(seed, 2) % 2 == 0) tryGiveBack(id);
        else waitForAStage(id, draw(seed, 3));
    }

    function tryPledge(uint256 id, uint256 who, uint256 steps) private {
        address payer = who == AWKWARD ? ALICE : people[who];
        uint256 amount = steps * step;
        if (balance(payer) < amount) return;
        bytes memory call = who == AWKWARD
            ? abi.encodeCall(fund.pledgeFor, (id, people[who], amount))
            : abi.encodeCall(fund.pledge, (id, amount));
        if (!attempt(payer, valueFor(amount), call, models[id].endedAt == 0 && !misbehaving)) return;
        models[id].pledges[who] += steps;
        balanceDue += amount;
    }

    function tryUnpledge(uint256 id, uint256 who, uint256 steps) private {
        Summary memory campaign = summary(id);
        uint256 amount = steps * step;
        bool sinks = campaign.pledged >= campaign.goal && campaign.pledged < campaign.goal + amount;
        bool barred = sinks && details(id).fairFinish && campaign.endAt < block.timestamp + 24 hours;
        bool allowed = models[id].endedAt == 0 && steps <= models[id].pledges[who] && !barred;
        bytes memory call = abi.encodeCall(fund.unpledge, (id, amount));
        if (!attempt(people[who], 0, call, allowed && canPay(people[who], amount))) return;
        models[id].pledges[who] -= steps;
        balanceDue -= amount;
    }

    function tryTier(uint256 id, uint256 who, uint256 number) private {
        bool allowed = models[id].endedAt == 0 && number <= 2 && number + stake(id, people[who]).tier != 0;
        if (allowed && number != 0 && number != stake(id, people[who]).tier) {
            TierState memory tier = details(id).tiers[number - 1];
            bool soldOut = tier.stock != 0 && tier.taken >= tier.stock;
            allowed = models[id].pledges[who] >= tier.priceSteps && !soldOut;
            if (soldOut) note(Reach.SoldOut);
        }
        attempt(people[who], 0, abi.encodeCall(fund.chooseTier, (id, number)), allowed);
    }

    /// @dev The unit tests say when these are accepted. Here they only move the end.
    function steer(uint256 id, uint256 seed) private returns (bool accepted) {
        bytes memory call = abi.encodeCall(fund.closeEarly, id);
        if (seed % 4 == 0) call = abi.encodeCall(fund.callOff, id);
        if (seed % 4 == 1) call = abi.encodeCall(fund.extend, (id, fromNow(35 days)));
        vm.prank(CREATOR);
        (accepted,) = address(fund).call(call);
    }

    function tryLeave(uint256 id, uint256 who, address to) private {
        Stake[] memory before = fund.stakes(id, people);
        if (!tryPayment(id, who, Way.Leaving, to, abi.encodeCall(fund.leaveTo, (id, to, before[who].onLeaving)))) {
            return;
        }
        note(Reach.Leaving);

        Stake[] memory later = fund.stakes(id, people);
        for (uint256 other; other < BACKERS; ++other) {
            if (other == who) continue;
            assertUnchanged(id, before[other].onLeaving, later[other].onLeaving);
            assertUnchanged(id, before[other].refundable, later[other].refundable);
        }
    }

    function tryClaim(uint256 id) private {
        if (tryPayment(id, ShareModel.EVERYONE, Way.Claim, CHARITY, abi.encodeCall(fund.claim, id))) note(Reach.Claim);
    }

    function tryRefund(uint256 id, uint256 who, address to) private {
        tryPayment(id, who, Way.Refund, to, abi.encodeCall(fund.refundTo, (id, to)));
    }

    function sendRefunds(uint256 id) private {
        Model storage model = models[id];
        uint256 expected;
        for (uint256 who; who < BACKERS; ++who) {
            uint256 parts = model.partsOf(who, Way.Refund);
            if (parts == 0 || !canPay(people[who], model.worth(parts))) continue;
            book(id, who, Way.Refund);
            note(Reach.RefundSent);
            ++expected;
        }
        vm.assertEq(fund.refundMany(id, people), expected, "refunds sent");
    }

    function tryGiveBack(uint256 id) private {
        attempt(CREATOR, 0, abi.encodeCall(fund.giveBack, id), summary(id).phase == Phase.Claimable);
    }

    /// @dev Until the next stage opens or any lapses, or a second less.
    function waitForAStage(uint256 id, uint256 seed) private {
        Model storage model = models[id];
        if (model.endedAt == 0) return;
        uint256 time = model.endedAt + model.delays[seed % model.delays.length] + 180 days + 1;
        for (uint256 i = model.delays.length; i > 0 && draw(seed, 0) % 4 != 0; --i) {
            if (model.endedAt + model.delays[i - 1] > block.timestamp) time = model.endedAt + model.delays[i - 1];
        }
        waitUntil(time - draw(seed, 1) % 2);
    }

    // Calls and books

    function waitUntil(uint256 time) private {
        if (time > block.timestamp) vm.warp(time);
    }

    function setMood(uint256 id, bool hostile) private {
        misbehaving = hostile && (kind == Asset.False || kind == Asset.Fee);
        if (kind == Asset.False) FalseToken(asset).setFailing(misbehaving);
        if (kind == Asset.Fee) FeeToken(asset).setFee(misbehaving ? 1 : 0);
        if (kind == Asset.Reentering) {
            // Anyone may make this call, so one that got through would upset the books.
            bytes[] memory calls = new bytes[](hostile ? 1 : 0);
            if (hostile) calls[0] = abi.encodeCall(fund.refundMany, (id, listOf(ALICE, BOB)));
            ReenteringToken(asset).arm(address(fund), calls);
        }
    }

    function canPay(address to, uint256 amount) private view returns (bool) {
        if (amount == 0) return true;
        if (kind == Asset.False) return !misbehaving;
        return to != people[AWKWARD] || (kind != Asset.Eth && kind != Asset.Blocking);
    }

    function attempt(address caller, uint256 value, bytes memory call, bool expected) private returns (bool accepted) {
        vm.prank(caller);
        (accepted,) = address(fund).call{value: value}(call);
        vm.assertTrue(accepted == expected, expected ? "a call was refused" : "a call was accepted");
    }

    function tryPayment(uint256 id, uint256 who, Way way, address to, bytes memory call) private returns (bool) {
        uint256 parts = models[id].partsOf(who, way);
        uint256 before = balance(to);
        bool expected = parts != 0 && canPay(to, models[id].worth(parts));
        if (!attempt(way == Way.Claim ? CREATOR : people[who], 0, call, expected)) return false;
        uint256 amount = book(id, who, way);
        vm.assertEq(balance(to) - before, misbehaving && amount != 0 ? amount - 1 : amount, "received");
        return true;
    }

    function book(uint256 id, uint256 who, Way way) private returns (uint256 amount) {
        Model storage model = models[id];
        uint256 share = Math.mulDiv(model.partsOf(who, way), step, 100);
        amount = model.settle(who, way);
        balanceDue -= amount;
        if (amount > share) note(Reach.Dust);
        if (way != Way.Refund) return amount;
        if (model.left[who]) note(Reach.RefundAfterLeaving);
        if (!model.returned) note(Reach.RefundOfLapsed);
        else note(details(id).payouts.givenBack ? Reach.RefundOfGivenBack : Reach.RefundOfFailed);
    }

    function note(Reach what) private {
        ++timesReached[what];
    }

    /// @dev The model takes from the contract only when and how the campaign ended.
    function followEnd(uint256 id) private {
        Summary memory campaign = summary(id);
        if (campaign.phase != Phase.Open) models[id].endedAt = campaign.endAt;
        models[id].returned = campaign.phase == Phase.Failed || campaign.phase == Phase.CalledOff;
    }

    // Invariants

    function check(uint256 id) private {
        followEnd(id);
        Model storage model = models[id];
        vm.assertEq(held(), balanceDue, "the balance is what was pledged and not paid out");
        vm.assertLe(model.owed(), model.pledged() - model.paid, "a campaign's money covers all that it owes");
        vm.assertEq(summary(id).pledged, model.pledged(), "the total is the sum of the pledges");

        Details memory more = details(id);
        Stake[] memory all = fund.stakes(id, people);
        uint256[3] memory holders;
        for (uint256 who; who < BACKERS; ++who) {
            vm.assertEq(all[who].onLeaving, model.worth(model.partsOf(who, Way.Leaving)), "shown on leaving");
            vm.assertEq(all[who].refundable, model.worth(model.partsOf(who, Way.Refund)), "shown as refundable");
            ++holders[all[who].tier];
            if (all[who].tier == 0) continue;
            uint256 price = more.tiers[all[who].tier - 1].priceSteps * step;
            vm.assertLe(price, fund.pledgedAmount(id, people[who]), "a holder's pledge covers the tier");
        }
        for (uint256 i; i < more.tiers.length; ++i) {
            vm.assertEq(more.tiers[i].taken, holders[i + 1], "the places taken are the holders");
            if (more.tiers[i].stock != 0) vm.assertLe(more.tiers[i].taken, more.tiers[i].stock, "no tier is oversold");
        }
    }

    /// @dev A figure changes only by becoming the campaign's last payment, and then gains the dust.
    function assertUnchanged(uint256 id, uint256 before, uint256 later) private view {
        if (later == before) return;
        vm.assertEq(later, models[id].pledged() - models[id].paid, "one backer's leaving changed another's share");
        vm.assertLe(later - before, step % 100 == 0 ? 0 : models[id].payments, "by more than dust");
    }
}
