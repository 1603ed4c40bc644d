// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {between, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract RefundTokenTest is Fixture {
    function test_returnsTheCallersPledgeAndLeavesTheTotalsAsTheyEnded(uint256 amount) external {
        amount = between(amount, 1, GOAL / STEP - 2) * STEP;
        uint256 id = launch();
        pledge(ALICE, id, amount);
        pledge(BOB, id, STEP);
        passDeadline(id);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Refund(id, ALICE, amount);
        refund(ALICE, id);
        vm.assertEq(balance(ALICE), WEALTH);
        vm.assertEq(held(), STEP);
        vm.assertEq(fund.pledgedAmount(id, ALICE), 0);
        vm.assertEq(summary(id).pledged, amount + STEP);
        vm.assertEq(summary(id).backers, 2);
    }

    function test_worksOnlyOnceFailedCalledOffOrUnclaimed() external {
        assertWorksIn(refundable(), refundAlice);
    }

    function test_paysOnceAndOnlyBackers() external {
        campaignIn(Phase.Open);
        uint256 id = campaignIn(Phase.Failed);
        refundAlice(id);
        vm.expectRevert(ICrowdFund.NothingToRefund.selector);
        refundAlice(id);
        vm.expectRevert(ICrowdFund.NothingToRefund.selector);
        refund(BOB, id);
    }

    function test_neverExpires() external {
        uint256 id = campaignIn(Phase.Failed);
        vm.warp(2 ** 40);
        refundAlice(id);
        vm.assertEq(balance(ALICE), WEALTH);
    }

    function test_opensInTheSecondThatTheClaimCloses() external {
        uint256 id = campaignIn(Phase.Claimable);
        vm.warp(summary(id).endAt + 180 days);
        expectWrongPhase(id, Phase.Claimable);
        refundAlice(id);
        vm.warp(fromNow(1));
        refundAlice(id);
        vm.assertEq(balance(ALICE), WEALTH);
    }

    function test_staysClosedAfterAClaim() external {
        uint256 id = campaignIn(Phase.Claimed);
        passClaimWindow(id);
        expectWrongPhase(id, Phase.Claimed);
        refundAlice(id);
    }

    function test_toAnotherAddressSpendsTheCallersPledge() external {
        uint256 id = campaignIn(Phase.CalledOff);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Refund(id, ALICE, GOAL);
        refundAliceTo(id, CHARITY);
        vm.assertEq(balance(CHARITY), GOAL);
        vm.expectRevert(ICrowdFund.NothingToRefund.selector);
        refundAlice(id);
    }

    function test_toAnotherAddressWorksInTheSamePhases() external {
        assertWorksIn(refundable(), refundAliceToCharity);
    }

    function test_refusesAnAddressThatWouldLoseTheMoney() external {
        uint256 id = campaignIn(Phase.Failed);
        address[3] memory sinks = [address(0), address(fund), asset];
        for (uint256 i; i < sinks.length; ++i) {
            expectError(Escrow.BadRecipient.selector, sinks[i]);
            refundAliceTo(id, sinks[i]);
        }
    }

    function refundAlice(uint256 id) private {
        refund(ALICE, id);
    }

    function refundAliceTo(uint256 id, address to) private {
        vm.prank(ALICE);
        fund.refundTo(id, to);
    }

    function refundAliceToCharity(uint256 id) private {
        refundAliceTo(id, CHARITY);
    }
}

contract RefundEthTest is RefundTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
