// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Permit.sol";

/// @title Worthless money for demos and tests
/// @notice Shaped like USDC: six decimals, with EIP-2612 permits.
contract TestToken is ERC20Permit {
    /// @notice Keeps the supply far from overflowing, which would close the faucet for everyone.
    error FaucetLimit(uint256 amount, uint256 limit);

    uint256 private constant FAUCET_LIMIT = 1_000_000e6;

    constructor() ERC20("Test USDC", "USDC") ERC20Permit("Test USDC") {}

    function decimals() public pure override returns (uint8) {
        return 6;
    }

    /// @notice Gives anyone up to a million tokens a call.
    function faucet(address to, uint256 amount) external {
        if (amount > FAUCET_LIMIT) revert FaucetLimit(amount, FAUCET_LIMIT);
        _mint(to, amount);
    }
}
