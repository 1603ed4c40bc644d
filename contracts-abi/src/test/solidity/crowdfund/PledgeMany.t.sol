// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Escrow} from "groundswell/Escrow.sol";
import {ICrowdFund, Phase, Share} from "groundswell/ICrowdFund.sol";
import {between, draw, textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract PledgeManyTokenTest is Fixture {
    function test_backsEachCampaignWithItsShare(uint256 seed, uint256 length) external {
        Share[] memory list = new Share[](between(length, 1, 10));
        uint256 total;
        for (uint256 i; i < list.length; ++i) {
            list[i] = Share({id: launch(), amount: between(draw(seed, i), 1, 20_000) * STEP});
            total += list[i].amount;
        }
        pledgeMany(list, total, "", "");
        for (uint256 i; i < list.length; ++i) {
            vm.assertEq(fund.pledgedAmount(list[i].id, ALICE), list[i].amount);
        }
        vm.assertEq(held(), total);
        vm.assertEq(balance(ALICE), WEALTH - total);
    }

    function test_takesOneTransferAndLeavesNoNoteWithoutText() external {
        Share[] memory list = shares(launch(), 1e6, launch(), 2e6);
        vm.recordLogs();
        pledgeMany(list, 3e6, "", "");
        vm.assertEq(countEvents(keccak256("Transfer(address,address,uint256)")), asset == address(0) ? 0 : 1);
        pledgeMany(list, 3e6, "", "");
        vm.assertEq(countEvents(ICrowdFund.Note.selector), 0);
    }

    function test_aCampaignNamedTwiceGetsBothSharesFromOneBacker() external {
        uint256 id = launch();
        pledgeMany(shares(id, 1e6, id, 2e6), 3e6, "", "");
        vm.assertEq(summary(id).pledged, 3e6);
        vm.assertEq(summary(id).backers, 1);
    }

    function test_aNoteFollowsEachPledge() external {
        Share[] memory list = shares(launch(), 1e6, launch(), 2e6);
        for (uint256 i; i < 2; ++i) {
            vm.expectEmit(address(fund));
            emit ICrowdFund.Pledge(list[i].id, ALICE, list[i].amount);
            vm.expectEmit(address(fund));
            emit ICrowdFund.Note(list[i].id, ALICE, unicode"Zoë", "Good luck");
        }
        pledgeMany(list, 3e6, unicode"Zoë", "Good luck");
    }

    function test_aNameOrAMessageAloneMakesANote() external {
        Share[] memory list = shares(launch(), 1e6);
        vm.recordLogs();
        pledgeMany(list, 1e6, textOf(64), "");
        pledgeMany(list, 1e6, "", textOf(512));
        vm.assertEq(countEvents(ICrowdFund.Note.selector), 2);
    }

    function test_refusesALongNameOrMessage() external {
        Share[] memory list = shares(launch(), 1e6);
        expectError(ICrowdFund.TooLong.selector, 65, 64);
        pledgeMany(list, 1e6, textOf(65), "");
        expectError(ICrowdFund.TooLong.selector, 513, 512);
        pledgeMany(list, 1e6, "", textOf(513));
    }

    function test_refusesAnEmptyList() external {
        vm.expectRevert(ICrowdFund.ZeroAmount.selector);
        pledgeMany(new Share[](0), 0, "", "");
    }

    function test_worksOnlyWhileOpen() external {
        assertWorksIn(only(Phase.Open), pledgeOneStep);
    }

    function test_oneBadShareRefusesAll() external {
        assertRefusesInexactAmounts(launch(), pledgeAfterAGoodShare);
    }

    function test_theValueOfOneShareDoesNotPayForTwo() external {
        Share[] memory list = shares(launch(), 1e6, launch(), 1e6);
        expectError(Escrow.WrongValue.selector, 1e6, valueFor(2e6));
        vm.prank(ALICE);
        fund.pledgeMany{value: 1e6}(list, "", "");
    }

    function pledgeMany(Share[] memory list, uint256 total, string memory name, string memory message) private {
        vm.prank(ALICE);
        fund.pledgeMany{value: valueFor(total)}(list, name, message);
    }

    function pledgeOneStep(uint256 id) private {
        pledgeMany(shares(id, STEP), STEP, "", "");
    }

    function pledgeAfterAGoodShare(uint256 id, uint256 amount) private {
        pledgeMany(shares(id, STEP, id, amount), STEP + amount, "", "");
    }
}

contract PledgeManyEthTest is PledgeManyTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
