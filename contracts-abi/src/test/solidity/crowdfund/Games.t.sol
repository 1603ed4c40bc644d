// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Campaign} from "groundswell/Campaign.sol";
import {ICrowdFund, Options, Phase, Terms} from "groundswell/ICrowdFund.sol";
import {IRewardLocker} from "groundswell/IRewardLocker.sol";
import {BlockingToken} from "../support/Tokens.sol";
import {ITestToken, deploy, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

uint256 constant HIDDEN_ID = type(uint256).max;

/// @notice Has CrowdFund's storage layout. It ends up with the given code, and a failed campaign that no list shows, in
/// which the forger has a pledge that no money backs.
contract Counterfeit {
    uint256 private count;
    mapping(uint256 id => Campaign) private campaigns;

    constructor(bytes memory code, address forger, uint56 steps) {
        campaigns[HIDDEN_ID].tally.goal = 1;
        campaigns[HIDDEN_ID].backings[forger].steps = steps;
        assembly {
            return(add(code, 32), mload(code))
        }
    }
}

/// @notice What people can do to each other on version 1, tried with the options of version 2. A test whose name says
/// "still" shows a game that works, and names the text in `messages.properties` that warns of it.
contract GamesTest is OptionsFixture {
    uint256 private constant LOAN = 1000 * GOAL;

    function test_borrowedMoneyCannotCloseAndClaimInOneStep() external {
        uint256 id = protected(threeStages());
        pledge(ALICE, id, 3e6);
        pledge(CREATOR, id, LOAN);
        closeEarly(id);
        expectWrongPhase(id, Phase.Open);
        claim(CREATOR, id);

        // The loan must go back in the same transaction, and the goal goes with it.
        unpledge(CREATOR, id, LOAN);
        passDeadline(id);
        assertPays(refund, ALICE, id, 3e6);
    }

    /// @dev `finePrint.earlyClose`
    function test_withStagesAloneBorrowedMoneyStillTakesTheFirstStage() external {
        Terms memory terms = plainTerms();
        terms.mayCloseEarly = true;
        uint256 id = launch(terms, threeStages());
        pledge(ALICE, id, 10e6);
        pledge(CREATOR, id, LOAN);
        closeEarly(id);
        claim(CREATOR, id);
        leaveAs(CREATOR, id);
        vm.assertEq(balance(CREATOR), WEALTH + 3e6);
        assertPays(leaveAs, ALICE, id, 7e6);
    }

    /// @dev `finePrint.selfPledge`
    function test_theCreatorsOwnMoneyInTheLastSecondStillMakesUpTheGoal() external {
        uint256 id = protected(threeStages());
        pledge(ALICE, id, 10e6);
        warpToDay(id, 0);
        pledge(CREATOR, id, GOAL - 10e6);
        expectError(ICrowdFund.WouldSinkGoal.selector, 10e6, 0);
        unpledge(ALICE, id, 10e6);
        passDeadline(id);
        claim(CREATOR, id);
        leaveAs(CREATOR, id);
        vm.assertEq(balance(CREATOR), WEALTH + 3e6);
        assertPays(leaveAs, ALICE, id, 7e6);
    }

    /// @dev `finePrint.reward`
    function test_theCreatorsOwnMoneyInTheLastSecondStillDilutesAReward() external {
        Options memory noStages;
        uint256 id = protected(noStages);
        IRewardLocker locker = IRewardLocker(deploy(vm.getCode("RewardLocker.sol:RewardLocker"), ""));
        vm.prank(CREATOR);
        ITestToken reward = ITestToken(locker.lockNew(address(fund), id, "Reef", "REEF", 1000));
        pledge(ALICE, id, GOAL);
        warpToDay(id, 0);
        pledge(CREATOR, id, 99 * GOAL);
        passDeadline(id);
        claim(CREATOR, id);
        vm.prank(ALICE);
        locker.collect(address(fund), id, ALICE);
        vm.assertEq(reward.balanceOf(ALICE), 10);
        vm.assertEq(balance(CREATOR), WEALTH + GOAL);
    }

    function test_aWithdrawalInTheLastSecondCannotSinkACampaign() external {
        uint256 id = protected(threeStages());
        pledge(ALICE, id, 95e6);
        pledge(BOB, id, 10e6);
        warpToDay(id, 0);
        expectError(ICrowdFund.WouldSinkGoal.selector, 10e6, 5e6);
        unpledge(BOB, id, 10e6);
        unpledge(BOB, id, 5e6);
        passDeadline(id);
        assertPhase(id, Phase.Claimable);
    }

    function test_aWithdrawalJustBeforeTheLastDayLeavesTimeToExtend() external {
        uint256 id = protected(threeStages());
        pledge(BOB, id, GOAL);
        vm.warp(summary(id).endAt - 24 hours);
        unpledge(BOB, id, GOAL);
        warpToDay(id, 0);
        vm.prank(CREATOR);
        fund.extend(id, fromNow(7 days));
    }

    function test_aBlockedCreatorCanGiveEverythingBackAtOnce() external {
        uint256 id = fundedWithTheCreatorBlocked();
        giveBack(id);
        assertPays(refund, ALICE, id, GOAL);
    }

    /// @dev `finePrint.stages`
    function test_aBlockedCreatorWhoDoesNothingStillFreezesTheOpenStagesFor180Days() external {
        uint256 id = fundedWithTheCreatorBlocked();
        assertPays(leaveAs, ALICE, id, 70e6);
        warpToDay(id, 180);
        vm.expectRevert(ICrowdFund.NothingToRefund.selector);
        refund(ALICE, id);
        vm.warp(fromNow(1));
        assertPays(refund, ALICE, id, 30e6);
    }

    /// @dev `unproven.note`
    function test_aCopyWithForgedStorageStillLooksGenuineAndCanBeDrained() external {
        bytes32 genuine = address(fund).codehash;
        fund = ICrowdFund(address(new Counterfeit(address(fund).code, BOB, 10_000)));
        vm.assertEq(address(fund).codehash, genuine);
        vm.assertEq(fund.count(), 0);
        approve(ALICE, GOAL);

        uint256 id = protected(threeStages());
        pledge(ALICE, id, GOAL);
        assertPays(refund, BOB, HIDDEN_ID, GOAL);
        vm.assertEq(summary(id).pledged, GOAL);
        vm.assertEq(held(), 0);
    }

    /// @dev With a fair finish, and it may close early.
    function protected(Options memory options) private returns (uint256) {
        Terms memory terms = plainTerms();
        terms.mayCloseEarly = true;
        options.fairFinish = true;
        return launch(terms, options);
    }

    function closeEarly(uint256 id) private {
        vm.prank(CREATOR);
        fund.closeEarly(id);
    }

    function fundedWithTheCreatorBlocked() private returns (uint256 id) {
        open(address(new BlockingToken()));
        id = protected(threeStages());
        pledge(ALICE, id, GOAL);
        passDeadline(id);
        BlockingToken(asset).blockAddress(CREATOR);
        vm.expectRevert(BlockingToken.Blocked.selector);
        claim(CREATOR, id);
    }
}
