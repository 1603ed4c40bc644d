// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @title Amounts as whole numbers of a step
/// @notice Storing steps instead of base units lets several amounts share a storage slot.
/// Nothing is rounded: an amount that has no exact form is refused.
library Quant {
    /// @notice The value is above zero and below one step.
    error BelowMinStep(uint256 value, uint256 stepSize);
    /// @notice The value is no multiple of the step.
    error NotAligned(uint256 value, uint256 stepSize);
    /// @notice The value does not fit. `max` is the largest that would, given the running total.
    error Overflow(uint256 value, uint256 max);

    /// @dev Zero passes.
    function requireMinStep(uint256 value, uint256 step) internal pure {
        if (value != 0 && value < step) revert BelowMinStep(value, step);
    }

    function requireAligned(uint256 value, uint256 step) internal pure {
        if (value % step != 0) revert NotAligned(value, step);
    }

    /// @param room How many more steps fit; at most `capacity(step, ...)`.
    function toSteps(uint256 value, uint256 step, uint256 room) internal pure returns (uint256 steps) {
        requireMinStep(value, step);
        requireAligned(value, step);
        steps = value / step;
        if (steps > room) revert Overflow(value, room * step);
    }

    /// @return The most steps that fit a field which holds up to `fieldMax`, and whose value fits 256 bits.
    function capacity(uint256 step, uint256 fieldMax) internal pure returns (uint256) {
        uint256 wordMax = type(uint256).max / step;
        return wordMax < fieldMax ? wordMax : fieldMax;
    }
}
