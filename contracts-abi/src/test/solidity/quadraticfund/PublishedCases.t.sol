// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Formula} from "groundswell/IQuadraticFund.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

/// @notice Plays Gitcoin's worked example, which is read from outside the project, and compares the payouts.
contract PublishedCasesTest is RoundFixture {
    string private constant FOLDER = "../shared/vectors/qf/gitcoin-worked-example/";

    string[] private gifts;

    function test_theyArePaidOutInASixDecimalToken() external {
        playAll(1e6);
    }

    function test_theyArePaidOutInEth() external {
        open(address(0), 1 gwei);
        playAll(1 ether);
    }

    function playAll(uint256 unit) private {
        // Forge's read permission covers only paths that exist, so even asking about a missing one reverts.
        try vm.readFile(string.concat(FOLDER, "donations.csv")) returns (string memory text) {
            gifts = lines(text);
        } catch {
            string memory reason = string.concat("Cannot read the published cases at ", FOLDER);
            vm.assertFalse(vm.envOr("SHARED_REQUIRED", false), reason);
            vm.skip(true, reason);
        }
        string[] memory results = lines(vm.readFile(string.concat(FOLDER, "published-results.csv")));
        vm.assertEq(results.length, 1 + 5, "cases");
        for (uint256 i = 1; i < results.length; ++i) {
            play(vm.split(results[i], ","), unit);
        }
    }

    /// @param result The pool, the cap as an amount, whether all of the pool is spent, and three matches.
    function play(string[] memory result, uint256 unit) private {
        uint256 pool = vm.parseUint(result[0]);
        uint24 cap = bytes(result[1]).length == 0 ? 0 : SafeCast.toUint24(vm.parseUint(result[1]) * 1e6 / pool);
        vm.deal(SPONSOR, pool * unit);
        uint256 id =
            roundOf(termsOf(vm.parseBool(result[2]) ? Formula.FullPool : Formula.Standard, cap), pool * unit, 3);
        for (uint256 i = 1; i < gifts.length; ++i) {
            string[] memory gift = vm.split(gifts[i], ",");
            address donor = stranger(numberIn(gift[0]));
            uint256 amount = vm.parseUint(gift[2]) * unit;
            endow(donor);
            vm.deal(donor, amount);
            give(donor, id, numberIn(gift[1]), amount);
        }
        finish(id);
        for (uint256 number = 1; number <= 3; ++number) {
            uint256 award = collect(payee(number), id) - project(id, number).donated;
            vm.assertEq(award * 1e6 / unit, millionths(result[2 + number]));
        }
    }

    function lines(string memory text) private pure returns (string[] memory) {
        return vm.split(vm.trim(vm.replace(text, "\r", "")), "\n");
    }

    /// @dev Names end in an underscore and a number.
    function numberIn(string memory name) private pure returns (uint256) {
        return vm.parseUint(vm.split(name, "_")[1]);
    }

    function millionths(string memory decimal) private pure returns (uint256 value) {
        string[] memory parts = vm.split(decimal, ".");
        value = vm.parseUint(parts[0]) * 1e6;
        if (parts.length > 1) value += vm.parseUint(parts[1]) * 10 ** (6 - bytes(parts[1]).length);
    }
}
