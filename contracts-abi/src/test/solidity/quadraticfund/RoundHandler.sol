// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {
    Formula,
    IQuadraticFund,
    ProjectSummary,
    RoundOptions,
    RoundPhase,
    RoundSummary,
    RoundTerms
} from "groundswell/IQuadraticFund.sol";
import {IHandler} from "../support/InvariantTarget.sol";
import {between, draw, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

/// @notice Makes random calls that must succeed, and books what each did to the contract's real balance.
contract RoundHandler is RoundFixture, IHandler {
    uint256 private constant MAX_ROUNDS = 6;

    address[4] private people = [ALICE, BOB, ORGANISER, SPONSOR];
    mapping(uint256 id => uint256) public paidIn;
    mapping(uint256 id => uint256) public paidOut;
    /// @notice The phases in which somebody collected, as a set.
    uint256 public collectedIn;
    /// @notice What sponsors took back before the start, which no total counts any longer.
    mapping(uint256 id => uint256) public unfunded;

    constructor(IQuadraticFund fund_, address asset_) {
        (fund, asset) = (fund_, asset_);
    }

    /// @notice The fuzzer's one entry.
    function act(uint256 entropy) external {
        uint256 seed = draw(entropy, block.number);
        vm.roll(block.number + 1);
        uint256 rounds = fund.count();
        if (rounds == 0 || (rounds < MAX_ROUNDS && seed % 20 == 0)) return createAny(draw(seed, 0));

        RoundSummary memory round = summary(between(draw(seed, 1), rounds > 2 ? rounds - 2 : 1, rounds));
        uint256 before = held();
        if (only(round.phase) & beforeTheEnd() != 0) takePart(round, draw(seed, 2));
        else if (round.phase == RoundPhase.Ended) review(round, draw(seed, 2));
        else collectAny(round, draw(seed, 2));

        if (held() > before) paidIn[round.id] += held() - before;
        else paidOut[round.id] += before - held();
        vm.warp(fromNow(draw(seed, 3) % 60 == 0 ? 181 days : 1 hours));
    }

    function createAny(uint256 seed) private {
        uint24 cap = seed % 3 == 0 ? 0 : SafeCast.toUint24(between(draw(seed, 1), 1, 1e6));
        RoundTerms memory terms = termsOf(Formula(draw(seed, 2) % 3), cap);
        terms.startAt = fromNow(draw(seed, 3) % 5 hours);
        terms.endAt = fromNow(2 days);
        bool hasList = draw(seed, 4) % 3 == 0;
        RoundOptions memory options;
        options.guarded = draw(seed, 6) % 2 == 0;
        if (options.guarded) (terms.startAt, terms.endAt) = (fromNow(2 days + 6 hours), fromNow(4 days));
        uint256 id = createWith(terms, options, hasList ? just(ALICE) : new address[](0));
        if (hasList) listDonor(id, BOB);
        enter(ORGANISER, id, someone(draw(seed, 5)));
    }

    function takePart(RoundSummary memory round, uint256 seed) private {
        (uint256 move, address person) = (seed % 40, someone(draw(seed, 1)));
        uint256 amount = between(draw(seed, 2), 1, 5000) * STEP;
        uint256 number = between(draw(seed, 3), 1, round.applications);
        bool guarded = details(round.id).options.guarded;
        bool takesEntries = !guarded || block.timestamp + 48 hours < round.terms.startAt;
        bool isAdmitted = project(round.id, number).admitted;
        bool waits = !isAdmitted && !ruling(round.id, number).rejected;
        if (move == 0) {
            cancel(round.id);
        } else if (move < (guarded ? 24 : 5) && takesEntries) {
            enter(move % 2 == 0 ? ORGANISER : person, round.id, someone(draw(seed, 4)));
        } else if (waits) {
            if (takesEntries && move % 4 != 0) admit(round.id, number);
            else reject(round.id, number);
        } else if (guarded && round.phase == RoundPhase.Upcoming && move % 2 == 0) {
            takeBackOrStart(round, person);
        } else if (move < 13 || round.phase == RoundPhase.Upcoming || !isAdmitted) {
            topUp(person, round.id, amount);
        } else {
            vm.prank(person);
            fund.give{value: valueFor(amount + STEP)}(round.id, basket(number, amount, 1, STEP));
        }
    }

    function takeBackOrStart(RoundSummary memory round, address person) private {
        uint256 half = stake(round.id, person).funded / STEP / 2 * STEP;
        if (half == 0) return start(round.id);
        unfund(person, round.id, half);
        unfunded[round.id] += half;
    }

    function review(RoundSummary memory round, uint256 seed) private {
        if (!details(round.id).options.guarded || block.timestamp > round.terms.endAt + 72 hours) {
            return fund.finalize(round.id);
        }
        uint256 number = between(draw(seed, 1), 1, round.applications);
        if (seed % 12 == 0) cancel(round.id);
        else if (seed % 3 == 0) finish(round.id);
        else if (project(round.id, number).admitted && !ruling(round.id, number).withheld) withhold(round.id, number);
    }

    function collectAny(RoundSummary memory round, uint256 seed) private {
        ProjectSummary memory entry = project(round.id, between(draw(seed, 1), 1, round.applications));
        address person = someone(draw(seed, 2));
        if (seed % 5 == 0 && round.phase == RoundPhase.Finalized && entry.donated != 0 && !entry.collected) {
            vm.prank(entry.applicant);
            fund.collectProject(round.id, entry.project);
        } else if (stake(round.id, person).due == 0) {
            assertNothingToCollect(person, round.id);
        } else if (seed % 2 == 0) {
            collect(person, round.id);
            collectedIn |= only(round.phase);
        }
    }

    function someone(uint256 seed) private view returns (address) {
        return people[seed % people.length];
    }
}
