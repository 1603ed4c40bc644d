// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

/// @notice The two getters of the classic CrowdFund that decide a reward.
interface IClassicGetters {
    function campaigns(uint256 id)
        external
        view
        returns (address creator, uint256 goal, uint256 pledged, uint32 startAt, uint32 endAt, bool claimed);
    function pledgedAmount(uint256 id, address backer) external view returns (uint256);
}

/// @notice Names a campaign among those of all contracts.
struct CampaignKey {
    address fund;
    uint256 id;
}

struct Reward {
    /// Zero if the campaign has no reward.
    address token;
    /// The token was made by `lockNew`, so `amount` is all that there will ever be.
    bool minted;
    bool takenBack;
    address creator;
    uint256 amount;
    /// What has not been paid out.
    uint256 left;
    /// The pledges of the backers who have collected.
    uint256 served;
}

/// @title Tokens that a campaign's backers share if it is paid out, with no owner, fee, pause or upgrade
/// @notice It serves every contract that has the classic getters, and trusts each with its own campaigns' rewards
/// only. It relies on the classic rule: after the end, pledges are final, and an unclaimed campaign gives refunds
/// if `pledged < goal` and can be claimed otherwise.
interface IRewardLocker {
    event Locked(address indexed fund, uint256 indexed id, address indexed token, uint256 amount);
    event Collected(address indexed fund, uint256 indexed id, address indexed backer, address to, uint256 amount);
    event TakenBack(address indexed fund, uint256 indexed id, address to, uint256 amount);

    /// @notice Only the campaign's creator locks a reward or takes it back.
    error NotCreator();
    /// @notice A reward is locked while backers can still pledge.
    error CampaignOver();
    /// @notice A campaign has one reward, for good.
    error AlreadyRewarded();
    error ZeroAmount();
    /// @notice A new token's name or symbol is too long, in bytes.
    error TooLong(uint256 length, uint256 limit);
    error NotAToken(address token);
    /// @notice The token delivered less than was sent.
    error ShortDelivery(uint256 sent, uint256 received);
    /// @notice The token took more than it was asked to send, which would come out of other rewards.
    error Overcharged();
    error NoReward();
    /// @notice The campaign has not been paid out.
    error NotEarned();
    /// @notice The caller has no pledge in the campaign.
    error NoShare();
    error AlreadyCollected();
    /// @notice The campaign's money was claimed, or still can be.
    error NotReturnable();
    error AlreadyTakenBack();
    /// @notice Tokens sent to this address would be lost.
    error BadRecipient(address recipient);

    /// @notice Takes `amount` of a token from the campaign's creator, who must have approved it.
    function lock(address fund, uint256 id, address token, uint256 amount) external;

    /// @notice Makes a token of six decimals, and locks its whole supply.
    function lockNew(address fund, uint256 id, string calldata name, string calldata symbol, uint256 supply)
        external
        returns (address token);

    /// @notice Pays the caller's share, rounded down. The last backer to collect also gets what rounding left.
    /// It opens with the claim, and never expires. A funded campaign that can still be claimed 180 days after its
    /// end counts as claimed: its backers will never get a refund.
    function collect(address fund, uint256 id, address to) external;

    /// @notice Returns the whole reward of a campaign that was cancelled, gives refunds, or ended with no backer.
    function takeBack(address fund, uint256 id, address to) external;

    /// @notice Calls no other contract, so that no fund or token can spoil the answer about another.
    function rewards(CampaignKey[] calldata keys, address viewer)
        external
        view
        returns (Reward[] memory found, bool[] memory viewerCollected);
}
