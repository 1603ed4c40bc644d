// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Callback} from "./Callback.sol";

/// @notice The books of a token. Each one below departs from ERC-20 in one way.
abstract contract Ledger {
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;

    function faucet(address to, uint256 amount) external {
        balanceOf[to] += amount;
    }

    function approve(address spender, uint256 amount) external returns (bool) {
        allowance[msg.sender][spender] = amount;
        return true;
    }

    function move(address from, address to, uint256 amount) internal {
        if (from != msg.sender) allowance[from][msg.sender] -= amount;
        balanceOf[from] -= amount;
        balanceOf[to] += amount;
    }
}

abstract contract AnsweringToken is Ledger {
    function transfer(address to, uint256 amount) external returns (bool) {
        return send(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        return send(from, to, amount);
    }

    function send(address from, address to, uint256 amount) internal virtual returns (bool);
}

/// @notice Its transfers return nothing.
contract SilentToken is Ledger {
    function transfer(address to, uint256 amount) external {
        move(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) external {
        move(from, to, amount);
    }
}

/// @notice Fails by returning false.
contract FalseToken is AnsweringToken {
    bool private failing;

    function setFailing(bool failing_) external {
        failing = failing_;
    }

    function send(address from, address to, uint256 amount) internal override returns (bool) {
        if (!failing) move(from, to, amount);
        return !failing;
    }
}

/// @notice Burns a flat fee out of what arrives.
contract FeeToken is AnsweringToken {
    uint256 private fee;

    function setFee(uint256 fee_) external {
        fee = fee_;
    }

    function send(address from, address to, uint256 amount) internal override returns (bool) {
        move(from, to, amount);
        balanceOf[to] -= fee;
        return true;
    }
}

/// @notice Refuses to send nothing.
contract NonZeroToken is AnsweringToken {
    function send(address from, address to, uint256 amount) internal override returns (bool) {
        require(amount != 0);
        move(from, to, amount);
        return true;
    }
}

contract BlockingToken is AnsweringToken {
    error Blocked();

    mapping(address => bool) private blocked;

    function blockAddress(address account) external {
        blocked[account] = true;
    }

    function send(address from, address to, uint256 amount) internal override returns (bool) {
        if (blocked[from] || blocked[to]) revert Blocked();
        move(from, to, amount);
        return true;
    }
}

/// @notice Calls back from a transfer or a permit. Its permit grants nothing.
contract ReenteringToken is AnsweringToken, Callback {
    function permit(address, address, uint256, uint256, uint8, bytes32, bytes32) external {
        callBack();
    }

    function send(address from, address to, uint256 amount) internal override returns (bool) {
        move(from, to, amount);
        callBack();
        return true;
    }
}
