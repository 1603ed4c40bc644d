// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund} from "groundswell/ICrowdFund.sol";
import {ITestToken, between, deploy, deployTestToken, draw, fromNow, holdings} from "../support/Tools.sol";
import {Log, vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

/// @notice Sends each call to this contract and to the classic one, each with a token of its own.
contract DifferentialTest is Fixture {
    string private constant CLASSIC = "../shared/classic/CrowdFund.json";

    ICrowdFund private classic;
    ITestToken private classicToken;
    address[3] private people = [ALICE, BOB, CREATOR];

    function setUp() public override {
        super.setUp();
        // Forge's read permission covers only paths that exist, so even asking about a missing one reverts.
        try vm.readFile(CLASSIC) returns (string memory json) {
            deployClassic(vm.parseJsonBytes(json, ".bytecode"));
        } catch {}
    }

    function deployClassic(bytes memory creationCode) private {
        classicToken = deployTestToken();
        classic = ICrowdFund(deploy(creationCode, abi.encode(classicToken)));
        for (uint256 i; i < people.length; ++i) {
            classicToken.faucet(people[i], WEALTH);
            vm.prank(people[i]);
            classicToken.approve(address(classic), type(uint256).max);
        }
    }

    modifier needsClassic() {
        if (address(classic) == address(0)) {
            string memory reason = string.concat("Cannot read the classic contract at ", CLASSIC);
            vm.assertFalse(vm.envOr("SHARED_REQUIRED", false), reason);
            vm.skip(true, reason);
        }
        _;
    }

    function test_aFundedAFailedAndACancelledCampaignGoAlike() external needsClassic {
        (uint32 startAt, uint32 endAt) = (fromNow(1 days), fromNow(90 days));
        bothRefuse(CREATOR, abi.encodeCall(fund.launch, (GOAL, startAt, endAt + 1)));
        bothRefuse(CREATOR, abi.encodeCall(fund.launch, (GOAL, startAt, startAt - 1)));
        for (uint256 i; i < 3; ++i) {
            bothAccept(CREATOR, abi.encodeCall(fund.launch, (GOAL, startAt, endAt)));
        }
        vm.warp(startAt - 1);
        bothRefuse(ALICE, abi.encodeCall(fund.pledge, (1, GOAL)));
        bothRefuse(ALICE, abi.encodeCall(fund.cancel, 3));
        bothAccept(CREATOR, abi.encodeCall(fund.cancel, 3));

        vm.warp(startAt);
        bothRefuse(CREATOR, abi.encodeCall(fund.cancel, 1));
        bothRefuse(ALICE, abi.encodeCall(fund.pledge, (3, GOAL)));
        bothAccept(ALICE, abi.encodeCall(fund.pledge, (1, 70e6)));
        bothAccept(ALICE, abi.encodeCall(fund.pledge, (2, 99e6)));

        vm.warp(endAt);
        bothAccept(BOB, abi.encodeCall(fund.pledge, (1, 50e6)));
        bothAccept(ALICE, abi.encodeCall(fund.unpledge, (1, 20e6)));
        bothRefuse(BOB, abi.encodeCall(fund.unpledge, (1, 51e6)));
        bothRefuse(CREATOR, abi.encodeCall(fund.claim, 1));
        bothRefuse(ALICE, abi.encodeCall(fund.refund, 2));

        vm.warp(endAt + 1);
        bothRefuse(BOB, abi.encodeCall(fund.pledge, (2, 1e6)));
        bothRefuse(BOB, abi.encodeCall(fund.unpledge, (1, 1e6)));
        bothRefuse(BOB, abi.encodeCall(fund.refund, 1));
        bothRefuse(BOB, abi.encodeCall(fund.claim, 1));
        bothRefuse(CREATOR, abi.encodeCall(fund.claim, 2));
        bothAccept(CREATOR, abi.encodeCall(fund.claim, 1));
        bothRefuse(CREATOR, abi.encodeCall(fund.claim, 1));
        bothAccept(ALICE, abi.encodeCall(fund.refund, 2));
        vm.assertEq(balance(CREATOR), WEALTH + GOAL);
    }

    /// @dev The clock moves less than 180 days in all, since only this contract limits the time to claim.
    /// forge-config: default.fuzz.runs = 48
    function test_anySequenceOfValidCallsGoesAlike(uint256 seed) external needsClassic {
        for (uint256 i; i < 60; ++i) {
            uint256 roll = draw(seed, i);
            if (i % 15 < 2) launchAny(roll);
            else actOnAny(roll);
            vm.warp(fromNow(between(draw(roll, 0), 0, 1) * 1 days));
        }
    }

    function launchAny(uint256 seed) private {
        uint32 startAt = fromNow(between(draw(seed, 1), 0, 3) * 1 days);
        uint32 endAt = fromNow(between(draw(seed, 2), 3, 7) * 1 days);
        uint256 goal = between(draw(seed, 3), 1, 10_000) * STEP;
        bothAccept(people[seed % 3], abi.encodeCall(fund.launch, (goal, startAt, endAt)));
    }

    /// @dev Chooses by the classic contract's state alone, and mostly among its two newest campaigns.
    function actOnAny(uint256 seed) private {
        uint256 id = classic.count() - draw(seed, 1) % (draw(seed, 2) % 4 == 0 ? classic.count() : 2);
        address person = people[seed % 3];
        uint256 mine = classic.pledgedAmount(id, person);
        (address creator, uint256 goal, uint256 pledged, uint32 startAt, uint32 endAt, bool claimed) =
            classic.campaigns(id);
        if (creator == address(0) || claimed) return;

        if (block.timestamp < startAt) {
            if (person == creator) bothAccept(creator, abi.encodeCall(fund.cancel, id));
        } else if (block.timestamp <= endAt) {
            pledgeOrUnpledge(draw(seed, 3), person, id, mine);
        } else if (pledged >= goal) {
            bothAccept(creator, abi.encodeCall(fund.claim, id));
        } else if (mine != 0) {
            bothAccept(person, abi.encodeCall(fund.refund, id));
        }
    }

    function pledgeOrUnpledge(uint256 seed, address person, uint256 id, uint256 mine) private {
        if (mine != 0 && draw(seed, 0) % 2 == 0) {
            bothAccept(person, abi.encodeCall(fund.unpledge, (id, between(seed, 1, mine / STEP) * STEP)));
        } else {
            bothAccept(person, abi.encodeCall(fund.pledge, (id, between(seed, 1, 5000) * STEP)));
        }
    }

    function bothRefuse(address caller, bytes memory call) private {
        vm.assertFalse(send(classic, caller, call), "the classic contract accepted");
        vm.assertFalse(send(fund, caller, call), "this contract accepted");
    }

    function bothAccept(address caller, bytes memory call) private {
        vm.assertTrue(send(classic, caller, call), "the classic contract refused");
        bytes memory expected = classicEvents(classic);
        vm.assertGt(expected.length, 0, "classic events");
        vm.assertTrue(send(fund, caller, call), "this contract refused");
        vm.assertEq(classicEvents(fund), expected);
        vm.assertEq(state(fund, asset), state(classic, address(classicToken)));
    }

    function send(ICrowdFund target, address caller, bytes memory call) private returns (bool accepted) {
        vm.recordLogs();
        vm.prank(caller);
        (accepted,) = address(target).call(call);
    }

    function classicEvents(ICrowdFund target) private returns (bytes memory found) {
        Log[] memory logs = vm.getRecordedLogs();
        for (uint256 i; i < logs.length; ++i) {
            bytes32 topic = logs[i].topics[0];
            bool added = topic == ICrowdFund.Trail.selector || topic == ICrowdFund.GoalReached.selector;
            if (logs[i].emitter == address(target) && !added) found = abi.encode(found, logs[i].topics, logs[i].data);
        }
    }

    function state(ICrowdFund target, address token) private view returns (bytes memory all) {
        uint256 count = target.count();
        all = abi.encode(count, holdings(token, address(target)));
        for (uint256 i; i < people.length; ++i) {
            all = abi.encodePacked(all, holdings(token, people[i]));
        }
        for (uint256 id = 1; id <= count; ++id) {
            all = abi.encodePacked(all, classicView(target, id));
            for (uint256 i; i < people.length; ++i) {
                all = abi.encodePacked(all, target.pledgedAmount(id, people[i]));
            }
        }
    }
}
