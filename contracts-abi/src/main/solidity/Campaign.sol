// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Outcome, Phase, Summary} from "./ICrowdFund.sol";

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
    string title;
}

struct Campaign {
    Tally tally;
    Origin origin;
    Extras extras;
    mapping(address backer => uint256 steps) pledges;
}

using Campaigns for Campaign global;

/// @title What follows from a stored campaign and the clock
library Campaigns {
    uint256 private constant CLAIM_WINDOW = 180 days;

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
        return block.timestamp <= tally.endAt + CLAIM_WINDOW ? Phase.Claimable : Phase.Unclaimed;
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
        summary.mine = campaign.pledges[viewer] * step;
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
