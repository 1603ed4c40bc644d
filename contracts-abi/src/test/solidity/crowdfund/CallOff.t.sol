// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase, Terms} from "groundswell/ICrowdFund.sol";
import {between, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract CallOffTokenTest is Fixture {
    function test_opensRefundsAtOnceWhateverWasRaised(uint256 amount, bool keep) external {
        Terms memory terms = plainTerms();
        terms.keepWhatYouRaise = keep;
        uint256 id = launch(terms);
        pledge(ALICE, id, between(amount, 1, 2 * GOAL / STEP) * STEP);
        vm.expectEmit(address(fund));
        emit ICrowdFund.CallOff(id);
        callOff(id);
        vm.assertEq(summary(id).endAt, block.timestamp);
        refund(ALICE, id);
        vm.assertEq(balance(ALICE), WEALTH);
    }

    function test_aFundedCampaignThatWasCalledOffIsNeverClaimable(uint256 wait) external {
        uint256 id = campaignIn(Phase.CalledOff);
        vm.warp(fromNow(between(wait, 0, 365 days)));
        expectWrongPhase(id, Phase.CalledOff);
        claim(CREATOR, id);
    }

    function test_worksOnlyWhileOpen() external {
        assertWorksIn(only(Phase.Open), callOff);
    }

    function test_isForTheCreatorOnly() external {
        uint256 id = launch();
        vm.expectRevert(ICrowdFund.NotCreator.selector);
        fund.callOff(id);
    }

    function callOff(uint256 id) private {
        vm.prank(CREATOR);
        fund.callOff(id);
    }
}

contract CallOffEthTest is CallOffTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
