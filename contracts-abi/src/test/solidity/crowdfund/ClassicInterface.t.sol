// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {fromNow} from "../support/Tools.sol";
import {Log, vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

/// @notice Speaks to the contract as a script for the classic one would: by signatures that are spelled out here.
contract ClassicInterfaceTest is Fixture {
    function test_theClassicActionsEmitTheClassicEvents() external {
        (uint32 startAt, uint32 endAt) = (fromNow(1), fromNow(2));
        for (uint256 id = 1; id <= 3; ++id) {
            send("launch(uint256,uint32,uint32)", abi.encode(GOAL, startAt, endAt));
            assertLogged(
                "Launch(uint256,address,uint256,uint32,uint32)", abi.encode(ALICE), abi.encode(id, GOAL, startAt, endAt)
            );
        }
        send("cancel(uint256)", abi.encode(3));
        assertLogged("Cancel(uint256)", "", abi.encode(3));

        vm.warp(startAt);
        pledge(BOB, 1, GOAL);
        send("pledge(uint256,uint256)", abi.encode(2, 5e6));
        assertLogged("Pledge(uint256,address,uint256)", abi.encode(2, ALICE), abi.encode(5e6));
        send("unpledge(uint256,uint256)", abi.encode(2, 1e6));
        assertLogged("Unpledge(uint256,address,uint256)", abi.encode(2, ALICE), abi.encode(1e6));

        vm.warp(endAt + 1);
        send("claim(uint256)", abi.encode(1));
        assertLogged("Claim(uint256)", "", abi.encode(1));
        send("refund(uint256)", abi.encode(2));
        assertLogged("Refund(uint256,address,uint256)", abi.encode(ALICE), abi.encode(2, 4e6));
    }

    function test_theClassicGettersAnswerInTheClassicLayout() external {
        pledge(BOB, launch(), 5e6);
        vm.assertEq(send("token()", ""), abi.encode(asset));
        vm.assertEq(send("count()", ""), abi.encode(1));
        vm.assertEq(send("pledgedAmount(uint256,address)", abi.encode(1, BOB)), abi.encode(5e6));
        vm.assertEq(
            send("campaigns(uint256)", abi.encode(1)),
            abi.encode(CREATOR, GOAL, 5e6, fromNow(0), fromNow(30 days), false)
        );
    }

    function send(string memory signature, bytes memory arguments) private returns (bytes memory) {
        vm.recordLogs();
        vm.prank(ALICE);
        (bool accepted, bytes memory answer) =
            address(fund).call(bytes.concat(abi.encodeWithSignature(signature), arguments));
        vm.assertTrue(accepted, signature);
        return answer;
    }

    /// @dev The classic event is the second of its action, after the `Trail`.
    function assertLogged(string memory signature, bytes memory topics, bytes memory data) private {
        Log memory log = vm.getRecordedLogs()[1];
        vm.assertEq(abi.encodePacked(log.topics), bytes.concat(keccak256(bytes(signature)), topics));
        vm.assertEq(log.data, data);
    }
}
