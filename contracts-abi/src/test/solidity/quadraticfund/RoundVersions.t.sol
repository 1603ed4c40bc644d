// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Permit} from "groundswell/Escrow.sol";
import {
    Description,
    Formula,
    IQuadraticFund,
    Portion,
    RoundPhase,
    RoundSummary,
    RoundTerms
} from "groundswell/IQuadraticFund.sol";
import {ITestToken, between, deploy, draw, fromNow, signPermit, textOf, version1} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

/// @notice Plays the calls of version 1, good and bad, on its released code and then on version 2 at the same address.
/// Answers, errors, events, views and balances must agree in every byte.
contract RoundVersionsTest is RoundFixture {
    uint256 private constant ACTIONS = 13;

    address[3] private people = [ALICE, BOB, ORGANISER];

    struct Move {
        uint256 action;
        bool accepted;
        bytes answer;
        bytes32 world;
    }

    /// forge-config: default.fuzz.runs = 12
    function test_anySequenceOfOldCallsGoesAlike(uint256 seed) external {
        compare(seed, seed % 3 == 0 ? address(0) : asset, 150);
    }

    /// @dev Guards against sequences that agree by doing little.
    function test_aSequenceHasEveryCallBothAcceptedAndRefused() external {
        Move[] memory moves = compare(0, asset, 700);
        for (uint256 outcome; outcome < 2; ++outcome) {
            uint256 seen;
            for (uint256 i; i < moves.length; ++i) {
                if (moves[i].accepted == (outcome == 1)) seen |= 2 ** moves[i].action;
            }
            vm.assertEq(seen, 2 ** ACTIONS - 1);
        }
    }

    function compare(uint256 seed, address asset_, uint256 length) private returns (Move[] memory moves) {
        asset = asset_;
        moves = new Move[](length);
        uint256 world = vm.snapshotState();
        for (uint256 version = 1; version <= 2; ++version) {
            bytes memory code = version == 1 ? version1("QuadraticFund") : vm.getCode("QuadraticFund.sol:QuadraticFund");
            fund = IQuadraticFund(deploy(code, abi.encode(asset, STEP)));
            vm.assertEq(fund.version(), version);
            for (uint256 i; i < people.length; ++i) {
                endow(people[i]);
            }
            for (uint256 i; i < length; ++i) {
                if (version == 1) moves[i] = this.play(draw(seed, i));
                else vm.assertEq(abi.encode(this.play(draw(seed, i))), abi.encode(moves[i]));
            }
            if (version == 1) vm.revertToState(world);
        }
    }

    /// @dev External, so that each move has memory of its own.
    function play(uint256 seed) external returns (Move memory move) {
        uint256 id = seed % 10 == 0 ? between(draw(seed, 0), 0, fund.count() + 1) : fund.count();
        move.action = passTimeAndChoose(id, draw(seed, 1));
        address caller = move.action < 4 && draw(seed, 2) % 6 != 0 ? ORGANISER : people[draw(seed, 3) % 3];
        (bytes memory call, uint256 value) = callFor(move.action, id, draw(seed, 4));

        vm.recordLogs();
        vm.prank(caller);
        (move.accepted, move.answer) = address(fund).call{value: value}(call);
        bytes memory rounds = answerTo(abi.encodeCall(fund.page, (id, 2, caller)));
        bytes memory projects = answerTo(abi.encodeCall(fund.projectPage, (id, seed % 2 == 0, 1, 9, caller)));
        move.world = keccak256(
            abi.encode(
                vm.getRecordedLogs(), rounds, projects, [held(), balance(ALICE), balance(BOB), balance(ORGANISER)]
            )
        );
        if (move.accepted && (move.action == 6 || move.action == 8)) approve(ALICE, type(uint256).max);
    }

    function answerTo(bytes memory call) private view returns (bytes memory) {
        (bool answered, bytes memory answer) = address(fund).staticcall(call);
        return abi.encode(answered, answer);
    }

    /// @dev Now and then it jumps to either side of a moment that matters in either version.
    function passTimeAndChoose(uint256 id, uint256 seed) private returns (uint256) {
        vm.roll(block.number + seed % 2);
        if (id == 0 || id > fund.count()) return draw(seed, 0) % 2 * (draw(seed, 1) % ACTIONS);
        RoundSummary memory round = summary(id);
        uint256 endAt = round.terms.endAt;
        uint256[6] memory moments =
            [round.terms.startAt - 1, endAt, endAt, endAt + 72 hours, endAt + 180 days, round.finalizedAt + 180 days];
        uint256 time = moments[draw(seed, 0) % 6] + draw(seed, 1) % 2;
        if (draw(seed, 2) % 10 == 0 && time > block.timestamp) vm.warp(time);

        RoundPhase phase = summary(id).phase;
        if (draw(seed, 3) % 4 == 0) return between(draw(seed, 4), 1, ACTIONS - 1);
        if (phase <= RoundPhase.Open) return [1, 2, 4, 4, 5, 6, 7, 7, 7, 7, 8][draw(seed, 4) % 11];
        return phase == RoundPhase.Ended ? 9 : [0, 10, 11, 12, 12][draw(seed, 4) % 5];
    }

    function callFor(uint256 action, uint256 id, uint256 seed) private view returns (bytes memory, uint256 value) {
        uint256 number = between(draw(seed, 0), 1, 2) + (seed % 9 == 0 ? 5 : 0);
        address someone = [ALICE, BOB, BOB, address(0), address(fund)][draw(seed, 1) % 5];
        if (action == 0) {
            return (
                abi.encodeCall(
                    fund.create, (anyTerms(seed), anyText(seed), seed % 3 == 0 ? just(ALICE) : new address[](0))
                ),
                0
            );
        }
        if (action == 1) return (abi.encodeCall(fund.listDonors, (id, just(someone))), 0);
        if (action == 2) return (abi.encodeCall(fund.admit, (id, justProject(number))), 0);
        if (action == 3) return (abi.encodeCall(fund.cancel, id), 0);
        if (action == 4) return (abi.encodeCall(fund.applyTo, (id, anyText(seed), someone)), 0);
        if (action == 9) return (abi.encodeCall(fund.finalize, id), 0);
        if (action == 10) return (abi.encodeCall(fund.collect, id), 0);
        if (action == 11) return (abi.encodeCall(fund.collectTo, (id, someone)), 0);
        if (action == 12) return (abi.encodeCall(fund.collectProject, (id, number)), 0);
        return payment(action, id, number, draw(seed, 2));
    }

    function payment(uint256 action, uint256 id, uint256 number, uint256 seed)
        private
        view
        returns (bytes memory, uint256)
    {
        uint256 amount = seed % 8 == 0
            ? [0, STEP + 1, MAX_AMOUNT + STEP][draw(seed, 0) % 3]
            : between(draw(seed, 0), 1, 9000) * STEP;
        uint256 value = amount < WEALTH ? valueFor(amount) : 0;
        Portion[] memory gifts = seed % 13 == 0 ? new Portion[](0) : basket(number, amount);
        if (action == 5) return (abi.encodeCall(fund.fund, (id, amount)), value);
        if (action == 7) return (abi.encodeCall(fund.give, (id, gifts)), value);
        Permit memory permit;
        if (asset != address(0)) permit = signPermit(ITestToken(asset), ALICE_KEY, address(fund), amount);
        if (action == 6) return (abi.encodeCall(fund.fundWithPermit, (id, amount, permit)), 0);
        return (abi.encodeCall(fund.giveWithPermit, (id, gifts, permit)), 0);
    }

    function anyTerms(uint256 seed) private view returns (RoundTerms memory terms) {
        terms.startAt = [0, 0, 0, fromNow(3 days)][draw(seed, 5) % 4];
        terms.endAt = fromNow([uint256(1 days), 9 days, 30 days, 90 days, 90 days + 1][draw(seed, 6) % 5]);
        terms.formula = Formula(draw(seed, 7) % 3);
        terms.cap = SafeCast.toUint24([uint256(0), 200_000, 450_000, 1_000_000, 1_000_001][draw(seed, 8) % 5]);
        terms.minGift = draw(seed, 9) % 4 == 0 ? 10 * USDC : 0;
    }

    function anyText(uint256 seed) private pure returns (Description memory description) {
        description.title = draw(seed, 10) % 12 == 0 ? textOf(97) : "Title";
        description.story = draw(seed, 11) % 2 == 0 ? "" : "Story";
    }
}
