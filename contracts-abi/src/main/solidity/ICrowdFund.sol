// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Permit} from "./Escrow.sol";

/// @notice What somebody decided about a campaign. Together with the clock it gives the `Phase`.
enum Outcome {
    Undecided,
    Cancelled,
    CalledOff,
    ClosedEarly,
    Claimed
}

/// @notice Where a campaign stands. Backers can take refunds in `Failed`, `CalledOff` and `Unclaimed`.
enum Phase {
    Upcoming,
    Open,
    Claimable,
    Claimed,
    Failed,
    CalledOff,
    Cancelled,
    Unclaimed
}

/// @notice All that is fixed at launch.
struct Terms {
    uint256 goal;
    /// A time in the past means now.
    uint32 startAt;
    /// The last second in which pledges are taken.
    uint32 endAt;
    /// Who is paid; zero for the creator.
    address beneficiary;
    /// The money can be claimed even if the goal is missed.
    bool keepWhatYouRaise;
    /// The creator may end the campaign as soon as the goal is met.
    bool mayCloseEarly;
    string title;
    string story;
    bytes cover;
}

/// @notice One campaign's share of a call that backs several.
struct Share {
    uint256 id;
    uint256 amount;
}

/// @notice All that a list shows of a campaign.
struct Summary {
    uint256 id;
    address creator;
    address beneficiary;
    uint256 goal;
    /// Refunds and the claim leave this as it was at the end.
    uint256 pledged;
    /// The viewer's pledge; zero once refunded.
    uint256 mine;
    uint32 backers;
    uint32 launchedAt;
    uint32 startAt;
    uint32 endAt;
    bool keepWhatYouRaise;
    bool mayCloseEarly;
    Outcome outcome;
    Phase phase;
    /// Holds the `Described` event, if there is one.
    uint40 launchBlock;
    /// The head of the trail.
    uint40 lastBlock;
    /// Holds the newest `Update`; zero if there is none.
    uint40 lastUpdateBlock;
    string title;
}

/// @title Many campaigns in one asset, with no owner, fee, pause or upgrade
/// @notice The first six events, six actions and four getters (`token` among them) are those of the classic
/// tutorial CrowdFund. Amounts are base units and must pass the guards of `Quant`.
interface ICrowdFund {
    event Launch(uint256 id, address indexed creator, uint256 goal, uint32 startAt, uint32 endAt);
    event Cancel(uint256 id);
    event Pledge(uint256 indexed id, address indexed caller, uint256 amount);
    event Unpledge(uint256 indexed id, address indexed caller, uint256 amount);
    event Claim(uint256 id);
    event Refund(uint256 id, address indexed caller, uint256 amount);

    /// @notice Comes first in every action on a campaign, and names the block of the action before it (zero at
    /// launch). Following it back from `Summary.lastBlock` finds the whole history without a scan.
    event Trail(uint256 indexed id, uint256 previousBlock);
    event Described(uint256 indexed id, string story, bytes cover);
    event Update(uint256 indexed id, uint256 previousUpdateBlock, string text);
    /// @notice A public name and message for the `Pledge` that precedes it.
    event Note(uint256 indexed id, address indexed caller, string name, string message);
    /// @notice The total rose to the goal. It can fall below again while the campaign is open.
    event GoalReached(uint256 indexed id, uint256 pledged);
    event Extend(uint256 indexed id, uint32 endAt);
    event CloseEarly(uint256 indexed id);
    event CallOff(uint256 indexed id);

    error NoSuchCampaign(uint256 id);
    /// @notice The action is not open in the campaign's present phase.
    error WrongPhase(uint256 id, Phase phase);
    error NotCreator();
    /// @notice Goals, pledges and withdrawals are above zero.
    error ZeroAmount();
    /// @notice The deadline is before the start, or an extension does not move it later.
    error EndTooEarly(uint256 endAt, uint256 earliest);
    /// @notice The deadline is more than 90 days after the launch.
    error EndTooLate(uint256 endAt, uint256 latest);
    error TooLong(uint256 length, uint256 limit);
    error ExceedsPledge(uint256 amount, uint256 pledged);
    error NothingToRefund();
    /// @notice The campaign was launched without `mayCloseEarly`.
    error MayNotCloseEarly();
    error GoalNotReached(uint256 pledged, uint256 goal);

    /// @notice Launches an all-or-nothing campaign with no text that pays the caller.
    function launch(uint256 goal, uint32 startAt, uint32 endAt) external;
    /// @notice Withdraws an upcoming campaign. Creator only.
    function cancel(uint256 id) external;
    /// @notice Backs an open campaign. With ETH, send exactly `amount` along.
    function pledge(uint256 id, uint256 amount) external payable;
    /// @notice Takes back part or all of the caller's pledge while the campaign is open.
    function unpledge(uint256 id, uint256 amount) external;
    /// @notice Pays all pledges to the beneficiary, within 180 days of the end. Creator or beneficiary only.
    function claim(uint256 id) external;
    /// @notice Returns the caller's pledge from a campaign that failed, was called off or was left unclaimed.
    function refund(uint256 id) external;

    /// @notice Launches a campaign. Limits in bytes: title 96, story 16,384, cover 24,576.
    function launchWith(Terms calldata terms) external returns (uint256 id);
    function pledgeWithPermit(uint256 id, uint256 amount, Permit calldata permit) external;
    /// @notice Backs one or more campaigns with one transfer. Limits in bytes: name 64, message 512; both may be empty.
    function pledgeMany(Share[] calldata shares, string calldata name, string calldata message) external payable;
    function pledgeManyWithPermit(
        Share[] calldata shares,
        string calldata name,
        string calldata message,
        Permit calldata permit
    ) external;
    /// @notice `refund`, for a backer who cannot receive the asset at their own address.
    function refundTo(uint256 id, address to) external;
    /// @notice Moves an open campaign's deadline later, to at most 90 days after its launch. Creator only.
    function extend(uint256 id, uint32 endAt) external;
    /// @notice Ends an open campaign that has met its goal, if its terms allow that. Creator only.
    function closeEarly(uint256 id) external;
    /// @notice Ends an open campaign and opens refunds, whatever it has raised. Creator only.
    function callOff(uint256 id) external;
    /// @notice Publishes news of up to 16,384 bytes, unless the campaign was cancelled. Creator only.
    function postUpdate(uint256 id, string calldata text) external;

    /// @notice The number of campaigns ever launched. Ids start at 1.
    function count() external view returns (uint256);
    /// @notice All zero for a campaign that was cancelled or never launched. As on the classic contract, an ended
    /// and unclaimed campaign gives refunds exactly if `pledged < goal`. Where the true goal would say otherwise,
    /// `goal` reads as `pledged` (claimable below its goal) or as the largest number (refundable above it).
    function campaigns(uint256 id)
        external
        view
        returns (address creator, uint256 goal, uint256 pledged, uint32 startAt, uint32 endAt, bool claimed);
    function pledgedAmount(uint256 id, address backer) external view returns (uint256);
    /// @notice Up to `limit` campaigns in the order of their ids from `firstId` on, and how many there are in all.
    function page(uint256 firstId, uint256 limit, address viewer)
        external
        view
        returns (Summary[] memory summaries, uint256 total);
    /// @notice The largest goal, and the most that one campaign can raise.
    function maxAmount() external view returns (uint256);
    function kind() external pure returns (string memory);
    function version() external pure returns (uint256);
}
