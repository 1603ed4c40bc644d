// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Callback} from "./Callback.sol";

contract RefusingReceiver {
    receive() external payable {
        revert("no ETH, thank you");
    }
}

/// @notice Takes a payment only after it has spent this much gas.
contract CostlyReceiver {
    uint256 private immutable cost;

    constructor(uint256 cost_) {
        cost = cost_;
    }

    receive() external payable {
        uint256 start = gasleft();
        while (start - gasleft() < cost) {}
    }
}

/// @notice Unless armed, this is a smart wallet that spends more than the 2,300 gas of a plain transfer.
contract ReenteringReceiver is Callback {
    uint256 public payments;

    receive() external payable {
        ++payments;
        callBack();
    }
}
