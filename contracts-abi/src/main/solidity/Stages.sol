// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Backing, Campaign, CLAIM_WINDOW} from "./Campaign.sol";
import {ICrowdFund, Outcome, Payouts, Phase, Stage, StageState} from "./ICrowdFund.sol";

/// @title Who is owed what in a funded campaign with stages
/// @dev Shares are counted in parts: a pledge in steps times a percentage, which is exact. Each part is settled once,
/// by a claim, a refund or a leaving. All of a campaign's parts fit 63 bits.
library Stages {
    uint256 private constant MAX_STAGES = 6;
    uint256 private constant MAX_DELAY = 730 days;
    uint256 private constant MAX_COMMITMENT = 200;

    function schedule(Campaign storage campaign, Stage[] calldata stages) internal {
        uint256 sum;
        uint256 earliest;
        for (uint256 i; i < stages.length; ++i) {
            Stage calldata stage = stages[i];
            (uint8 percent, uint32 delay, string calldata commitment) = (stage.percent, stage.delay, stage.commitment);
            if (percent == 0 || delay < earliest || delay > MAX_DELAY) revert ICrowdFund.BadSchedule();
            if (bytes(commitment).length > MAX_COMMITMENT) {
                revert ICrowdFund.TooLong(bytes(commitment).length, MAX_COMMITMENT);
            }
            StageState storage stored = campaign.stages.push();
            (stored.percent, stored.delay) = (percent, delay);
            stored.commitment = commitment;
            sum += percent;
            earliest = uint256(delay) + 1;
        }
        if (sum != 100 || stages.length > MAX_STAGES) revert ICrowdFund.BadSchedule();
        campaign.extras.staged = true;
    }

    /// @dev Whether the campaign was funded and has stages. Nothing below applies to any other.
    function paysByStage(Campaign storage campaign, Phase phase) internal view returns (bool) {
        if (phase == Phase.CalledOff) return campaign.extras.staged && campaign.payouts.givenBack;
        return
            (phase == Phase.Claimable || phase == Phase.Claimed || phase == Phase.Unclaimed) && campaign.extras.staged;
    }

    /// @dev Marks the open stages as claimed.
    /// @return parts The creator's.
    /// @return last The number of the last stage among them.
    function claimOpen(Campaign storage campaign) internal returns (uint256 parts, uint256 last) {
        uint256 staying = campaign.tally.pledged;
        for (uint256 i; i < campaign.stages.length; ++i) {
            StageState storage stage = campaign.stages[i];
            staying -= stage.leftSteps;
            if (!stage.claimed && _isOpen(campaign, stage) && !_isReturned(campaign, stage)) {
                stage.claimed = true;
                parts += staying * stage.percent;
                last = i + 1;
            }
        }
    }

    /// @return parts What the backer takes by leaving now.
    /// @return next The number of the first stage that has yet to open.
    function unopened(Campaign storage campaign, Backing storage backing)
        internal
        view
        returns (uint256 parts, uint8 next)
    {
        if (backing.leftBefore != 0) return (0, 0);
        for (uint8 number = uint8(campaign.stages.length); number != 0; --number) {
            StageState storage stage = campaign.stages[number - 1];
            if (_isOpen(campaign, stage)) break;
            parts += uint256(backing.steps) * stage.percent;
            next = number;
        }
    }

    /// @return parts What the backer can be refunded now.
    /// @return stages Their `refundedStages` after that.
    /// @return kept The parts that stay pledged after that.
    function returned(Campaign storage campaign, Backing storage backing)
        internal
        view
        returns (uint256 parts, uint8 stages, uint256 kept)
    {
        stages = backing.refundedStages;
        uint256 joined = backing.leftBefore == 0 ? campaign.stages.length : backing.leftBefore - 1;
        uint8 bit = 1;
        for (uint256 i; i < joined; ++i) {
            StageState storage stage = campaign.stages[i];
            uint256 share = uint256(backing.steps) * stage.percent;
            if (!_isReturned(campaign, stage)) {
                kept += share;
            } else if (stages & bit == 0) {
                stages |= bit;
                parts += share;
            }
            bit <<= 1;
        }
    }

    /// @return left The pledges of those who left, in steps.
    function totals(Campaign storage campaign) internal view returns (uint256 left, bool anyClaimed) {
        for (uint256 i; i < campaign.stages.length; ++i) {
            StageState storage stage = campaign.stages[i];
            left += stage.leftSteps;
            if (stage.claimed) anyClaimed = true;
        }
    }

    /// @dev In base units, rounded down. The last parts of all are worth all that is left.
    function worth(Campaign storage campaign, uint256 parts, uint256 step) internal view returns (uint256) {
        uint256 pledged = campaign.tally.pledged;
        Payouts storage payouts = campaign.payouts;
        if (payouts.settled + parts == pledged * 100) return pledged * step - payouts.paid;
        // Exact, and in two halves so that the largest step cannot overflow.
        // forge-lint: disable-next-line(divide-before-multiply)
        return parts * (step / 100) + parts * (step % 100) / 100;
    }

    function settle(Campaign storage campaign, uint256 parts, uint256 step) internal returns (uint256 amount) {
        amount = worth(campaign, parts, step);
        // forge-lint: disable-next-line(unsafe-typecast)
        campaign.payouts.settled += uint64(parts);
        campaign.payouts.paid += amount;
    }

    function _isOpen(Campaign storage campaign, StageState storage stage) private view returns (bool) {
        return block.timestamp >= uint256(campaign.tally.endAt) + stage.delay;
    }

    /// @dev Whether it belongs to its backers again.
    function _isReturned(Campaign storage campaign, StageState storage stage) private view returns (bool) {
        if (stage.claimed) return false;
        return campaign.tally.outcome == Outcome.CalledOff
            || block.timestamp > uint256(campaign.tally.endAt) + stage.delay + CLAIM_WINDOW;
    }
}
