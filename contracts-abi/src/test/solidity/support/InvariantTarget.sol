// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice Makes one random move for each call. It is all that the fuzzer may call.
interface IHandler {
    function act(uint256 entropy) external;
}

/// @notice Tells Forge to fuzz an invariant test through its handler alone.
abstract contract InvariantTarget {
    struct Target {
        address target;
        bytes4[] selectors;
    }

    function fuzzedHandler() internal view virtual returns (IHandler);

    function targetContracts() external view returns (address[] memory targets) {
        targets = new address[](1);
        targets[0] = address(fuzzedHandler());
    }

    function targetSelectors() external view returns (Target[] memory targets) {
        targets = new Target[](1);
        targets[0] = Target({target: address(fuzzedHandler()), selectors: new bytes4[](1)});
        targets[0].selectors[0] = IHandler.act.selector;
    }
}
