// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {IRewardLocker} from "groundswell/IRewardLocker.sol";
import {AnsweringToken, BlockingToken, FalseToken, FeeToken, ReenteringToken, SilentToken} from "../support/Tokens.sol";
import {draw} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";
import {RewardFixture} from "./RewardFixture.sol";

/// @notice Its getters say whatever they were last told.
contract LyingFund {
    address private creator;
    uint256 private pledged;
    uint256 private each;
    uint32 private endAt;
    bool private claimed;

    function say(address creator_, uint256 pledged_, uint256 each_, uint32 endAt_, bool claimed_) external {
        (creator, pledged, each, endAt, claimed) = (creator_, pledged_, each_, endAt_, claimed_);
    }

    function campaigns(uint256) external view returns (address, uint256, uint256, uint32, uint32, bool) {
        return (creator, 50, pledged, 0, endAt, claimed);
    }

    function pledgedAmount(uint256, address) external view returns (uint256) {
        return each;
    }
}

/// @notice Takes one more unit from the sender than it delivers.
contract SurchargeToken is AnsweringToken {
    function send(address from, address to, uint256 amount) internal override returns (bool) {
        move(from, to, amount);
        balanceOf[from] -= 1;
        return true;
    }
}

contract RewardOdditiesTest is RewardFixture {
    function testFuzz_aLyingFundReachesOnlyItsOwnReward(uint256 seed) external {
        uint256 honest = rewarded(GOAL);
        LyingFund liar = new LyingFund();
        liar.say(CREATOR, 0, 0, type(uint32).max, false);
        vm.prank(CREATOR);
        locker.lock(address(liar), honest, address(prize), 700);

        for (uint256 i; i < 8; ++i) {
            uint256 lie = draw(seed, i);
            liar.say(CREATOR, lie % 100, draw(lie, 0) % 60, 0, draw(lie, 1) % 4 != 0);
            vm.prank(address(bytes20(keccak256(abi.encode(lie)))));
            try locker.collect(address(liar), honest, CAROL) {} catch {}
            vm.prank(CREATOR);
            try locker.takeBack(address(liar), honest, CAROL) {} catch {}
        }
        vm.assertLe(prize.balanceOf(CAROL), 700, "paid out of the liar's reward");
        endAndClaim(honest);
        assertGoesToBackers(honest);
    }

    function test_aTokenThatReturnsNothingWorks() external {
        usePrize(address(new SilentToken()));
        uint256 id = rewarded(GOAL);
        endAndClaim(id);
        assertGoesToBackers(id);
    }

    function test_aTokenThatReturnsFalseUsesUpNoShare() external {
        FalseToken token = new FalseToken();
        usePrize(address(token));
        uint256 id = rewarded(GOAL);
        endAndClaim(id);
        token.setFailing(true);
        vm.expectRevert(abi.encodeWithSelector(SafeERC20.SafeERC20FailedOperation.selector, token));
        collect(ALICE, id);
        token.setFailing(false);
        assertGoesToBackers(id);
    }

    function test_aTokenThatDeliversLessIsRefused() external {
        FeeToken token = new FeeToken();
        usePrize(address(token));
        token.setFee(1);
        uint256 id = launch(GOAL, 0);
        vm.expectRevert(abi.encodeWithSelector(IRewardLocker.ShortDelivery.selector, PRIZE, PRIZE - 1));
        lock(id, PRIZE);
    }

    function test_aSurchargeNeverComesOutOfAnotherReward() external {
        usePrize(address(new SurchargeToken()));
        rewarded(GOAL);
        uint256 id = rewarded(3);
        vm.warp(endOf(id) + 1);
        vm.expectRevert(IRewardLocker.Overcharged.selector);
        takeBack(id);
    }

    function test_aBlockedBackerCollectsElsewhere() external {
        BlockingToken token = new BlockingToken();
        usePrize(address(token));
        uint256 id = rewarded(GOAL);
        endAndClaim(id);
        token.blockAddress(ALICE);
        vm.expectRevert(BlockingToken.Blocked.selector);
        collect(ALICE, id);
        vm.prank(ALICE);
        locker.collect(address(fund), id, CAROL);
        vm.assertEq(prize.balanceOf(CAROL), 666);
    }

    function test_everyActionRefusesReentry() external {
        ReenteringToken token = new ReenteringToken();
        usePrize(address(token));
        (uint256 funded, uint256 failed, uint256 bare) = (rewarded(GOAL), rewarded(3), launch(GOAL, 0));
        arm(token);
        lock(bare, PRIZE);
        assertAllRefused(token);
        endAndClaim(funded);
        arm(token);
        collect(ALICE, funded);
        assertAllRefused(token);
        arm(token);
        takeBack(failed);
        assertAllRefused(token);
    }

    function arm(ReenteringToken token) private {
        bytes[] memory calls = new bytes[](4);
        calls[0] = abi.encodeCall(locker.lock, (address(fund), 1, address(token), 1));
        calls[1] = abi.encodeCall(locker.lockNew, (address(fund), 1, "", "", 1));
        calls[2] = abi.encodeCall(locker.collect, (address(fund), 1, ALICE));
        calls[3] = abi.encodeCall(locker.takeBack, (address(fund), 1, ALICE));
        token.arm(address(locker), calls);
    }

    function assertAllRefused(ReenteringToken token) private view {
        for (uint256 i; i < 4; ++i) {
            vm.assertEq(token.answers(i), abi.encodeWithSignature("ReentrancyGuardReentrantCall()"));
        }
    }
}
