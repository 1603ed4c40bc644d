// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";

/// @title A plain token whose whole supply goes to its maker, and never changes
contract RewardToken is ERC20 {
    constructor(string memory name_, string memory symbol_, uint256 supply) ERC20(name_, symbol_) {
        _mint(msg.sender, supply);
    }

    /// @dev Few enough that an exact share can be read at a glance.
    function decimals() public pure override returns (uint8) {
        return 6;
    }
}
