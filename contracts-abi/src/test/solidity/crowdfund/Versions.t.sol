// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Permit} from "groundswell/Escrow.sol";
import {ICrowdFund, Phase, Share, Summary, Terms} from "groundswell/ICrowdFund.sol";
import {ITestToken, between, version1, deploy, draw, fromNow, signPermit, textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

/// @notice Plays the calls of version 1, good and bad, on its released code and then on version 2. Each stands at the
/// same address in the same world, so answers, errors, events, views and balances must agree in every byte.
contract VersionsTest is Fixture {
    uint256 private constant ACTIONS = 15;

    address[3] private people = [ALICE, BOB, CREATOR];

    /// @dev One move.
    struct Record {
        uint256 action;
        bool accepted;
        bytes answer;
        bytes32 events;
        bytes32 state;
    }

    /// forge-config: default.fuzz.runs = 16
    function test_anySequenceOfOldCallsGoesAlike(uint256 seed) external {
        compare(seed, draw(seed, 0) % 3 == 0 ? address(0) : asset, 120);
    }

    /// @dev Guards against sequences that agree by doing little.
    function test_aSequenceHasEveryCallBothAcceptedAndRefused() external {
        Record[] memory records = compare(0, asset, 700);
        uint256[2] memory seen;
        for (uint256 i; i < records.length; ++i) {
            seen[records[i].accepted ? 1 : 0] |= 2 ** records[i].action;
        }
        vm.assertEq(seen[0], 2 ** ACTIONS - 1, "refused");
        vm.assertEq(seen[1], 2 ** ACTIONS - 1, "accepted");
    }

    function compare(uint256 seed, address asset_, uint256 moves) private returns (Record[] memory records) {
        asset = asset_;
        records = new Record[](moves);
        uint256 world = vm.snapshotState();
        begin(version1("CrowdFund"), 1);
        for (uint256 i; i < moves; ++i) {
            records[i] = this.move(draw(seed, i));
        }
        vm.revertToState(world);
        begin(vm.getCode("CrowdFund.sol:CrowdFund"), 2);
        for (uint256 i; i < moves; ++i) {
            Record memory record = this.move(draw(seed, i));
            vm.assertEq(record.answer, records[i].answer);
            vm.assertEq(abi.encode(record), abi.encode(records[i]));
        }
    }

    function begin(bytes memory code, uint256 version) private {
        fund = ICrowdFund(deploy(code, abi.encode(asset, STEP)));
        vm.assertEq(fund.version(), version);
        for (uint256 i; i < people.length; ++i) {
            endow(people[i]);
        }
    }

    /// @dev External, so that each move has memory of its own.
    function move(uint256 seed) external returns (Record memory record) {
        uint256 count = fund.count();
        uint256 id = seed % 8 == 0 || count < 2 ? between(draw(seed, 0), 0, count + 1) : count - draw(seed, 0) % 2;
        passTime(id, draw(seed, 1));
        record.action = actionFor(id, draw(seed, 2));
        bool byCreator = record.action < 8 && draw(seed, 3) % 6 != 0;
        address caller = byCreator ? CREATOR : people[draw(seed, 4) % 5 % 3];
        (bytes memory call, uint256 value) =
            record.action < 8 ? (creatorCall(record.action, id, seed), 0) : backerCall(record.action, id, seed);

        vm.recordLogs();
        vm.prank(caller);
        (record.accepted, record.answer) = address(fund).call{value: value}(call);
        record.events = keccak256(abi.encode(vm.getRecordedLogs()));
        record.state = state(id, caller);
    }

    /// @dev Mostly not at all, and else to either side of the campaign's start, last day, end or claim window.
    function passTime(uint256 id, uint256 seed) private {
        vm.roll(block.number + seed % 2);
        if (id == 0 || id > fund.count() || draw(seed, 0) % 6 != 0) return;
        Summary memory campaign = summary(id);
        uint256 endAt = campaign.endAt;
        uint256[5] memory moments = [campaign.startAt - 1, endAt - 1 hours, endAt, endAt, endAt + 180 days];
        uint256 time = moments[draw(seed, 1) % 5] + draw(seed, 2) % 2;
        if (time > block.timestamp) vm.warp(time);
    }

    /// @dev Half are any action at all, and half suit the campaign's phase.
    function actionFor(uint256 id, uint256 seed) private view returns (uint256) {
        if (id == 0 || id > fund.count() || seed % 2 == 0) return draw(seed, 0) % ACTIONS;
        Phase phase = summary(id).phase;
        if (phase == Phase.Upcoming) return 2;
        if (phase == Phase.Open) return [4, 8, 8, 9, 10, 11, 12, 12][draw(seed, 0) % 8];
        return phase == Phase.Claimable ? 6 : [0, 1, 1, 13, 14][draw(seed, 0) % 5];
    }

    function creatorCall(uint256 action, uint256 id, uint256 seed) private view returns (bytes memory) {
        Terms memory terms = anyTerms(draw(seed, 5));
        if (action == 0) return abi.encodeCall(fund.launch, (terms.goal, terms.startAt, terms.endAt));
        if (action == 1) return abi.encodeCall(fund.launchWith, terms);
        if (action == 2) return abi.encodeCall(fund.cancel, id);
        if (action == 3) return abi.encodeCall(fund.extend, (id, terms.endAt));
        if (action == 4) return abi.encodeCall(fund.closeEarly, id);
        if (action == 5) return abi.encodeCall(fund.callOff, id);
        if (action == 6) return abi.encodeCall(fund.claim, id);
        return abi.encodeCall(fund.postUpdate, (id, anyText(draw(seed, 6), 16_384)));
    }

    function backerCall(uint256 action, uint256 id, uint256 seed) private view returns (bytes memory, uint256 value) {
        uint256 amount = anyAmount(draw(seed, 5));
        if (action == 12) return (abi.encodeCall(fund.unpledge, (id, amount)), 0);
        if (action == 13) return (abi.encodeCall(fund.refund, id), 0);
        if (action == 14) return (abi.encodeCall(fund.refundTo, (id, anyRecipient(draw(seed, 6)))), 0);
        value = amount < WEALTH && draw(seed, 7) % 12 != 0 ? valueFor(amount) : STEP;
        if (action == 8) return (abi.encodeCall(fund.pledge, (id, amount)), value);
        if (action == 9) return (abi.encodeCall(fund.pledgeWithPermit, (id, amount, alicesPermit(amount))), 0);
        return (basketCall(action == 11, id, amount, draw(seed, 8)), action == 11 ? 0 : value + valueFor(STEP));
    }

    function basketCall(bool permitted, uint256 id, uint256 amount, uint256 seed) private view returns (bytes memory) {
        Share[] memory list =
            seed % 12 == 0 ? new Share[](0) : shares(id, amount, seed % 2 == 0 ? id : fund.count(), STEP);
        (string memory name, string memory message) = (anyText(draw(seed, 0), 64), anyText(draw(seed, 1), 512));
        if (!permitted) return abi.encodeCall(fund.pledgeMany, (list, name, message));
        return abi.encodeCall(fund.pledgeManyWithPermit, (list, name, message, alicesPermit(amount + STEP)));
    }

    /// @dev Using it replaces her standing approval, so her later pledges also meet the token's errors.
    function alicesPermit(uint256 amount) private view returns (Permit memory permit) {
        if (asset != address(0)) permit = signPermit(ITestToken(asset), ALICE_KEY, address(fund), amount);
    }

    function anyTerms(uint256 seed) private view returns (Terms memory terms) {
        terms.goal = anyAmount(draw(seed, 0));
        terms.startAt = [0, fromNow(0), fromNow(0), fromNow(2 days)][draw(seed, 1) % 4];
        terms.endAt = fromNow([uint256(1), 1 days, 5 days, 9 days, 30 days, 90 days, 90 days + 1][draw(seed, 2) % 7]);
        terms.beneficiary = anyRecipient(draw(seed, 3));
        terms.keepWhatYouRaise = draw(seed, 4) % 4 == 0;
        terms.mayCloseEarly = draw(seed, 5) % 3 != 0;
        terms.title = anyText(draw(seed, 6), 96);
        terms.story = anyText(draw(seed, 7), 16_384);
        terms.cover = bytes(anyText(draw(seed, 8), 24_576));
    }

    function anyAmount(uint256 seed) private pure returns (uint256) {
        if (seed % 8 != 0) return between(draw(seed, 0), 1, 4) * 1e6;
        return [0, STEP - 1, STEP + 1, MAX_AMOUNT, MAX_AMOUNT + STEP][draw(seed, 0) % 5];
    }

    function anyText(uint256 seed, uint256 limit) private pure returns (string memory) {
        if (seed % 16 == 0) return textOf(limit + draw(seed, 0) % 2);
        return seed % 2 == 0 ? "" : "Words";
    }

    function anyRecipient(uint256 seed) private view returns (address) {
        return [CHARITY, CHARITY, BOB, BOB, address(0), address(0), address(fund), asset][seed % 8];
    }

    function state(uint256 id, address viewer) private view returns (bytes32) {
        (bool answered, bytes memory page) = address(fund).staticcall(abi.encodeCall(fund.page, (id, 2, viewer)));
        vm.assertTrue(answered, "page");
        return keccak256(
            abi.encode(
                page,
                classicView(fund, id),
                fund.pledgedAmount(id, viewer),
                [held(), balance(ALICE), balance(BOB), balance(CREATOR), balance(CHARITY)]
            )
        );
    }
}
