// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Quant} from "groundswell/Quant.sol";
import {ITestToken, deployTestToken, holdings} from "./Tools.sol";
import {vm} from "./Vm.sol";

/// @notice What the tests of campaigns and of rounds share: an asset, and people who pay it to one contract.
abstract contract FundFixture {
    uint256 internal constant STEP = 10_000;
    uint256 internal constant MAX_AMOUNT = type(uint56).max * STEP;
    uint256 internal constant WEALTH = 1_000_000e6;
    uint256 internal constant ALICE_KEY = 0xA11CE;
    address internal constant ALICE = 0xe05fcC23807536bEe418f142D19fa0d21BB0cfF7;
    address internal constant BOB = address(0xB0B);
    address internal constant CHARITY = address(0xCAFE);

    /// @dev Zero for ETH.
    address internal asset;

    function setUp() public virtual {
        vm.warp(1_800_000_000);
        vm.roll(1000);
        open(newAsset());
    }

    /// @dev Deploys the contract for this asset, and endows its people.
    function open(address asset_) internal virtual;

    function fundAddress() internal view virtual returns (address);

    function newAsset() internal virtual returns (address) {
        return address(deployTestToken());
    }

    function endow(address person) internal {
        vm.deal(person, WEALTH);
        if (asset == address(0)) return;
        ITestToken(asset).faucet(person, WEALTH);
        approve(person, type(uint256).max);
    }

    function approve(address person, uint256 amount) internal {
        vm.prank(person);
        ITestToken(asset).approve(fundAddress(), amount);
    }

    function valueFor(uint256 amount) internal view returns (uint256) {
        return asset == address(0) ? amount : 0;
    }

    function balance(address account) internal view returns (uint256) {
        return holdings(asset, account);
    }

    function held() internal view returns (uint256) {
        return balance(fundAddress());
    }

    function expectError(bytes4 selector, uint256 first, uint256 second) internal {
        vm.expectRevert(abi.encodeWithSelector(selector, first, second));
    }

    function expectError(bytes4 selector, address account) internal {
        vm.expectRevert(abi.encodeWithSelector(selector, account));
    }

    function assertRefusesInexactAmounts(uint256 id, function(uint256, uint256) internal action) internal {
        vm.expectRevert(abi.encodeWithSignature("ZeroAmount()"));
        action(id, 0);
        expectError(Quant.BelowMinStep.selector, STEP - 1, STEP);
        action(id, STEP - 1);
        expectError(Quant.NotAligned.selector, STEP + 1, STEP);
        action(id, STEP + 1);
    }
}
