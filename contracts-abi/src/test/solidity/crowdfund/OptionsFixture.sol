// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Details, Options, Stage, Stake, Terms, Tier} from "groundswell/ICrowdFund.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

/// @notice Short ways to the stages, the tiers and the fair finish of version 2.
abstract contract OptionsFixture is Fixture {
    /// @dev Has no money and no approval.
    address internal constant CAROL = address(0xCA201);

    // Options

    function stageOf(uint8 percent, uint32 delay) internal pure returns (Stage memory) {
        return Stage({percent: percent, delay: delay, commitment: ""});
    }

    /// @dev 30% at once, 30% after 30 days and 40% after 60.
    function threeStages() internal pure returns (Options memory options) {
        options.stages = new Stage[](3);
        options.stages[0] = stageOf(30, 0);
        options.stages[1] = stageOf(30, 30 days);
        options.stages[2] = stageOf(40, 60 days);
    }

    function tierOf(uint256 price, uint32 stock) internal pure returns (Tier memory tier) {
        (tier.price, tier.stock) = (price, stock);
    }

    function listOf(address first, address second) internal pure returns (address[] memory list) {
        list = new address[](2);
        (list[0], list[1]) = (first, second);
    }

    // Actions

    function launch(Terms memory terms, Options memory options) internal returns (uint256) {
        vm.prank(CREATOR);
        return fund.launchWithOptions(terms, options);
    }

    /// @dev Open, with three stages. Alice pledged 60 and Bob 40.
    function staged() internal returns (uint256 id) {
        id = launch(plainTerms(), threeStages());
        pledge(ALICE, id, 60e6);
        pledge(BOB, id, 40e6);
    }

    function stagedAndFunded() internal returns (uint256 id) {
        id = staged();
        passDeadline(id);
    }

    function addTier(uint256 id, Tier memory tier) internal {
        vm.prank(CREATOR);
        fund.addTier(id, tier);
    }

    function pledgeTier(address backer, uint256 id, uint256 amount, uint256 tier) internal {
        vm.prank(backer);
        fund.pledgeTier{value: valueFor(amount)}(id, amount, tier, "", "");
    }

    function chooseTier(address backer, uint256 id, uint256 tier) internal {
        vm.prank(backer);
        fund.chooseTier(id, tier);
    }

    function leaveAs(address backer, uint256 id) internal {
        vm.prank(backer);
        fund.leaveTo(id, backer, 0);
    }

    function giveBack(uint256 id) internal {
        vm.prank(CREATOR);
        fund.giveBack(id);
    }

    /// @dev Days count from the deadline.
    function warpToDay(uint256 id, uint256 day) internal {
        vm.warp(summary(id).endAt + day * 1 days);
    }

    // Readings

    function details(uint256 id) internal view returns (Details memory) {
        (,, Details[] memory found) = fund.detailedPage(id, 1, address(0));
        return found[0];
    }

    function stake(uint256 id, address backer) internal view returns (Stake memory) {
        return fund.stakes(id, listOf(backer, backer))[0];
    }

    // Expectations

    /// @dev Makes the call as `account`, whose balance must rise by `amount`.
    function assertPays(function(address, uint256) internal action, address account, uint256 id, uint256 amount)
        internal
    {
        uint256 before = balance(account);
        action(account, id);
        vm.assertEq(balance(account) - before, amount, "paid");
    }
}
