// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase, Tier, TierState} from "groundswell/ICrowdFund.sol";
import {Quant} from "groundswell/Quant.sol";
import {textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract AddTierTest is OptionsFixture {
    function test_addsATierAfterTheOthers() external {
        uint256 id = launch();
        addCheapTier(id);
        vm.expectEmit(address(fund));
        emit ICrowdFund.AddTier(id, 2);
        addTier(id, Tier({price: 25e6, stock: 3, expectedAt: 1_900_000_000, title: "A mug", description: "Blue"}));
        TierState memory expected = TierState({
            priceSteps: 2500, stock: 3, taken: 0, expectedAt: 1_900_000_000, title: "A mug", description: "Blue"
        });
        vm.assertEq(abi.encode(details(id).tiers[1]), abi.encode(expected));
        vm.assertEq(details(id).tiers[0].priceSteps, 1);
    }

    function test_worksUntilTheEnd() external {
        assertWorksIn(only(Phase.Upcoming) | only(Phase.Open), addCheapTier);
    }

    function test_isForTheCreatorOnly() external {
        uint256 id = launch();
        vm.expectRevert(ICrowdFund.NotCreator.selector);
        fund.addTier(id, tierOf(STEP, 0));
    }

    function test_takesSixteenAndNoMore() external {
        uint256 id = launch();
        for (uint256 i; i < 16; ++i) {
            addCheapTier(id);
        }
        vm.expectRevert(ICrowdFund.TooManyTiers.selector);
        addCheapTier(id);
    }

    function test_takesTextUpToTheLimitsAndNoMore() external {
        uint256 id = launch();
        Tier memory tier = tierOf(STEP, 0);
        (tier.title, tier.description) = (textOf(64), textOf(320));
        addTier(id, tier);
        tier.description = textOf(321);
        expectError(ICrowdFund.TooLong.selector, 321, 320);
        addTier(id, tier);
        (tier.title, tier.description) = (textOf(65), "");
        expectError(ICrowdFund.TooLong.selector, 65, 64);
        addTier(id, tier);
    }

    function test_thePriceIsOneThatCanBePledged() external {
        uint256 id = launch();
        assertRefusesInexactAmounts(id, addTierAt);
        expectError(Quant.Overflow.selector, MAX_AMOUNT + STEP, MAX_AMOUNT);
        addTierAt(id, MAX_AMOUNT + STEP);
    }

    function addCheapTier(uint256 id) private {
        addTierAt(id, STEP);
    }

    function addTierAt(uint256 id, uint256 price) private {
        addTier(id, tierOf(price, 0));
    }
}
