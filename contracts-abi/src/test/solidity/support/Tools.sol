// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Permit} from "groundswell/Escrow.sol";
import {vm} from "./Vm.sol";

interface ITestToken is IERC20Metadata, IERC20Permit {
    error FaucetLimit(uint256 amount, uint256 limit);

    function faucet(address to, uint256 amount) external;
}

/// @notice Runs creation code, and passes on its revert.
function deploy(bytes memory creationCode, bytes memory arguments) returns (address deployed) {
    bytes memory code = bytes.concat(creationCode, arguments);
    assembly {
        deployed := create(0, add(code, 32), mload(code))
        if iszero(deployed) {
            returndatacopy(0, 0, returndatasize())
            revert(0, returndatasize())
        }
    }
}

/// @notice The creation code of a contract as it was first released, whose sources have left the tree.
function version1(string memory name) view returns (bytes memory) {
    string memory file = string.concat("contracts-abi/src/main/resources/groundswell/contracts/v1/", name, ".json");
    return vm.parseJsonBytes(vm.readFile(file), ".creationCode");
}

function deployTestToken() returns (ITestToken) {
    return ITestToken(deploy(vm.getCode("TestToken.sol:TestToken"), ""));
}

/// @param asset A token, or zero for ETH.
function holdings(address asset, address account) view returns (uint256) {
    return asset == address(0) ? account.balance : ITestToken(asset).balanceOf(account);
}

function fromNow(uint256 span) view returns (uint32) {
    return SafeCast.toUint32(block.timestamp + span);
}

/// @notice Maps any number into a range, ends included.
function between(uint256 seed, uint256 low, uint256 high) pure returns (uint256) {
    return low + seed % (high - low + 1);
}

/// @notice Draws an unrelated number from a seed.
function draw(uint256 seed, uint256 index) pure returns (uint256) {
    return uint256(keccak256(abi.encode(seed, index)));
}

function textOf(uint256 length) pure returns (string memory) {
    return string(new bytes(length));
}

/// @notice A permit that is good for an hour.
function signPermit(ITestToken token, uint256 key, address spender, uint256 amount)
    view
    returns (Permit memory permit)
{
    permit.deadline = block.timestamp + 1 hours;
    address owner = vm.addr(key);
    bytes32 kind = keccak256("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)");
    bytes32 message = keccak256(abi.encode(kind, owner, spender, amount, token.nonces(owner), permit.deadline));
    bytes32 digest = keccak256(bytes.concat(hex"1901", token.DOMAIN_SEPARATOR(), message));
    (permit.v, permit.r, permit.s) = vm.sign(key, digest);
}
