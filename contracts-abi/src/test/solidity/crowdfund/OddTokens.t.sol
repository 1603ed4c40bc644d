// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Escrow} from "groundswell/Escrow.sol";
import {Phase} from "groundswell/ICrowdFund.sol";
import {BlockingToken, FalseToken, FeeToken, SilentToken} from "../support/Tokens.sol";
import {ITestToken, between} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract OddTokensTest is Fixture {
    function test_aTokenThatReturnsNothingWorksThroughout() external {
        open(address(new SilentToken()));
        unpledge(ALICE, campaignIn(Phase.Open), GOAL);
        refund(ALICE, campaignIn(Phase.Failed));
        campaignIn(Phase.Claimed);
        vm.assertEq(balance(ALICE), WEALTH - GOAL);
        vm.assertEq(balance(CREATOR), WEALTH + GOAL);
        vm.assertEq(held(), 0);
    }

    function test_aTransferThatReturnsFalseUndoesTheActionUntilItWorksAgain() external {
        FalseToken token = new FalseToken();
        open(address(token));
        uint256 failed = campaignIn(Phase.Failed);
        uint256 funded = campaignIn(Phase.Claimable);
        uint256 running = campaignIn(Phase.Open);

        token.setFailing(true);
        expectFailedTransfer();
        pledge(BOB, running, STEP);
        expectFailedTransfer();
        unpledge(ALICE, running, GOAL);
        expectFailedTransfer();
        claim(CREATOR, funded);
        expectFailedTransfer();
        refund(ALICE, failed);

        token.setFailing(false);
        unpledge(ALICE, running, GOAL);
        claim(CREATOR, funded);
        refund(ALICE, failed);
        vm.assertEq(held(), 0);
    }

    function test_aPledgeThatLosesAFeeIsRefusedWhateverIsHeld(uint256 fee) external {
        FeeToken token = new FeeToken();
        open(address(token));
        uint256 id = campaignIn(Phase.Open);
        fee = between(fee, 1, STEP);
        token.setFee(fee);
        expectError(Escrow.ShortDelivery.selector, STEP, STEP - fee);
        pledge(BOB, id, STEP);
        expectError(Escrow.ShortDelivery.selector, 2 * STEP, 2 * STEP - fee);
        vm.prank(BOB);
        fund.pledgeMany(shares(id, STEP, id, STEP), "", "");
    }

    function test_aFeeBroughtInLaterFallsOnEachRecipientAndLocksNothing() external {
        FeeToken token = new FeeToken();
        open(address(token));
        uint256 failed = campaignIn(Phase.Failed);
        uint256 funded = campaignIn(Phase.Claimable);
        token.setFee(1);
        refund(ALICE, failed);
        claim(CREATOR, funded);
        vm.assertEq(balance(CREATOR), WEALTH + GOAL - 1);
        vm.assertEq(held(), 0);
    }

    function test_aBlockedBackerHoldsUpNobodyAndIsRefundedElsewhere() external {
        BlockingToken token = new BlockingToken();
        open(address(token));
        uint256 id = launch();
        pledge(ALICE, id, 1e6);
        pledge(BOB, id, 2e6);
        passDeadline(id);
        token.blockAddress(ALICE);

        vm.expectRevert(BlockingToken.Blocked.selector);
        refund(ALICE, id);
        refund(BOB, id);
        vm.prank(ALICE);
        fund.refundTo(id, CHARITY);
        vm.assertEq(balance(BOB), WEALTH);
        vm.assertEq(balance(CHARITY), 1e6);
    }

    function test_backersOfABlockedBeneficiaryAreRefundedAfterTheClaimWindow() external {
        BlockingToken token = new BlockingToken();
        open(address(token));
        uint256 id = campaignIn(Phase.Claimable);
        token.blockAddress(CREATOR);
        vm.expectRevert(BlockingToken.Blocked.selector);
        claim(CREATOR, id);
        passClaimWindow(id);
        refund(ALICE, id);
        vm.assertEq(balance(ALICE), WEALTH);
    }

    function test_tokensSentWithoutAPledgeCountForNobody() external {
        uint256 id = launch();
        ITestToken(asset).faucet(address(fund), GOAL);
        pledge(ALICE, id, STEP);
        passDeadline(id);
        refund(ALICE, id);
        vm.assertEq(balance(ALICE), WEALTH);
        vm.assertEq(held(), GOAL);
    }

    function expectFailedTransfer() private {
        expectError(SafeERC20.SafeERC20FailedOperation.selector, asset);
    }
}
