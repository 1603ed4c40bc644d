// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {OddToken} from "./OddToken.sol";

/// @notice For the wallet's Java tests, which know no crowdfunding: it takes ETH or a token for 30 days, or until closed.
contract PaymentReceiver {
    OddToken private token;
    uint256 private closesAt = block.timestamp + 30 days;

    constructor(OddToken token_) {
        token = token_;
    }

    receive() external payable {
        require(block.timestamp < closesAt);
    }

    function close() external {
        closesAt = 0;
    }

    function pay(uint256 amount) public {
        require(block.timestamp < closesAt && token.transferFrom(msg.sender, address(this), amount));
    }

    function payWithPermit(uint256 amount, uint256 deadline, uint8 v, bytes32 r, bytes32 s) external {
        token.permit(msg.sender, address(this), amount, deadline, v, r, s);
        pay(amount);
    }
}
