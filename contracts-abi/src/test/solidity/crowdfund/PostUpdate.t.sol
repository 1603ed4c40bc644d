// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {ICrowdFund, Phase} from "groundswell/ICrowdFund.sol";
import {textOf} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {Fixture} from "./Fixture.sol";

contract PostUpdateTokenTest is Fixture {
    function test_eachUpdateNamesTheBlockOfTheOneBefore() external {
        uint256 id = launch();
        vm.roll(1010);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Update(id, 0, "First");
        post(id, "First");
        vm.roll(1020);
        pledge(ALICE, id, STEP);
        vm.roll(1030);
        vm.expectEmit(address(fund));
        emit ICrowdFund.Update(id, 1010, "Second");
        post(id, "Second");
        vm.assertEq(summary(id).lastUpdateBlock, 1030);
    }

    function test_worksUnlessCancelled() external {
        assertWorksIn(~only(Phase.Cancelled), postNews);
    }

    function test_takesTextUpToTheLimitAndNoMore() external {
        uint256 id = launch();
        post(id, textOf(16_384));
        expectError(ICrowdFund.TooLong.selector, 16_385, 16_384);
        post(id, textOf(16_385));
    }

    function test_isForTheCreatorOnly() external {
        uint256 id = launch();
        vm.expectRevert(ICrowdFund.NotCreator.selector);
        fund.postUpdate(id, "News");
    }

    function post(uint256 id, string memory text) private {
        vm.prank(CREATOR);
        fund.postUpdate(id, text);
    }

    function postNews(uint256 id) private {
        post(id, "News");
    }
}

contract PostUpdateEthTest is PostUpdateTokenTest {
    function newAsset() internal pure override returns (address) {
        return address(0);
    }
}
