// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {ReenteringReceiver, RefusingReceiver} from "../support/Receivers.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract EthReceiversTest is Fixture {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }

    function test_aBackerThatRefusesEthKeepsItsPledgeAndIsRefundedElsewhere() external {
        address backer = address(new RefusingReceiver());
        endow(backer);
        uint256 id = launch();
        pledge(backer, id, 1e6);
        expectError(Escrow.EthRefused.selector, backer);
        unpledge(backer, id, 1e6);
        passDeadline(id);
        expectError(Escrow.EthRefused.selector, backer);
        refund(backer, id);
        vm.prank(backer);
        fund.refundTo(id, CHARITY);
        vm.assertEq(CHARITY.balance, 1e6);
    }

    function test_backersOfABeneficiaryThatRefusesEthAreRefundedAfterTheClaimWindow() external {
        address beneficiary = address(new RefusingReceiver());
        uint256 id = launchFor(beneficiary);
        pledge(ALICE, id, GOAL);
        passDeadline(id);
        expectError(Escrow.EthRefused.selector, beneficiary);
        claim(CREATOR, id);
        passClaimWindow(id);
        refund(ALICE, id);
        vm.assertEq(ALICE.balance, WEALTH);
    }

    function test_aSmartWalletGetsEnoughGasToTakeAPayment() external {
        ReenteringReceiver wallet = new ReenteringReceiver();
        uint256 id = launchFor(address(wallet));
        pledge(ALICE, id, GOAL);
        passDeadline(id);
        claim(CREATOR, id);
        vm.assertEq(wallet.payments(), 1);
        vm.assertEq(address(wallet).balance, GOAL);
    }
}
