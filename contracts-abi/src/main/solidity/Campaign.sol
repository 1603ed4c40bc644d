// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Outcome, Payouts, Phase, StageState, Summary, TierState} from "./ICrowdFund.sol";

/// @dev All that a pledge reads and writes, in one slot. `goal` and `pledged` count steps.
struct Tally {
    uint56 goal;
    uint56 pledged;
    uint32 backers;
    uint32 startAt;
    uint32 endAt;
    uint40 lastBlock;
    Outcome outcome;
}

/// @dev Fixed at launch, in one slot.
struct Origin {
    address creator;
    uint32 launchedAt;
    uint40 launchBlock;
    bool keepWhatYouRaise;
    bool mayCloseEarly;
}

/// @dev Left empty by a plain `launch`.
struct Extras {
    address beneficiary;
    uint40 lastUpdateBlock;
    uint40 lastRevisionBlock;
    bool fairFinish;
    bool staged;
    string title;
}

/// @dev A `Stake`, in one slot.
struct Backing {
    uint56 steps;
    uint8 tier;
    uint8 leftBefore;
    uint8 refundedStages;
}

struct Campaign {
    Tally tally;
    Origin origin;
    Extras extras;
    mapping(address backer => Backing) backings;
    StageState[] stages;
    TierState[] tiers;
    Payouts payouts;
}

uint256 constant CLAIM_WINDOW = 180 days;

using Campaigns for Campaign global;

/// @title What follows from a stored campaign and the clock
library Campaigns {
    function phase(Campaign storage campaign) internal view returns (Phase) {
        Tally storage tally = campaign.tally;
        Outcome outcome = tally.outcome;
        if (outcome == Outcome.Undecided) {
            if (block.timestamp < tally.startAt) return Phase.Upcoming;
            if (block.timestamp <= tally.endAt) return Phase.Open;
            bool earned = tally.pledged >= tally.goal || (tally.pledged != 0 && campaign.origin.keepWhatYouRaise);
            if (!earned) return Phase.Failed;
        } else if (outcome == Outcome.Cancelled) {
            return Phase.Cancelled;
        } else if (outcome == Outcome.CalledOff) {
            return Phase.CalledOff;
        } else if (outcome == Outcome.Claimed) {
            return Phase.Claimed;
        }
        return block.timestamp <= lastOpening(campaign) + CLAIM_WINDOW ? Phase.Claimable : Phase.Unclaimed;
    }

    /// @dev When the last of the money can be claimed.
    function lastOpening(Campaign storage campaign) internal view returns (uint256 time) {
        time = campaign.tally.endAt;
        if (campaign.extras.staged) time += campaign.stages[campaign.stages.length - 1].delay;
    }

    /// @dev In steps.
    function pledgeOf(Campaign storage campaign, address backer) internal view returns (uint256) {
        Backing storage backing = campaign.backings[backer];
        return backing.leftBefore == 0 ? backing.steps : 0;
    }

    function beneficiary(Campaign storage campaign) internal view returns (address) {
        address named = campaign.extras.beneficiary;
        return named == address(0) ? campaign.origin.creator : named;
    }

    function summarise(Campaign storage campaign, uint256 id, address viewer, uint256 step)
        internal
        view
        returns (Summary memory summary)
    {
        Tally storage tally = campaign.tally;
        Origin storage origin = campaign.origin;
        summary.id = id;
        summary.creator = origin.creator;
        summary.beneficiary = beneficiary(campaign);
        summary.goal = tally.goal * step;
        summary.pledged = tally.pledged * step;
        summary.mine = pledgeOf(campaign, viewer) * step;
        summary.backers = tally.backers;
        summary.launchedAt = origin.launchedAt;
        summary.startAt = tally.startAt;
        summary.endAt = tally.endAt;
        summary.keepWhatYouRaise = origin.keepWhatYouRaise;
        summary.mayCloseEarly = origin.mayCloseEarly;
        summary.outcome = tally.outcome;
        summary.phase = phase(campaign);
        summary.launchBlock = origin.launchBlock;
        summary.lastBlock = tally.lastBlock;
        summary.lastUpdateBlock = campaign.extras.lastUpdateBlock;
        summary.title = campaign.extras.title;
    }
}
