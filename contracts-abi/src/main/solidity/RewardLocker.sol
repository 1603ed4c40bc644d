// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {CampaignKey, IClassicGetters, IRewardLocker, Reward} from "./IRewardLocker.sol";
import {RewardToken} from "./RewardToken.sol";

/// @notice `IRewardLocker` carries the documentation.
contract RewardLocker is IRewardLocker, ReentrancyGuardTransient {
    using SafeERC20 for IERC20;

    enum Due {
        Nobody,
        Backers,
        Creator
    }

    /// @dev No shorter than CrowdFund's, after which a funded campaign turns to refunds.
    uint256 private constant CLAIM_WINDOW = 180 days;
    uint256 private constant MAX_NAME = 64;
    uint256 private constant MAX_SYMBOL = 16;

    mapping(address fund => mapping(uint256 id => Reward)) private _rewards;
    mapping(address fund => mapping(uint256 id => mapping(address backer => bool))) private _collected;

    function lock(address fund, uint256 id, address token, uint256 amount) external nonReentrant {
        Reward storage reward = _open(fund, id, amount);
        if (token.code.length == 0) revert NotAToken(token);
        reward.token = token;
        emit Locked(fund, id, token, amount);

        uint256 held = _held(token);
        IERC20(token).safeTransferFrom(msg.sender, address(this), amount);
        uint256 received = _held(token) - held;
        if (received < amount) revert ShortDelivery(amount, received);
    }

    function lockNew(address fund, uint256 id, string calldata name, string calldata symbol, uint256 supply)
        external
        nonReentrant
        returns (address token)
    {
        Reward storage reward = _open(fund, id, supply);
        if (bytes(name).length > MAX_NAME) revert TooLong(bytes(name).length, MAX_NAME);
        if (bytes(symbol).length > MAX_SYMBOL) revert TooLong(bytes(symbol).length, MAX_SYMBOL);
        // With a salt, a reorganisation cannot give this address to another campaign's token.
        token = address(new RewardToken{salt: keccak256(abi.encode(fund, id))}(name, symbol, supply));
        reward.token = token;
        reward.minted = true;
        emit Locked(fund, id, token, supply);
    }

    function collect(address fund, uint256 id, address to) external nonReentrant {
        Reward storage reward = _find(fund, id, to);
        (Due due, uint256 pledged) = _judge(fund, id);
        if (due != Due.Backers) revert NotEarned();
        if (_collected[fund][id][msg.sender]) revert AlreadyCollected();
        uint256 mine = IClassicGetters(fund).pledgedAmount(id, msg.sender);
        if (mine == 0) revert NoShare();

        // Whatever the fund says, no more leaves than is left of this reward.
        uint256 served = reward.served + mine;
        uint256 share = reward.left;
        if (served < pledged) share = Math.min(share, Math.mulDiv(reward.amount, mine, pledged));

        _collected[fund][id][msg.sender] = true;
        reward.served = served;
        reward.left -= share;
        emit Collected(fund, id, msg.sender, to, share);
        if (share != 0) _payOut(reward.token, to, share);
    }

    function takeBack(address fund, uint256 id, address to) external nonReentrant {
        Reward storage reward = _find(fund, id, to);
        if (msg.sender != reward.creator) revert NotCreator();
        (Due due,) = _judge(fund, id);
        if (due != Due.Creator || reward.served != 0) revert NotReturnable();

        reward.takenBack = true;
        reward.left = 0;
        emit TakenBack(fund, id, to, reward.amount);
        _payOut(reward.token, to, reward.amount);
    }

    function rewards(CampaignKey[] calldata keys, address viewer)
        external
        view
        returns (Reward[] memory found, bool[] memory viewerCollected)
    {
        found = new Reward[](keys.length);
        viewerCollected = new bool[](keys.length);
        for (uint256 i; i < keys.length; ++i) {
            CampaignKey calldata key = keys[i];
            found[i] = _rewards[key.fund][key.id];
            viewerCollected[i] = _collected[key.fund][key.id][viewer];
        }
    }

    function kind() external pure returns (string memory) {
        return "groundswell.RewardLocker";
    }

    function version() external pure returns (uint256) {
        return 1;
    }

    // Internals

    function _open(address fund, uint256 id, uint256 amount) private returns (Reward storage reward) {
        (address creator,,,, uint32 endAt, bool claimed) = IClassicGetters(fund).campaigns(id);
        if (msg.sender != creator) revert NotCreator();
        if (claimed || block.timestamp > endAt) revert CampaignOver();
        reward = _rewards[fund][id];
        if (reward.amount != 0) revert AlreadyRewarded();
        if (amount == 0) revert ZeroAmount();
        reward.creator = creator;
        reward.amount = amount;
        reward.left = amount;
    }

    /// @dev Begins a payment to `to`.
    function _find(address fund, uint256 id, address to) private view returns (Reward storage reward) {
        reward = _rewards[fund][id];
        if (reward.amount == 0) revert NoReward();
        if (reward.takenBack) revert AlreadyTakenBack();
        if (to == address(0) || to == address(this) || to == reward.token || to == fund) revert BadRecipient(to);
    }

    /// @dev A cancelled campaign reads as zeros: long over, with no backer.
    function _judge(address fund, uint256 id) private view returns (Due, uint256) {
        (, uint256 goal, uint256 pledged,, uint32 endAt, bool claimed) = IClassicGetters(fund).campaigns(id);
        if (!claimed && block.timestamp <= endAt) return (Due.Nobody, pledged);
        if (pledged == 0 || (!claimed && pledged < goal)) return (Due.Creator, pledged);
        return (claimed || block.timestamp > endAt + CLAIM_WINDOW ? Due.Backers : Due.Nobody, pledged);
    }

    function _payOut(address token, address to, uint256 amount) private {
        uint256 held = _held(token);
        IERC20(token).safeTransfer(to, amount);
        if (_held(token) + amount < held) revert Overcharged();
    }

    function _held(address token) private view returns (uint256) {
        return IERC20(token).balanceOf(address(this));
    }
}
