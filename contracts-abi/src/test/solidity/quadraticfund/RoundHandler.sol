// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {
    Formula,
    IQuadraticFund,
    ProjectSummary,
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
        else if (round.phase == RoundPhase.Ended) fund.finalize(round.id);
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
        uint256 id = create(terms, hasList ? just(ALICE) : new address[](0));
        if (hasList) listDonor(id, BOB);
        enter(ORGANISER, id, someone(draw(seed, 5)));
    }

    function takePart(RoundSummary memory round, uint256 seed) private {
        (uint256 move, address person) = (seed % 40, someone(draw(seed, 1)));
        uint256 amount = between(draw(seed, 2), 1, 5000) * STEP;
        uint256 number = between(draw(seed, 3), 1, round.applications);
        if (move == 0) {
            cancel(round.id);
        } else if (move < 5) {
            enter(person, round.id, someone(draw(seed, 4)));
        } else if (move < 13 || round.phase == RoundPhase.Upcoming) {
            topUp(person, round.id, amount);
        } else if (!project(round.id, number).admitted) {
            admit(round.id, number);
        } else {
            vm.prank(person);
            fund.give{value: valueFor(amount + STEP)}(round.id, basket(number, amount, 1, STEP));
        }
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
