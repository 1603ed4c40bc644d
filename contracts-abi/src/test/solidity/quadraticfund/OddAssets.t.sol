// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Escrow, Permit} from "groundswell/Escrow.sol";
import {RoundOptions, RoundPhase} from "groundswell/IQuadraticFund.sol";
import {Callback} from "../support/Callback.sol";
import {ReenteringReceiver, RefusingReceiver} from "../support/Receivers.sol";
import {BlockingToken, FalseToken, FeeToken, ReenteringToken, SilentToken} from "../support/Tokens.sol";
import {ITestToken} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RoundFixture} from "./RoundFixture.sol";

contract OddAssetsTest is RoundFixture {
    uint256 private constant ACTIONS = 19;

    function test_aTokenThatReturnsNothingWorksThroughout() external {
        open(address(new SilentToken()), STEP);
        uint256 id = roundIn(RoundPhase.Finalized);
        vm.assertEq(collect(payee(1), id), 40e6);
        vm.assertEq(collect(SPONSOR, id), 80e6);
    }

    function test_aTransferThatReturnsFalseUndoesTheActionUntilItWorksAgain() external {
        FalseToken token = new FalseToken();
        open(address(token), STEP);
        (uint256 done, uint256 running) = (roundIn(RoundPhase.Finalized), roundIn(RoundPhase.Open));
        token.setFailing(true);
        expectError(SafeERC20.SafeERC20FailedOperation.selector, asset);
        give(BOB, running, 1, STEP);
        expectError(SafeERC20.SafeERC20FailedOperation.selector, asset);
        vm.prank(payee(1));
        fund.collect(done);
        token.setFailing(false);
        vm.assertEq(collect(payee(1), done), 40e6);
    }

    function test_moneyThatLosesAFeeOnItsWayInIsRefused() external {
        FeeToken token = new FeeToken();
        open(address(token), STEP);
        uint256 id = roundIn(RoundPhase.Open);
        token.setFee(1);
        expectError(Escrow.ShortDelivery.selector, STEP, STEP - 1);
        give(BOB, id, 1, STEP);
        expectError(Escrow.ShortDelivery.selector, STEP, STEP - 1);
        topUp(BOB, id, STEP);
    }

    function test_aBlockedPayoutAddressHoldsUpNobodyAndCollectsElsewhere() external {
        BlockingToken token = new BlockingToken();
        open(address(token), STEP);
        token.blockAddress(payee(1));
        uint256 id = roundIn(RoundPhase.Finalized);
        vm.expectRevert(BlockingToken.Blocked.selector);
        vm.prank(payee(1));
        fund.collect(id);
        collect(SPONSOR, id);
        vm.prank(payee(1));
        fund.collectTo(id, CHARITY);
        vm.assertEq(balance(CHARITY), 40e6);
    }

    function test_aDonorWhoRefusesEthCollectsElsewhere() external {
        open(address(0), STEP);
        address donor = address(new RefusingReceiver());
        endow(donor);
        uint256 id = roundIn(RoundPhase.Open);
        give(donor, id, 1, USDC);
        cancel(id);
        expectError(Escrow.EthRefused.selector, donor);
        vm.prank(donor);
        fund.collect(id);
        vm.prank(donor);
        fund.collectTo(id, CHARITY);
        vm.assertEq(balance(CHARITY), USDC);
    }

    function test_tokensSentWithoutAGiftCountForNobody() external {
        uint256 id = roundIn(RoundPhase.Open);
        ITestToken(asset).faucet(address(fund), POOL);
        finish(id);
        vm.assertEq(collect(payee(1), id) + collect(SPONSOR, id), POOL + 20e6);
    }

    function test_aTokenCannotReenterWhileMoneyComesIn() external {
        ReenteringToken token = new ReenteringToken();
        open(address(token), STEP);
        uint256 id = roundIn(RoundPhase.Open);
        Permit memory blank;
        for (uint256 way; way < 4; ++way) {
            arm(token, id);
            vm.prank(ALICE);
            if (way == 0) fund.fund(id, STEP);
            else if (way == 1) fund.fundWithPermit(id, STEP, blank);
            else if (way == 2) fund.give(id, basket(1, STEP));
            else fund.giveWithPermit(id, basket(1, STEP), blank);
            assertAllRefused(token);
        }
    }

    function test_aTokenCannotReenterWhileMoneyGoesOut() external {
        ReenteringToken token = new ReenteringToken();
        open(address(token), STEP);
        assertPayoutsAreGuarded(token, CHARITY);
    }

    function test_anEthReceiverCannotReenter() external {
        open(address(0), STEP);
        ReenteringReceiver receiver = new ReenteringReceiver();
        assertPayoutsAreGuarded(receiver, address(receiver));
    }

    function assertPayoutsAreGuarded(Callback caller, address payout) private {
        for (uint256 way; way < 3; ++way) {
            uint256 id = create(plainTerms());
            give(ALICE, id, enter(ORGANISER, id, payout), USDC);
            finish(id);
            arm(caller, id);
            vm.prank(payout);
            if (way == 0) fund.collect(id);
            else if (way == 1) fund.collectTo(id, payout);
            else fund.collectProject(id, 1);
            assertAllRefused(caller);
        }
        vm.assertEq(balance(payout), 3 * USDC);
    }

    function arm(Callback caller, uint256 id) private {
        Permit memory blank;
        bytes[] memory calls = new bytes[](ACTIONS);
        calls[0] = abi.encodeCall(fund.create, (plainTerms(), titled(""), just(BOB)));
        calls[1] = abi.encodeCall(fund.listDonors, (id, just(BOB)));
        calls[2] = abi.encodeCall(fund.admit, (id, new uint256[](0)));
        calls[3] = abi.encodeCall(fund.cancel, id);
        calls[4] = abi.encodeCall(fund.applyTo, (id, titled(""), BOB));
        calls[5] = abi.encodeCall(fund.fund, (id, STEP));
        calls[6] = abi.encodeCall(fund.fundWithPermit, (id, STEP, blank));
        calls[7] = abi.encodeCall(fund.give, (id, basket(1, STEP)));
        calls[8] = abi.encodeCall(fund.giveWithPermit, (id, basket(1, STEP), blank));
        calls[9] = abi.encodeCall(fund.finalize, id);
        calls[10] = abi.encodeCall(fund.collect, id);
        calls[11] = abi.encodeCall(fund.collectTo, (id, BOB));
        calls[12] = abi.encodeCall(fund.collectProject, (id, 1));
        RoundOptions memory none;
        calls[13] = abi.encodeCall(fund.createWithOptions, (plainTerms(), titled(""), just(BOB), none));
        calls[14] = abi.encodeCall(fund.reject, (id, new uint256[](0)));
        calls[15] = abi.encodeCall(fund.withhold, (id, 1, "Why"));
        calls[16] = abi.encodeCall(fund.unfund, (id, STEP));
        calls[17] = abi.encodeCall(fund.giveAttested, (id, basket(1, STEP), 0));
        calls[18] = abi.encodeCall(fund.giveAttestedWithPermit, (id, basket(1, STEP), 0, blank));
        caller.arm(address(fund), calls);
    }

    function assertAllRefused(Callback caller) private view {
        bytes memory refusal = abi.encodePacked(ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector);
        for (uint256 i; i < ACTIONS; ++i) {
            vm.assertEq(caller.answers(i), refusal);
        }
    }
}
