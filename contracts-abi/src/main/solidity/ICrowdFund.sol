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

/// @notice Where a campaign stands. Backers can take refunds in `Failed`, `CalledOff` and `Unclaimed`. A funded
/// campaign with stages is `Claimable` until its last stage is claimed, lapses or is given back, even if everyone has
/// left. A stage that has lapsed can be refunded in any phase.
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

/// @notice What a launch sets. Only the deadline, the story and the cover can change later.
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

/// @notice A part of the money that the creator gets at a time after the deadline.
struct Stage {
    /// At least 1. A campaign's stages sum to 100.
    uint8 percent;
    /// Seconds after the deadline: more than the stage before, and 730 days at most.
    uint32 delay;
    /// What the creator promises by then, in up to 200 bytes.
    string commitment;
}

/// @notice Something that the creator promises for a pledge of at least `price`.
struct Tier {
    uint256 price;
    /// Zero for no limit.
    uint32 stock;
    /// A time in the month of delivery; zero if none is named.
    uint32 expectedAt;
    /// Up to 64 bytes.
    string title;
    /// Up to 320 bytes.
    string description;
}

/// @notice The rules that a campaign may choose at launch. With none, the calls of version 1 behave as they do there.
struct Options {
    /// In the last 24 hours no withdrawal may take the total below a goal that is met. Closing early and extending
    /// leave backers 48 hours, and so 24 in which to withdraw freely.
    bool fairFinish;
    /// Up to 6.
    Stage[] stages;
    /// Up to 16, with those added later.
    Tier[] tiers;
}

struct StageState {
    uint8 percent;
    uint32 delay;
    bool claimed;
    /// The pledges, in steps, of those who left while this was the next stage to open.
    uint56 leftSteps;
    string commitment;
}

struct TierState {
    uint56 priceSteps;
    uint32 stock;
    uint32 taken;
    uint32 expectedAt;
    string title;
    string description;
}

/// @notice What has left a funded campaign with stages.
struct Payouts {
    /// The creator gave back what was not claimed. Also set without stages.
    bool givenBack;
    uint32 leavers;
    /// The pledges that are paid out, in hundredths of a step.
    uint64 settled;
    /// The same in base units, as each payment was rounded.
    uint256 paid;
}

/// @notice One account's part in a campaign. Stages and tiers count from 1.
struct Stake {
    /// As it was at the end, until all of it is refunded.
    uint256 pledge;
    /// Zero for none.
    uint8 tier;
    /// The first stage that the backer took back by leaving; zero if they have not left.
    uint8 leftBefore;
    /// One bit for each stage that was refunded, the lowest for the first.
    uint8 refundedStages;
    /// What `refund` pays now.
    uint256 refundable;
    /// What `leaveTo` pays now.
    uint256 onLeaving;
}

/// @notice What version 2 adds to a `Summary`.
struct Details {
    bool fairFinish;
    /// Holds the newest `Revise`; zero if there is none.
    uint40 lastRevisionBlock;
    StageState[] stages;
    TierState[] tiers;
    Payouts payouts;
    /// The viewer's.
    Stake stake;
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
    /// The viewer's pledge; zero once they have left, or all of it is refunded.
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
/// A payment from a stage is rounded down to a base unit, and a campaign's very last payment also takes what that left.
/// With a step that is a multiple of 100, nothing is ever rounded.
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
    /// @notice `closeEarly` under a fair finish. The campaign stays open until `endAt`.
    event CloseNotice(uint256 indexed id, uint32 endAt);
    event AddTier(uint256 indexed id, uint256 tier);
    /// @notice The backer's tier changed, because they chose, withdrew, left or got all back. Zero is none.
    event ChooseTier(uint256 indexed id, address indexed backer, uint256 tier);
    /// @notice Who paid for the `Pledge` that precedes it.
    event PledgeFor(uint256 indexed id, address indexed payer, uint256 amount);
    event Leave(uint256 indexed id, address indexed backer, uint256 amount);
    /// @notice Stands for `Claim` in a campaign with stages. `stage` is the last that was paid.
    event ClaimStages(uint256 indexed id, uint256 stage, uint256 amount);
    event GiveBack(uint256 indexed id);
    event Comment(uint256 indexed id, address indexed writer, uint256 pledge, string text);
    /// @notice Replaces both the story and the cover. Zero as the previous block means the launch.
    event Revise(uint256 indexed id, uint256 previousRevisionBlock, string story, bytes cover);

    error NoSuchCampaign(uint256 id);
    /// @notice The action is not open in the campaign's present phase.
    error WrongPhase(uint256 id, Phase phase);
    error NotCreator();
    /// @notice Goals, pledges and withdrawals are above zero.
    error ZeroAmount();
    /// @notice The deadline is before the start, or an extension is too short.
    error EndTooEarly(uint256 endAt, uint256 earliest);
    /// @notice The deadline is more than 90 days after the launch.
    error EndTooLate(uint256 endAt, uint256 latest);
    error TooLong(uint256 length, uint256 limit);
    error ExceedsPledge(uint256 amount, uint256 pledged);
    error NothingToRefund();
    /// @notice The campaign was launched without `mayCloseEarly`.
    error MayNotCloseEarly();
    error GoalNotReached(uint256 pledged, uint256 goal);
    /// @notice Under a fair finish, at most `most` can be withdrawn now.
    error WouldSinkGoal(uint256 amount, uint256 most);
    /// @notice Under a fair finish, the campaign ends within 48 hours as it is.
    error AlreadyClosing();
    /// @notice The stages break a rule of `Stage` or `Options`.
    error BadSchedule();
    error TooManyTiers();
    error NoSuchTier(uint256 tier);
    error BelowTier(uint256 pledge, uint256 price);
    error SoldOut(uint256 tier);
    /// @notice The caller has no pledge in a stage that has yet to open.
    error NothingToLeave();
    /// @notice A stage opened before the call was mined.
    error LessThanExpected(uint256 amount, uint256 least);
    /// @notice No stage is open and unclaimed, or everyone left before it opened.
    error NothingToClaim();
    /// @notice Only backers and the creator may comment.
    error NotBacker();
    /// @notice A refund could have failed for want of gas, and been taken for one that cannot be received.
    error TooLittleGas();
    error NotThisContract();

