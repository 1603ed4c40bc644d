// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Backing, Campaign} from "./Campaign.sol";
import {ICrowdFund, Tier, TierState} from "./ICrowdFund.sol";

/// @title A campaign's tiers, and who holds a place in them
library Tiers {
    uint256 private constant MAX_TIERS = 16;
    uint256 private constant MAX_TITLE = 64;
    uint256 private constant MAX_DESCRIPTION = 320;

    function add(Campaign storage campaign, uint256 id, Tier calldata tier, uint56 priceSteps) internal {
        (string calldata title, string calldata description) = (tier.title, tier.description);
        if (campaign.tiers.length == MAX_TIERS) revert ICrowdFund.TooManyTiers();
        if (bytes(title).length > MAX_TITLE) revert ICrowdFund.TooLong(bytes(title).length, MAX_TITLE);
        if (bytes(description).length > MAX_DESCRIPTION) {
            revert ICrowdFund.TooLong(bytes(description).length, MAX_DESCRIPTION);
        }
        TierState storage stored = campaign.tiers.push();
        (stored.priceSteps, stored.stock, stored.expectedAt) = (priceSteps, tier.stock, tier.expectedAt);
        stored.title = title;
        stored.description = description;
        emit ICrowdFund.AddTier(id, campaign.tiers.length);
    }

    /// @param number Zero for none.
    function assign(Campaign storage campaign, uint256 id, address backer, uint256 number, uint256 step) internal {
        Backing storage backing = campaign.backings[backer];
        uint256 held = backing.tier;
        if (number == held) return;
        if (number > campaign.tiers.length) revert ICrowdFund.NoSuchTier(number);
        if (number != 0) {
            TierState storage tier = campaign.tiers[number - 1];
            if (backing.steps < tier.priceSteps) {
                revert ICrowdFund.BelowTier(backing.steps * step, tier.priceSteps * step);
            }
            if (tier.stock != 0 && tier.taken == tier.stock) revert ICrowdFund.SoldOut(number);
            ++tier.taken;
        }
        if (held != 0) --campaign.tiers[held - 1].taken;
        // There are at most 16.
        // forge-lint: disable-next-line(unsafe-typecast)
        backing.tier = uint8(number);
        emit ICrowdFund.ChooseTier(id, backer, number);
    }

    /// @dev Frees the backer's place if what stays pledged no longer covers it.
    function recheck(Campaign storage campaign, uint256 id, address backer, uint256 keptSteps) internal {
        uint256 held = campaign.backings[backer].tier;
        if (held != 0 && keptSteps < campaign.tiers[held - 1].priceSteps) assign(campaign, id, backer, 0, 0);
    }
}
