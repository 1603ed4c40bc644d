// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract CancelTokenTest is Fixture {
    function test_worksOnlyBeforeTheStart() external {
        assertWorksIn(only(Phase.Upcoming), cancel);
    }

    function test_worksInTheLastSecondBeforeTheStart() external {
        uint256 id = campaignIn(Phase.Upcoming);
        vm.warp(summary(id).startAt - 1);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Cancel(id);
        cancel(id);
        assertPhase(id, Phase.Cancelled);
    }

    function test_isTooLateAtTheStart() external {
        uint256 id = campaignIn(Phase.Upcoming);
        vm.warp(summary(id).startAt);
        expectWrongPhase(id, Phase.Open);
        cancel(id);
    }

    function test_isForTheCreatorOnly() external {
        uint256 id = campaignIn(Phase.Upcoming);
        vm.expectRevert(ICrowdFund.NotCreator.selector);
        fund.cancel(id);
    }

    function test_aCancelledCampaignNeverOpens() external {
        uint256 id = campaignIn(Phase.Cancelled);
        vm.warp(summary(id).startAt);
        expectWrongPhase(id, Phase.Cancelled);
        pledge(ALICE, id, STEP);
    }

    function cancel(uint256 id) private {
        vm.prank(CREATOR);
        fund.cancel(id);
    }
}

contract CancelEthTest is CancelTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
