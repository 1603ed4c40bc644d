// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

/// @notice An EIP-2612 signature that lets this contract take exactly the amount of the call it comes with.
struct Permit {
    uint256 deadline;
    uint8 v;
    bytes32 r;
    bytes32 s;
}

/// @title Holds one asset for other people
/// @notice A token may return nothing or false, block addresses, or call back. One that delivers less than
/// was sent is refused. One whose balances shrink by themselves (rebasing) is not supported.
abstract contract Escrow is ReentrancyGuardTransient {
    using SafeERC20 for IERC20;

    /// @notice The step must be at least one base unit.
    error ZeroStep();
    /// @notice There is no contract at the token's address.
    error NotAToken(address token);
    /// @notice The ETH sent along is not what the call needs. With a token, it needs none.
    error WrongValue(uint256 sent, uint256 expected);
    /// @notice The token delivered less than was sent.
    error ShortDelivery(uint256 sent, uint256 received);
    /// @notice Money sent to this address would be lost.
    error BadRecipient(address recipient);
    /// @notice The recipient did not accept ETH.
    error EthRefused(address recipient);

    /// @notice The ERC-20 held, or zero for ETH.
    address public immutable token;
    /// @notice Every amount is a multiple of this many base units.
    uint256 public immutable step;

    constructor(address token_, uint256 step_) {
        if (step_ == 0) revert ZeroStep();
        if (token_ != address(0) && token_.code.length == 0) revert NotAToken(token_);
        token = token_;
        step = step_;
    }

    /// @dev Anyone who sees a permit can submit it first. The allowance is then in place, so a failure here
    /// is ignored, and `_takeIn` decides.
    function _usePermit(uint256 amount, Permit calldata permit) internal {
        if (token == address(0)) revert NotAToken(token);
        try IERC20Permit(token)
            .permit(msg.sender, address(this), amount, permit.deadline, permit.v, permit.r, permit.s) {}
            catch {}
    }

    function _takeIn(uint256 amount) internal {
        if (token == address(0)) {
            if (msg.value != amount) revert WrongValue(msg.value, amount);
            return;
        }
        if (msg.value != 0) revert WrongValue(msg.value, 0);
        uint256 held = IERC20(token).balanceOf(address(this));
        IERC20(token).safeTransferFrom(msg.sender, address(this), amount);
        uint256 received = IERC20(token).balanceOf(address(this)) - held;
        if (received < amount) revert ShortDelivery(amount, received);
    }

    function _payOut(address to, uint256 amount) internal {
        if (token == address(0)) {
            (bool accepted,) = to.call{value: amount}("");
            if (!accepted) revert EthRefused(to);
        } else {
            IERC20(token).safeTransfer(to, amount);
        }
    }

    function _requireRecipient(address to) internal view {
        if (to == address(0) || to == address(this) || to == token) revert BadRecipient(to);
    }
}
