// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase, Share, Summary, Terms} from "groundswell/ICrowdFund.sol";
import {FundFixture} from "../support/FundFixture.sol";
import {deploy, fromNow} from "../support/Tools.sol";
import {Log, vm} from "../support/Vm.sol";

/// @notice A CrowdFund, three people with money and approvals, and short ways to reach each phase.
abstract contract Fixture is FundFixture {
    uint256 internal constant GOAL = 100e6;
    address internal constant CREATOR = address(0xC0DE);

    ICrowdFund internal fund;

    function deployFund(address token, uint256 step) public returns (ICrowdFund) {
        return ICrowdFund(deploy(vm.getCode("CrowdFund.sol:CrowdFund"), abi.encode(token, step)));
    }

    function open(address asset_) internal override {
        asset = asset_;
        fund = deployFund(asset, STEP);
        endow(ALICE);
        endow(BOB);
        endow(CREATOR);
    }

    function fundAddress() internal view override returns (address) {
        return address(fund);
    }

    // Actions

    /// @dev All or nothing, from now for 30 days.
    function plainTerms() internal view returns (Terms memory terms) {
        terms.goal = GOAL;
        terms.endAt = fromNow(30 days);
    }

    function launch(Terms memory terms) internal returns (uint256) {
        vm.prank(CREATOR);
        return fund.launchWith(terms);
    }

    function launch() internal returns (uint256) {
        return launch(plainTerms());
    }

    function launchFor(address beneficiary) internal returns (uint256) {
        Terms memory terms = plainTerms();
        terms.beneficiary = beneficiary;
        return launch(terms);
    }

    function pledge(address backer, uint256 id, uint256 amount) internal {
        vm.prank(backer);
        fund.pledge{value: valueFor(amount)}(id, amount);
    }

    function unpledge(address backer, uint256 id, uint256 amount) internal {
        vm.prank(backer);
        fund.unpledge(id, amount);
    }

    function claim(address caller, uint256 id) internal {
        vm.prank(caller);
        fund.claim(id);
    }

    function refund(address backer, uint256 id) internal {
        vm.prank(backer);
        fund.refund(id);
    }

    function passDeadline(uint256 id) internal {
        vm.warp(summary(id).endAt + 1);
    }

    function passClaimWindow(uint256 id) internal {
        vm.warp(summary(id).endAt + 180 days + 1);
    }

    /// @dev It may close early. If it has started, Alice pledged the goal, or half of it to one that failed.
    function campaignIn(Phase phase) internal returns (uint256 id) {
        Terms memory terms = plainTerms();
        terms.mayCloseEarly = true;
        bool started = phase != Phase.Upcoming && phase != Phase.Cancelled;
        if (!started) terms.startAt = fromNow(1 days);
        id = launch(terms);
        if (started) pledge(ALICE, id, phase == Phase.Failed ? GOAL / 2 : GOAL);

        if (phase == Phase.Cancelled) {
            vm.prank(CREATOR);
            fund.cancel(id);
        } else if (phase == Phase.CalledOff) {
            vm.prank(CREATOR);
            fund.callOff(id);
        } else if (phase == Phase.Unclaimed) {
            passClaimWindow(id);
        } else if (started && phase != Phase.Open) {
            passDeadline(id);
            if (phase == Phase.Claimed) claim(CREATOR, id);
        }
        assertPhase(id, phase);
    }

    // Readings

    function summary(uint256 id) internal view returns (Summary memory) {
        (Summary[] memory found,) = fund.page(id, 1, address(0));
        return found[0];
    }

    /// @dev The encoded answer of `campaigns(id)`.
    function classicView(ICrowdFund target, uint256 id) internal view returns (bytes memory) {
        (bool answered, bytes memory answer) = address(target).staticcall(abi.encodeCall(target.campaigns, id));
        vm.assertTrue(answered, "campaigns");
        return answer;
    }

    function shares(uint256 id, uint256 amount) internal pure returns (Share[] memory list) {
        list = new Share[](1);
        list[0] = Share({id: id, amount: amount});
    }

    function shares(uint256 id, uint256 amount, uint256 nextId, uint256 nextAmount)
        internal
        pure
        returns (Share[] memory list)
    {
        list = new Share[](2);
        list[0] = Share({id: id, amount: amount});
        list[1] = Share({id: nextId, amount: nextAmount});
    }

    /// @dev How many such events came since `vm.recordLogs()` or the last count.
    function countEvents(bytes32 topic) internal returns (uint256 found) {
        Log[] memory logs = vm.getRecordedLogs();
        for (uint256 i; i < logs.length; ++i) {
            if (logs[i].topics[0] == topic) ++found;
        }
    }

    // Expectations

    function assertPhase(uint256 id, Phase phase) internal view {
        vm.assertEq(uint256(summary(id).phase), uint256(phase), "phase");
    }

    function expectWrongPhase(uint256 id, Phase phase) internal {
        expectError(ICrowdFund.WrongPhase.selector, id, uint256(phase));
    }

    /// @dev A set of one phase; join sets with `|`.
    function only(Phase phase) internal pure returns (uint256) {
        return 2 ** uint256(phase);
    }

    function refundable() internal pure returns (uint256) {
        return only(Phase.Failed) | only(Phase.CalledOff) | only(Phase.Unclaimed);
    }

    /// @dev Tries the action on unknown ids and on a campaign in each phase.
    function assertWorksIn(uint256 phases, function(uint256) internal action) internal {
        for (uint256 id; id < 2; ++id) {
            vm.expectRevert(abi.encodeWithSelector(ICrowdFund.NoSuchCampaign.selector, id));
            action(id);
        }
        for (uint256 i; i <= uint256(type(Phase).max); ++i) {
            uint256 id = campaignIn(Phase(i));
            if (phases & only(Phase(i)) == 0) expectWrongPhase(id, Phase(i));
            action(id);
        }
    }
}
