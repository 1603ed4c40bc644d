// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Options} from "groundswell/ICrowdFund.sol";
import {vm} from "../support/Vm.sol";
import {OptionsFixture} from "./OptionsFixture.sol";

contract PledgeSlotsTest is OptionsFixture {
    function test_aPledgeWithNoTierTouchesTwoSlotsWhateverTheOptions() external {
        Options memory options = threeStages();
        options.fairFinish = true;
        (uint256 plain, uint256 rich) = (launch(), launch(plainTerms(), options));
        addTier(rich, tierOf(STEP, 1));
        pledgeTier(BOB, rich, STEP, 1);

        vm.record();
        pledge(ALICE, plain, GOAL);
        vm.assertEq(slotsTouched(), 2, "a plain campaign");
        pledge(ALICE, rich, GOAL);
        vm.assertEq(slotsTouched(), 2, "a campaign with every option");
        pledgeTier(BOB, rich, STEP, 1);
        vm.assertEq(slotsTouched(), 2, "more from a tier's holder");
    }

    /// @dev Since the last count. Forge lists each write among the reads too.
    function slotsTouched() private returns (uint256 distinct) {
        (bytes32[] memory reads,) = vm.accesses(address(fund));
        for (uint256 i; i < reads.length; ++i) {
            uint256 first;
            while (reads[first] != reads[i]) ++first;
            if (first == i) ++distinct;
        }
        vm.record();
    }
}
