// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IRewardLocker, Reward} from "groundswell/IRewardLocker.sol";
import {ITestToken, between, draw, textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RewardFixture} from "./RewardFixture.sol";

contract RewardActionsTest is RewardFixture {
    function test_lockTakesTheTokensAndRecordsThem() external {
        uint256 id = launch(GOAL, 0);
        vm.warp(endOf(id));
        vm.expectEmit(address(locker));
        emit IRewardLocker.Locked(address(fund), id, address(prize), PRIZE);
        lock(id, PRIZE);
        vm.assertEq(held(), PRIZE);
        vm.assertEq(abi.encode(rewardOf(id)), abi.encode(prize, false, false, CREATOR, PRIZE, PRIZE, 0));
    }

    function test_lockRefusals() external {
        vm.expectRevert(IRewardLocker.NotCreator.selector);
        lock(1, PRIZE);
        uint256 id = launch(GOAL, 0);
        vm.expectRevert(IRewardLocker.NotCreator.selector);
        locker.lock(address(fund), id, address(prize), PRIZE);
        vm.expectRevert(IRewardLocker.ZeroAmount.selector);
        lock(id, 0);
        vm.expectRevert(abi.encodeWithSelector(IRewardLocker.NotAToken.selector, address(0)));
        vm.prank(CREATOR);
        locker.lock(address(fund), id, address(0), PRIZE);
        lock(id, PRIZE);
        vm.expectRevert(IRewardLocker.AlreadyRewarded.selector);
        lock(id, PRIZE);
        vm.expectRevert(IRewardLocker.AlreadyRewarded.selector);
        lockNew(id, "Reef", "REEF", 1);

        id = launch(GOAL, 0);
        vm.warp(endOf(id) + 1);
        vm.expectRevert(IRewardLocker.CampaignOver.selector);
        lock(id, PRIZE);
    }

    function test_lockNewLocksTheWholeSupplyOfANewToken() external {
        uint256 id = launch(GOAL, 0);
        vm.expectRevert(abi.encodeWithSelector(IRewardLocker.TooLong.selector, 65, 64));
        lockNew(id, textOf(65), "REEF", PRIZE);
        vm.expectRevert(abi.encodeWithSelector(IRewardLocker.TooLong.selector, 17, 16));
        lockNew(id, textOf(64), textOf(17), PRIZE);

        prize = lockNew(id, "Reef", "REEF", PRIZE);
        vm.assertEq(abi.encode(prize.name(), prize.symbol(), prize.decimals()), abi.encode("Reef", "REEF", 6));
        vm.assertEq(prize.totalSupply(), PRIZE);
        vm.assertEq(held(), PRIZE);
        vm.assertEq(abi.encode(rewardOf(id)), abi.encode(prize, true, false, CREATOR, PRIZE, PRIZE, 0));
        ITestToken twin = lockNew(launch(GOAL, 0), "Reef", "REEF", PRIZE);
        vm.assertTrue(address(twin) != address(prize), "the same terms make another token");
    }

    function test_aBackerCollectsOnceToAnyAddress() external {
        uint256 id = rewarded(GOAL);
        endAndClaim(id);
        vm.expectEmit(address(locker));
        emit IRewardLocker.Collected(address(fund), id, BOB, CAROL, 333);
        vm.prank(BOB);
        locker.collect(address(fund), id, CAROL);
        vm.assertEq(prize.balanceOf(CAROL), 333);
        (Reward memory reward, bool collected) = seenBy(BOB, id);
        vm.assertEq(abi.encode(reward.left, reward.served, collected), abi.encode(667, GOAL / 3, true));
        vm.expectRevert(IRewardLocker.AlreadyCollected.selector);
        collect(BOB, id);
    }

    function test_onlyTheCreatorTakesBackAndOnlyOnce() external {
        uint256 id = rewarded(3);
        vm.warp(endOf(id) + 1);
        vm.expectRevert(IRewardLocker.NotCreator.selector);
        locker.takeBack(address(fund), id, CREATOR);
        vm.expectEmit(address(locker));
        emit IRewardLocker.TakenBack(address(fund), id, CAROL, PRIZE);
        vm.prank(CREATOR);
        locker.takeBack(address(fund), id, CAROL);
        vm.assertEq(prize.balanceOf(CAROL), PRIZE);
        vm.expectRevert(IRewardLocker.AlreadyTakenBack.selector);
        takeBack(id);
    }

    function test_paymentsNeedARewardAndARecipientThatCanUseIt() external {
        vm.expectRevert(IRewardLocker.NoReward.selector);
        collect(ALICE, 1);
        vm.expectRevert(IRewardLocker.NoReward.selector);
        takeBack(1);
        uint256 id = rewarded(GOAL);
        address[4] memory lost = [address(0), address(locker), address(prize), address(fund)];
        for (uint256 i; i < lost.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(IRewardLocker.BadRecipient.selector, lost[i]));
            locker.collect(address(fund), id, lost[i]);
            vm.expectRevert(abi.encodeWithSelector(IRewardLocker.BadRecipient.selector, lost[i]));
            locker.takeBack(address(fund), id, lost[i]);
        }
    }

    function testFuzz_sharesAreProportionalAndLeaveNothing(uint256 seed, uint8 bits) external {
        uint256 supply = between(seed, 1, type(uint256).max >> bits);
        uint256 id = launch(1, 0);
        prize = lockNew(id, "Reef", "REEF", supply);
        uint256 total;
        for (uint256 i; i < 3; ++i) {
            uint256 amount = between(draw(seed, i), 1, WEALTH);
            pledge(backer(i), id, amount);
            total += amount;
        }
        endAndClaim(id);
        for (uint256 i; i < 3; ++i) {
            uint256 mine = fund.pledgedAmount(id, backer(i));
            // Split in two so that the product fits a word; it is still the exact quotient.
            // forge-lint: disable-next-line(divide-before-multiply)
            uint256 roundedDown = supply / total * mine + supply % total * mine / total;
            collect(backer(i), id);
            vm.assertLe(prize.balanceOf(backer(i)) - roundedDown, i < 2 ? 0 : 2, "only the last gets the dust");
        }
        vm.assertEq(held(), 0);
    }

    function lockNew(uint256 id, string memory name, string memory symbol, uint256 supply)
        private
        returns (ITestToken)
    {
        vm.prank(CREATOR);
        return ITestToken(locker.lockNew(address(fund), id, name, symbol, supply));
    }
}