    /// @notice Launches an all-or-nothing campaign with no text that pays the caller.
    function launch(uint256 goal, uint32 startAt, uint32 endAt) external;
    /// @notice Withdraws an upcoming campaign. Creator only.
    function cancel(uint256 id) external;
    /// @notice Backs an open campaign. With ETH, send exactly `amount` along.
    function pledge(uint256 id, uint256 amount) external payable;
    /// @notice Takes back part or all of the caller's pledge while the campaign is open.
    function unpledge(uint256 id, uint256 amount) external;
    /// @notice Pays all pledges to the beneficiary, within 180 days of the end. Creator or beneficiary only.
    /// With stages it pays each that opened within the last 180 days, on the pledges that were there at its opening.
    function claim(uint256 id) external;
    /// @notice Returns the caller's pledge from a campaign that failed, was called off or was left unclaimed.
    /// In a funded campaign with stages it returns their part of those that lapsed or were given back.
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
    /// Under a fair finish it moves the deadline to 48 hours from now instead.
    function closeEarly(uint256 id) external;
    /// @notice Ends an open campaign and opens refunds, whatever it has raised. Creator only.
    function callOff(uint256 id) external;
    /// @notice Publishes news of up to 16,384 bytes, unless the campaign was cancelled. Creator only.
    function postUpdate(uint256 id, string calldata text) external;

    /// @notice `launchWith`, with rules that version 1 lacks.
    function launchWithOptions(Terms calldata terms, Options calldata options) external returns (uint256 id);
    /// @notice Adds a tier before the campaign ends. No tier ever changes. Creator only.
    function addTier(uint256 id, Tier calldata tier) external;
    /// @notice Pledges, and then takes a tier whose price the caller's whole pledge covers. Zero keeps the tier that
    /// they hold. The note is `pledgeMany`'s.
    function pledgeTier(uint256 id, uint256 amount, uint256 tier, string calldata name, string calldata message)
        external
        payable;
    function pledgeTierWithPermit(
        uint256 id,
        uint256 amount,
        uint256 tier,
        string calldata name,
        string calldata message,
        Permit calldata permit
    ) external;
    /// @notice Switches tiers while the campaign is open. Zero gives the caller's tier up.
    function chooseTier(uint256 id, uint256 tier) external;
    /// @notice Pays for a pledge that belongs to `backer`, who alone can take it back.
    function pledgeFor(uint256 id, address backer, uint256 amount) external payable;
    function pledgeForWithPermit(uint256 id, address backer, uint256 amount, Permit calldata permit) external;
    /// @notice Leaves a funded campaign for good, with the caller's part of the stages that have yet to open, and gives
    /// up their tier. Reverts if that is less than `least`. There is no plain `leave`, a word that Solidity reserves.
    function leaveTo(uint256 id, address to, uint256 least) external;
    /// @notice Opens refunds of all that is unclaimed in a funded campaign. Creator only.
    function giveBack(uint256 id) external;
    /// @notice Sends each of the backers the refund that is due to them. Anyone may call it. It passes over one who is
    /// due nothing, cannot receive, or takes more than 300,000 gas, and their refund stays theirs. So it sends
    /// nothing, and does not revert, while refunds are not open. A contract that pledges must expect to be paid this way.
    function refundMany(uint256 id, address[] calldata backers) external returns (uint256 sent);
    /// @notice One step of `refundMany`, which can fail by itself. Nobody else may call it.
    function sendRefund(uint256 id, address backer) external;
    /// @notice Publishes up to 1,024 bytes. For the creator, and for backers until all their pledge is refunded.
    /// Those who have left count as backers.
    function comment(uint256 id, string calldata text) external;
    /// @notice Publishes a new story and cover, unless the campaign was cancelled. Creator only.
    function revise(uint256 id, string calldata story, bytes calldata cover) external;

    /// @notice The number of campaigns ever launched. Ids start at 1.
    function count() external view returns (uint256);
    /// @notice All zero for a campaign that was cancelled or never launched. As on the classic contract, an ended
    /// and unclaimed campaign gives refunds exactly if `pledged < goal`. Where the true goal would say otherwise,
    /// `goal` reads as `pledged` (claimable below its goal) or as the largest number (refundable above it).
    /// A funded campaign with stages reads as unclaimed and running for as long as anyone can leave, and without the
    /// pledges of those who did. So a `RewardLocker` pays nobody who can still leave. After that it reads as claimed if
    /// any stage was, though others may give refunds.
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
    /// @notice `page`, with the details of each campaign.
    function detailedPage(uint256 firstId, uint256 limit, address viewer)
        external
        view
        returns (Summary[] memory summaries, uint256 total, Details[] memory details);
    function stakes(uint256 id, address[] calldata backers) external view returns (Stake[] memory);
    /// @notice The largest goal, and the most that one campaign can raise.
    function maxAmount() external view returns (uint256);
    function kind() external pure returns (string memory);
    function version() external pure returns (uint256);
}
