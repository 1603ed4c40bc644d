// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract CommentTest is OptionsFixture {
    function test_recordsTheWritersPledgeAtThatMoment() external {
        uint256 id = staged();
        assertComments(BOB, id, 40e6);
        pledge(BOB, id, 1e6);
        assertComments(BOB, id, 41e6);
        assertComments(CREATOR, id, 0);
    }

    function test_aBackerWhoLeftCanSayWhy() external {
        uint256 id = stagedAndFunded();
        leaveAs(BOB, id);
        assertComments(BOB, id, 0);
    }

    function test_isRefusedToStrangersAndToThoseWhoHaveAllTheirMoneyBack() external {
        uint256 id = staged();
        assertNotBacker(CAROL, id);
        unpledge(BOB, id, 40e6);
        assertNotBacker(BOB, id);
        passDeadline(id);
        refund(ALICE, id);
        assertNotBacker(ALICE, id);
    }

    function test_worksUnlessCancelled() external {
        assertWorksIn(~only(Phase.Cancelled), commentAsCreator);
    }

    function test_takesTextUpToTheLimitAndNoMore() external {
        uint256 id = launch();
        comment(CREATOR, id, textOf(1024));
        expectError(ICrowdFund.TooLong.selector, 1025, 1024);
        comment(CREATOR, id, textOf(1025));
    }

    function comment(address writer, uint256 id, string memory text) private {
        vm.prank(writer);
        fund.comment(id, text);
    }

    function commentAsCreator(uint256 id) private {
        comment(CREATOR, id, "Hello");
    }

    function assertComments(address writer, uint256 id, uint256 pledged) private {
        vm.expectEmit(address(fund));
        emit ICrowdFund.Comment(id, writer, pledged, "Hello");
        comment(writer, id, "Hello");
    }

    function assertNotBacker(address writer, uint256 id) private {
        vm.expectRevert(ICrowdFund.NotBacker.selector);
        comment(writer, id, "Hello");
    }
}
