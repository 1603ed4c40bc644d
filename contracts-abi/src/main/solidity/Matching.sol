// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Formula} from "./IQuadraticFund.sol";

/// @dev The result of a round, from which each project's match follows by its weight alone. In grains.
struct Split {
    uint256 cap;
    /// What the projects under the cap share.
    uint256 budget;
    /// The sum of their weights.
    uint256 weight;
}

/// @title The maths of quadratic funding
/// @notice It counts in grains, tiny fractions of a step, so that only roots and final matches are rounded.
/// @dev A round has under 2^56 steps of gifts, from under 2^24 donors, and a step has under 2^60 grains. So a sum
/// of roots is under 2^70, all weights together are under 2^140, a budget is under 2^116, and their product fits.
library Matching {
    /// @dev A cap of this many millionths is the whole pool.
    uint256 internal constant WHOLE = 1e6;
    uint256 private constant GRAINS_PER_STEP = 1e18;
    /// @dev Rounding the roots down takes less than one part in this many from a weight.
    uint256 private constant TOLERANCE = 1e8;

    function root(uint256 steps) internal pure returns (uint256) {
        return Math.sqrt(steps * GRAINS_PER_STEP);
    }

    /// @dev A root is rounded down, so a lone donor's square never exceeds their gift and leaves exactly zero.
    /// A weight just short of a whole step is taken for it, so that two gifts of 10 weigh 20 and not 19.99….
    function weigh(Formula formula, uint256 roots, uint256 eligibleSteps) internal pure returns (uint256) {
        uint256 gifts = formula == Formula.Proportional ? 0 : eligibleSteps * GRAINS_PER_STEP;
        uint256 weight = Math.saturatingSub(roots * roots, gifts);
        uint256 whole = Math.ceilDiv(weight, GRAINS_PER_STEP) * GRAINS_PER_STEP;
        return whole - weight <= weight / TOLERANCE ? whole : weight;
    }

    /// @notice Takes the heaviest project out at the cap for as long as its share of the rest would be more.
    /// @dev A heap bounds the work whatever the weights are; repeated passes or a quicksort would not.
    /// @param heap The weights, in any order. It is left with the same weights in another order.
    function divide(Formula formula, uint256 poolSteps, uint256 cap, uint256[] memory heap)
        internal
        pure
        returns (Split memory split)
    {
        uint256 size = heap.length;
        for (uint256 i; i < size; ++i) {
            split.weight += heap[i];
        }
        uint256 pool = poolSteps * GRAINS_PER_STEP;
        split.budget = formula == Formula.Standard ? Math.min(pool, split.weight) : pool;
        split.cap = cap == 0 ? pool : pool * cap / WHOLE;
        if (cap == 0) return split;

        for (uint256 i = size / 2; i > 0; --i) {
            _sink(heap, size, i - 1);
        }
        while (size > 0 && split.budget * heap[0] > split.cap * split.weight) {
            split.budget -= split.cap;
            split.weight -= heap[0];
            --size;
            (heap[0], heap[size]) = (heap[size], heap[0]);
            _sink(heap, size, 0);
        }
    }

    /// @notice Keeps what a cap frees from lifting any match above its weight.
    /// @dev All projects under the cap get the same multiple of their weights, which is now at most one.
    function limitToWeights(Split memory split) internal pure {
        if (split.budget >= split.weight) (split.budget, split.weight) = (1, 1);
    }

    /// @return In base units.
    function matchDown(Split memory split, uint256 weight, uint256 step) internal pure returns (uint256) {
        if (weight == 0) return 0;
        uint256 claim = split.budget * weight;
        if (claim >= split.cap * split.weight) return Math.mulDiv(split.cap, step, GRAINS_PER_STEP);
        return Math.mulDiv(claim, step, split.weight * GRAINS_PER_STEP);
    }

    /// @dev Moves the weight at `place` down until no child of it is heavier.
    function _sink(uint256[] memory heap, uint256 size, uint256 place) private pure {
        uint256 weight = heap[place];
        // Indices stay below twice the length of an array.
        unchecked {
            for (uint256 child = 2 * place + 1; child < size; child = 2 * place + 1) {
                if (child + 1 < size && heap[child + 1] > heap[child]) ++child;
                uint256 heavier = heap[child];
                if (heavier <= weight) break;
                heap[place] = heavier;
                place = child;
            }
        }
        heap[place] = weight;
    }
}
