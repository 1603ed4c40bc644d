// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice A token for the Java tests whose `symbol()` and `decimals()` answer with any bytes, or revert if given none.
contract LabelledToken {
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;

    mapping(bytes4 => bytes) private answers;

    constructor(bytes memory symbolAnswer, bytes memory decimalsAnswer) {
        answers[bytes4(keccak256("symbol()"))] = symbolAnswer;
        answers[bytes4(keccak256("decimals()"))] = decimalsAnswer;
    }

    fallback(bytes calldata) external returns (bytes memory answer) {
        answer = answers[msg.sig];
        require(answer.length > 0);
    }

    function faucet(address to, uint256 amount) external {
        balanceOf[to] += amount;
    }

    function approve(address spender, uint256 amount) external returns (bool) {
        allowance[msg.sender][spender] = amount;
        return true;
    }

    function transfer(address to, uint256 amount) external returns (bool) {
        return move(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        allowance[from][msg.sender] -= amount;
        return move(from, to, amount);
    }

    function move(address from, address to, uint256 amount) private returns (bool) {
        balanceOf[from] -= amount;
        balanceOf[to] += amount;
        return true;
    }
}
