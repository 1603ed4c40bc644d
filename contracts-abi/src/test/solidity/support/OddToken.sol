// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice A token for the Java tests, with at most one quirk. Their `OddToken` enum has the same order.
contract OddToken {
    enum Quirk {
        None,
        ZeroFirst,
        ZeroFirstWithoutRevert,
        PermitVersionTwo,
        ForeignDomain,
        DomainWithoutPermit,
        Fee,
        ReturnsFalse,
        Blocking
    }

    string public constant name = "Odd token";
    string public constant symbol = "ODD";
    uint8 public constant decimals = 6;

    Quirk private quirk;
    mapping(address => bool) private blocked;
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;
    mapping(address => uint256) public nonces;

    constructor(Quirk quirk_) {
        quirk = quirk_;
    }

    function faucet(address to, uint256 amount) external {
        balanceOf[to] += amount;
    }

    function blockAddress(address account) external {
        blocked[account] = quirk == Quirk.Blocking;
    }

    function approve(address spender, uint256 amount) external returns (bool) {
        bool zeroFirst = quirk == Quirk.ZeroFirst || quirk == Quirk.ZeroFirstWithoutRevert;
        if (zeroFirst && amount != 0 && allowance[msg.sender][spender] != 0) refuse();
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

    function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s)
        external
    {
        require(quirk != Quirk.DomainWithoutPermit && block.timestamp <= deadline);
        bytes32 kind = keccak256("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)");
        bytes32 message = keccak256(abi.encode(kind, owner, spender, value, nonces[owner]++, deadline));
        require(ecrecover(keccak256(abi.encodePacked("\x19\x01", DOMAIN_SEPARATOR(), message)), v, r, s) == owner);
        allowance[owner][spender] = value;
    }

    function DOMAIN_SEPARATOR() public view returns (bytes32) {
        if (quirk < Quirk.PermitVersionTwo || quirk > Quirk.DomainWithoutPermit) refuse();
        return keccak256(
            abi.encode(
                keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)"),
                keccak256(bytes(name)),
                keccak256("2"),
                quirk == Quirk.ForeignDomain ? 1 : block.chainid,
                address(this)
            )
        );
    }

    function move(address from, address to, uint256 amount) private returns (bool) {
        if (quirk == Quirk.ReturnsFalse) return false;
        require(!blocked[from] && !blocked[to], "Account is blocked");
        balanceOf[from] -= amount;
        balanceOf[to] += quirk == Quirk.Fee ? amount - amount / 100 : amount;
        return true;
    }

    /// @dev Tokens from before the REVERT opcode stop on an invalid one.
    function refuse() private view {
        if (quirk == Quirk.ZeroFirstWithoutRevert) {
            assembly {
                invalid()
            }
        }
        revert();
    }
}
