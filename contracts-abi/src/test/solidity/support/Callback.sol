// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice Makes a list of calls when it is handed control, and keeps the answers.
abstract contract Callback {
    address private target;
    bytes[] private calls;
    bytes[] public answers;

    function arm(address target_, bytes[] memory calls_) external {
        target = target_;
        calls = calls_;
        delete answers;
    }

    function callBack() internal {
        bytes[] memory pending = calls;
        delete calls;
        for (uint256 i; i < pending.length; ++i) {
            (bool accepted, bytes memory answer) = target.call(pending[i]);
            answers.push(accepted ? bytes("accepted") : answer);
        }
    }
}
