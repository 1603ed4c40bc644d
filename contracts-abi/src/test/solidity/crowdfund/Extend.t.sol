// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {between, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract ExtendTokenTest is Fixture {
    function test_keepsTheCampaignOpenUntilTheNewDeadline(uint256 span) external {
        uint256 id = launch();
        uint32 endAt = fromNow(between(span, 30 days + 1, 90 days));
        vm.expectEmit(address(fund));
        emit ICrowdFund.Extend(id, endAt);
        extend(id, endAt);
        vm.warp(endAt);
        assertPhase(id, Phase.Open);
        vm.warp(endAt + 1);
        assertPhase(id, Phase.Failed);
    }

    function test_worksOnlyWhileOpen() external {
        assertWorksIn(only(Phase.Open), extendToSixtyDays);
    }

    function test_mustAddAtLeastASecond() external {
        uint256 id = launch();
        uint32 endAt = summary(id).endAt;
        expectError(ICrowdFund.EndTooEarly.selector, endAt, endAt + 1);
        extend(id, endAt);
        extend(id, endAt + 1);
    }

    function test_theNinetyDaysCountFromTheLaunch() external {
        uint32 latest = fromNow(90 days);
        uint256 id = campaignIn(Phase.Upcoming);
        vm.warp(summary(id).endAt);
        extend(id, latest);
        expectError(ICrowdFund.EndTooLate.selector, latest + 1, latest);
        extend(id, latest + 1);
    }

    function test_isNotForTheBeneficiary() external {
        uint256 id = launchFor(CHARITY);
        vm.expectRevert(ICrowdFund.NotCreator.selector);
        vm.prank(CHARITY);
        fund.extend(id, fromNow(60 days));
    }

    function extend(uint256 id, uint32 endAt) private {
        vm.prank(CREATOR);
        fund.extend(id, endAt);
    }

    function extendToSixtyDays(uint256 id) private {
        extend(id, fromNow(60 days));
    }
}

contract ExtendEthTest is ExtendTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
