// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {vm} from "../support/Vm.sol";

uint256 constant BACKERS = 4;

/// @notice A campaign as a table with one share for each backer and stage, each of which is paid out once.
/// Without stages it has one of 100% at the end. It shares no method with the contract, which keeps only totals.
struct Model {
    uint256 step;
    uint256[] percents;
    uint256[] delays;
    /// In steps.
    uint256[BACKERS] pledges;
    bool[BACKERS] left;
    bool[6][BACKERS] settled;
    /// Zero while the campaign runs.
    uint256 endedAt;
    /// It failed, was called off or was given back.
    bool returned;
    uint256 paid;
    uint256 payments;
}

/// @notice Who can take a share now, and how.
enum Way {
    None,
    Leaving,
    Claim,
    Refund
}

using ShareModel for Model global;

library ShareModel {
    /// @dev In place of a backer.
    uint256 internal constant EVERYONE = BACKERS;

    function pledged(Model storage model) internal view returns (uint256 amount) {
        for (uint256 who; who < BACKERS; ++who) {
            amount += model.pledges[who] * model.step;
        }
    }

    /// @return In hundredths of a step.
    function partsOf(Model storage model, uint256 who, Way way) internal view returns (uint256) {
        return sum(model, who, way, false);
    }

    /// @dev Rounded down, but the last payment takes all that is left.
    function worth(Model storage model, uint256 parts) internal view returns (uint256) {
        if (parts == 0) return 0;
        bool last = parts == sum(model, EVERYONE, Way.None, true);
        return last ? pledged(model) - model.paid : Math.mulDiv(parts, model.step, 100);
    }

    /// @dev What is not paid out yet, without any dust.
    function owed(Model storage model) internal view returns (uint256) {
        return Math.mulDiv(sum(model, EVERYONE, Way.None, true), model.step, 100);
    }

    function settle(Model storage model, uint256 who, Way way) internal returns (uint256 amount) {
        uint256 parts = partsOf(model, who, way);
        amount = worth(model, parts);
        uint256 dust = amount - Math.mulDiv(parts, model.step, 100);
        vm.assertLe(dust, model.step % 100 == 0 ? 0 : model.payments, "dust is at most a unit for each earlier payment");

        for (uint256 stage; stage < model.percents.length; ++stage) {
            if (wayOf(model, stage) != way) continue;
            for (uint256 i; i < BACKERS; ++i) {
                if (who == i || who == EVERYONE) model.settled[i][stage] = true;
            }
        }
        if (way == Way.Leaving) model.left[who] = true;
        model.paid += amount;
        ++model.payments;
    }

    function wayOf(Model storage model, uint256 stage) private view returns (Way) {
        if (model.endedAt == 0) return Way.None;
        uint256 opensAt = model.endedAt + model.delays[stage];
        if (model.returned || block.timestamp > opensAt + 180 days) return Way.Refund;
        return block.timestamp < opensAt ? Way.Leaving : Way.Claim;
    }

    function sum(Model storage model, uint256 who, Way way, bool anyWay) private view returns (uint256 parts) {
        (uint256 from, uint256 to) = who == EVERYONE ? (0, BACKERS) : (who, who + 1);
        for (uint256 stage; stage < model.percents.length; ++stage) {
            if (!anyWay && wayOf(model, stage) != way) continue;
            for (uint256 i = from; i < to; ++i) {
                if (!model.settled[i][stage]) parts += model.pledges[i] * model.percents[stage];
            }
        }
    }
}
