// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Options, Stage, Terms} from "groundswell/ICrowdFund.sol";
import {CampaignKey, IRewardLocker, Reward} from "groundswell/IRewardLocker.sol";
import {ITestToken, version1, deploy, deployTestToken, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";

/// @notice A locker, a fund, and a creator with tokens to give. Its actions use the fund's classic functions only.
abstract contract RewardFixture {
    uint256 internal constant GOAL = 90e6;
    uint256 internal constant PRIZE = 1000;
    uint256 internal constant WEALTH = 1_000_000e6;
    address internal constant ALICE = address(0xA11CE);
    address internal constant BOB = address(0xB0B);
    address internal constant CAROL = address(0xCA201);
    address internal constant CREATOR = address(0xC0DE);

    IRewardLocker internal locker;
    ICrowdFund internal fund;
    ITestToken internal prize;

    function setUp() public virtual {
        vm.warp(1_800_000_000);
        locker = IRewardLocker(deploy(vm.getCode("RewardLocker.sol:RewardLocker"), ""));
        usePrize(address(deployTestToken()));
        ITestToken money = deployTestToken();
        fund = newFund(address(money));
        for (uint256 i; i < 3; ++i) {
            money.faucet(backer(i), WEALTH);
            vm.prank(backer(i));
            money.approve(address(fund), type(uint256).max);
        }
    }

    function newFund(address money) internal virtual returns (ICrowdFund) {
        return ICrowdFund(deploy(vm.getCode("CrowdFund.sol:CrowdFund"), abi.encode(money, 1)));
    }

    function newVersion1Fund(address money) internal returns (ICrowdFund) {
        return ICrowdFund(deploy(version1("CrowdFund"), abi.encode(money, 1)));
    }

    function newClassicFund(address money) internal returns (ICrowdFund) {
        bytes memory code;
        try vm.readFile("../shared/classic/CrowdFund.json") returns (string memory json) {
            code = vm.parseJsonBytes(json, ".bytecode");
        } catch {
            vm.assertFalse(vm.envOr("SHARED_REQUIRED", false), "Cannot read the classic contract");
            vm.skip(true, "Cannot read the classic contract");
        }
        return ICrowdFund(deploy(code, abi.encode(money)));
    }

    function usePrize(address token) internal {
        prize = ITestToken(token);
        prize.faucet(CREATOR, WEALTH);
        vm.prank(CREATOR);
        prize.approve(address(locker), type(uint256).max);
    }

    function backer(uint256 index) internal pure returns (address) {
        return [ALICE, BOB, CAROL][index % 3];
    }

    function plainTerms() internal view returns (Terms memory terms) {
        (terms.goal, terms.endAt) = (GOAL, fromNow(30 days));
    }

    /// @dev Half at once and half after 200 days, by when the first half has lapsed.
    function twoStages() internal pure returns (Options memory options) {
        options.stages = new Stage[](2);
        options.stages[0].percent = 50;
        (options.stages[1].percent, options.stages[1].delay) = (50, 200 days);
    }

    // Actions

    /// @dev It ends in 30 days.
    function launch(uint256 goal, uint256 delay) internal returns (uint256) {
        vm.prank(CREATOR);
        fund.launch(goal, fromNow(delay), fromNow(30 days));
        return fund.count();
    }

    function lock(uint256 id, uint256 amount) internal {
        vm.prank(CREATOR);
        locker.lock(address(fund), id, address(prize), amount);
    }

    /// @dev Open, with `PRIZE` locked, and Alice and Bob in it at two to one.
    function rewarded(uint256 pledged) internal returns (uint256 id) {
        id = launch(GOAL, 0);
        lock(id, PRIZE);
        pledge(ALICE, id, pledged * 2 / 3);
        pledge(BOB, id, pledged / 3);
    }

    function pledge(address who, uint256 id, uint256 amount) internal {
        vm.prank(who);
        fund.pledge(id, amount);
    }

    function claim(uint256 id) internal {
        vm.prank(CREATOR);
        fund.claim(id);
    }

    function endAndClaim(uint256 id) internal {
        vm.warp(endOf(id) + 1);
        claim(id);
    }

    function collect(address who, uint256 id) internal {
        vm.prank(who);
        locker.collect(address(fund), id, who);
    }

    function takeBack(uint256 id) internal {
        vm.prank(CREATOR);
        locker.takeBack(address(fund), id, CREATOR);
    }

    // Readings

    function endOf(uint256 id) internal view returns (uint256 endAt) {
        (,,,, endAt,) = fund.campaigns(id);
    }

    function seenBy(address viewer, uint256 id) internal view returns (Reward memory, bool collected) {
        CampaignKey[] memory keys = new CampaignKey[](1);
        keys[0] = CampaignKey({fund: address(fund), id: id});
        (Reward[] memory found, bool[] memory flags) = locker.rewards(keys, viewer);
        return (found[0], flags[0]);
    }

    function rewardOf(uint256 id) internal view returns (Reward memory reward) {
        (reward,) = seenBy(address(0), id);
    }

    function held() internal view returns (uint256) {
        return prize.balanceOf(address(locker));
    }

    // Expectations

    function assertStaysLocked(uint256 id) internal {
        vm.expectRevert(IRewardLocker.NotEarned.selector);
        collect(ALICE, id);
        vm.expectRevert(IRewardLocker.NotReturnable.selector);
        takeBack(id);
    }

    function assertGoesToBackers(uint256 id) internal {
        vm.expectRevert(IRewardLocker.NotReturnable.selector);
        takeBack(id);
        vm.expectRevert();
        vm.prank(ALICE);
        fund.refund(id);
        collect(ALICE, id);
        collect(BOB, id);
        vm.assertEq(prize.balanceOf(ALICE), 666);
        vm.assertEq(prize.balanceOf(BOB), 334);
    }

    function assertGoesBack(uint256 id) internal {
        vm.expectRevert(IRewardLocker.NotEarned.selector);
        collect(ALICE, id);
        takeBack(id);
        vm.assertEq(prize.balanceOf(CREATOR), WEALTH);
        vm.expectRevert();
        claim(id);
    }
}
