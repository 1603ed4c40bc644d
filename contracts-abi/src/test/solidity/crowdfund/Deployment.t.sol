// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {Terms} from "groundswell/ICrowdFund.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract DeploymentTest is Fixture {
    function test_reportsWhatItIs() external view {
        vm.assertEq(fund.kind(), "groundswell.CrowdFund");
        vm.assertEq(fund.version(), 2);
        vm.assertEq(Escrow(address(fund)).token(), asset);
        vm.assertEq(Escrow(address(fund)).step(), STEP);
        vm.assertEq(fund.maxAmount(), MAX_AMOUNT);
        vm.assertEq(fund.count(), 0);
    }

    function test_theCodeIsAKilobyteUnderTheSizeLimit() external view {
        vm.assertLe(address(fund).code.length, 24_576 - 1024, "bytes of runtime code");
    }

    function test_refusesAStepOfZero() external {
        vm.expectRevert(Escrow.ZeroStep.selector);
        this.deployFund(asset, 0);
    }

    function test_refusesATokenWithNoCode() external {
        expectError(Escrow.NotAToken.selector, BOB);
        this.deployFund(BOB, STEP);
    }

    function test_refusesEthThatIsNoPledge() external {
        fund = deployFund(address(0), STEP);
        vm.prank(ALICE);
        (bool accepted,) = address(fund).call{value: STEP}("");
        vm.assertFalse(accepted, "plain transfer");
    }

    function test_withAnyStepTheLargestAmountCanBeRaisedAndClaimed(uint256 step, uint8 shift) external {
        step = (step >> shift) | 1;
        asset = address(0);
        fund = deployFund(asset, step);
        Terms memory terms = plainTerms();
        terms.goal = fund.maxAmount();
        terms.beneficiary = CHARITY;
        uint256 id = launch(terms);
        vm.deal(ALICE, terms.goal);
        pledge(ALICE, id, terms.goal);
        passDeadline(id);
        claim(CREATOR, id);
        vm.assertEq(CHARITY.balance, terms.goal);
    }
}
