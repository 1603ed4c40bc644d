// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Permit} from "groundswell/Escrow.sol";
import {ICrowdFund, Options, Terms} from "groundswell/ICrowdFund.sol";
import {between, draw, fromNow} from "../support/Tools.sol";
import {Log, vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract TrailTest is OptionsFixture {
    /// @dev What a node would answer: for a campaign and a block, the pointers of its `Trail` events in order.
    mapping(uint256 id => mapping(uint256 blockNumber => uint256[])) private pointers;
    /// @dev The distinct blocks in which the test acted on a campaign, oldest first.
    mapping(uint256 id => uint256[]) private active;
    uint256 private gaps;

    function test_leadsThroughEveryKindOfActionHoweverBlocksFall(uint256 seed) external {
        gaps = seed;
        vm.recordLogs();
        Terms memory terms = plainTerms();
        terms.mayCloseEarly = true;
        launch(terms);
        acted(1);
        fund.launch(GOAL, 0, fromNow(1 days));
        acted(2);
        fund.launch(GOAL, fromNow(1), fromNow(1 days));
        acted(3);
        fund.cancel(3);
        acted(3);

        Permit memory blank;
        pledge(ALICE, 1, 2 * GOAL);
        acted(1);
        vm.prank(ALICE);
        fund.pledgeWithPermit(2, STEP, blank);
        acted(2);
        vm.prank(BOB);
        fund.pledgeMany(shares(2, STEP), "Bob", "");
        acted(2);
        vm.prank(BOB);
        fund.pledgeManyWithPermit(shares(1, STEP), "", "", blank);
        acted(1);
        unpledge(ALICE, 1, GOAL);
        acted(1);

        fund.extend(2, fromNow(2 days));
        acted(2);
        fund.postUpdate(2, "News");
        acted(2);
        fund.callOff(2);
        acted(2);
        vm.prank(CREATOR);
        fund.closeEarly(1);
        acted(1);
        refund(ALICE, 2);
        acted(2);
        claim(CREATOR, 1);
        acted(1);
        vm.prank(BOB);
        fund.refundTo(2, CHARITY);
        acted(2);

        for (uint256 id = 1; id <= 3; ++id) {
            assertTrailIsWhole(id);
        }
    }

    /// forge-config: default.fuzz.runs = 32
    function test_leadsThroughEveryActionOfVersion2(uint256 seed) external {
        gaps = seed;
        vm.recordLogs();
        Terms memory terms = plainTerms();
        terms.mayCloseEarly = true;
        Options memory options = threeStages();
        options.fairFinish = true;
        uint256 id = launch(terms, options);
        acted(id);
        addTier(id, tierOf(STEP, 0));
        acted(id);

        Permit memory blank;
        pledgeTier(ALICE, id, GOAL, 1);
        acted(id);
        vm.prank(BOB);
        fund.pledgeTierWithPermit(id, STEP, 1, "Bob", "", blank);
        acted(id);
        chooseTier(ALICE, id, 0);
        acted(id);
        vm.prank(ALICE);
        fund.pledgeFor(id, CAROL, STEP);
        acted(id);
        vm.prank(ALICE);
        fund.pledgeForWithPermit(id, CAROL, STEP, blank);
        acted(id);
        vm.prank(ALICE);
        fund.comment(id, "Good luck");
        acted(id);
        vm.prank(CREATOR);
        fund.revise(id, "A better story", "");
        acted(id);
        vm.prank(CREATOR);
        fund.closeEarly(id);
        acted(id);

        passDeadline(id);
        claim(CREATOR, id);
        acted(id);
        leaveAs(BOB, id);
        acted(id);
        giveBack(id);
        acted(id);
        refund(ALICE, id);
        acted(id);
        fund.refundMany(id, listOf(BOB, CAROL));
        acted(id);
        assertTrailIsWhole(id);
    }

    function test_refundsThatArePassedOverLeaveNoLink() external {
        uint256 id = stagedAndFunded();
        vm.roll(1005);
        vm.assertEq(fund.refundMany(id, listOf(ALICE, BOB)), 0);
        vm.assertEq(summary(id).lastBlock, 1000);
    }

    function test_oneCallThatBacksTwoCampaignsExtendsBothTrails() external {
        launch();
        vm.roll(1005);
        launch();
        vm.roll(1009);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Trail(1, 1000);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Trail(2, 1005);
        vm.prank(ALICE);
        fund.pledgeMany(shares(1, STEP, 2, STEP), "", "");
        vm.assertEq(summary(1).lastBlock, 1009);
        vm.assertEq(summary(2).lastBlock, 1009);
    }

    /// @dev Files the last action's `Trail`, then stays in the block or moves up to 2^32 blocks on.
    function acted(uint256 id) private {
        Log memory first = vm.getRecordedLogs()[0];
        vm.assertEq(abi.encodePacked(first.topics), abi.encode(ICrowdFund.Trail.selector, id));
        if (pointers[id][block.number].length == 0) active[id].push(block.number);
        pointers[id][block.number].push(abi.decode(first.data, (uint256)));

        gaps = draw(gaps, 0);
        if (gaps % 3 != 0) vm.roll(block.number + between(gaps, 1, 2 ** 32));
    }

    function assertTrailIsWhole(uint256 id) private view {
        uint256 cursor = summary(id).lastBlock;
        for (uint256 left = active[id].length; left > 0; --left) {
            vm.assertEq(cursor, active[id][left - 1], "next block back");
            uint256[] storage inBlock = pointers[id][cursor];
            for (uint256 i = 1; i < inBlock.length; ++i) {
                vm.assertEq(inBlock[i], cursor, "a later action in a block names that block");
            }
            cursor = inBlock[0];
        }
        vm.assertEq(cursor, 0, "the launch ends the trail");
    }
}
