// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Permit} from "./Escrow.sol";

/// @notice How the pool is shared. Below, c is one matched donor's total to one project.
enum Formula {
    /// By (Σ√c)² − Σc. No more is spent than the sum of these weights.
    Standard,
    /// By (Σ√c)² − Σc.
    FullPool,
    /// By (Σ√c)².
    Proportional
}

/// @notice What somebody decided about a round. Together with the clock it gives the `RoundPhase`.
enum RoundOutcome {
    Undecided,
    Finalized,
    Cancelled
}

/// @notice Where a round stands. Money leaves in `Finalized`, `Lapsed` and `Cancelled`.
enum RoundPhase {
    Upcoming,
    Open,
    Ended,
    Finalized,
    /// 180 days after `finalize`. What projects have not collected goes back to donors and sponsors.
    Lapsed,
    /// So is a guarded round that nobody has finalized 180 days after its end.
    Cancelled
}

/// @notice Why an attestation does not make a donor a matched one.
enum AttestationFault {
    None,
    Unknown,
    OtherRecipient,
    OtherAttester,
    OtherSchema,
    Revoked,
    Expired
}

/// @notice What a round or a project says about itself. Limits in bytes: 96, 16,384 and 24,576.
struct Description {
    string title;
    string story;
    bytes cover;
}

/// @notice All that is fixed when a round is created.
struct RoundTerms {
    /// A time in the past means now.
    uint32 startAt;
    /// The last second in which gifts are taken; at most 90 days away.
    uint32 endAt;
    Formula formula;
    /// The largest match of one project, in millionths of the pool; zero for no cap.
    uint24 cap;
    /// The smallest single gift; may be zero.
    uint256 minGift;
}

/// @notice The rules that only `createWithOptions` can switch on.
struct RoundOptions {
    /// Applications, admissions and the donor list close 48 hours before the start, and sponsors can `unfund` until the
    /// start. Under `Standard` no match exceeds its weight. For 72 hours after the end, the review, nobody can
    /// `finalize`, and the organiser can `withhold` or `cancel`.
    bool guarded;
    /// In place of a list, matches the donors who show this attester's attestation of `schema`. Zero for neither.
    address attester;
    bytes32 schema;
}

/// @notice What a `RoundSummary` leaves out.
struct RoundDetails {
    RoundOptions options;
    uint32 rejected;
    uint16 withheld;
}

/// @notice What a `ProjectSummary` leaves out: the organiser's decision against a project.
struct Ruling {
    bool rejected;
    bool withheld;
    /// Why its match was withheld.
    string reason;
}

/// @notice One gift of a basket.
struct Portion {
    uint256 project;
    uint256 amount;
}

/// @notice All that a list shows of a round.
struct RoundSummary {
    uint256 id;
    address organiser;
    RoundTerms terms;
    RoundOutcome outcome;
    RoundPhase phase;
    uint32 createdAt;
    /// Zero until then.
    uint40 finalizedAt;
    /// Collecting leaves this and all other totals as they were at the end.
    uint256 pool;
    uint256 donated;
    /// The sum of all matches; zero until the round is finalized.
    uint256 spent;
    uint24 donors;
    /// The length of the list of matched donors. Zero means that there is none, so that everybody is matched, or whoever
    /// shows an attestation.
    uint32 listed;
    /// Every project, admitted or not.
    uint32 applications;
    uint32 admitted;
    Stake mine;
    /// Holds the `Described` event, if there is one.
    uint40 createdBlock;
    /// The head of the trail.
    uint40 lastBlock;
    string title;
}

/// @notice The viewer's part in a round.
struct Stake {
    uint256 funded;
    uint256 given;
    /// Whether the viewer's gifts attract a match.
    bool matched;
    /// What `collect` would pay now.
    uint256 due;
    /// What it would pay if the round lapsed as it stands, or if a guarded one were never finalized; otherwise zero.
    uint256 dueOnceLapsed;
}

/// @notice All that a list shows of a project.
struct ProjectSummary {
    uint256 project;
    address applicant;
    address payout;
    bool admitted;
    bool collected;
    uint24 donors;
    uint256 donated;
    /// Σc: the part of `donated` that came from matched donors.
    uint256 eligible;
    /// Σ√c, in the units of `Matching.root`.
    uint256 roots;
    /// The match; zero until the round is finalized, and if it was withheld.
    uint256 award;
    /// The viewer's total to this project.
    uint256 mine;
    /// Holds the `ProjectDescribed` event, if there is one.
    uint40 appliedBlock;
    /// The head of the project's trail.
    uint40 lastBlock;
    string title;
}

/// @title Many quadratic funding rounds in one asset, with no owner, fee, pause or upgrade
/// @notice Amounts are base units and must pass the guards of `Quant`. Rounds are numbered from 1, and so are the
/// projects of each round, in the order in which they applied.
interface IQuadraticFund {
    /// @notice Comes first in every action in a round, and names the block of the action before it (zero at
    /// creation). Following it back from `RoundSummary.lastBlock` finds the whole history without a scan.
    event Trail(uint256 indexed id, uint256 previousBlock);
    /// @notice The same for one project. It precedes each `Apply`, `Admit`, `Reject`, `Gift`, `Withhold` and
    /// `Payout`.
    event ProjectTrail(uint256 indexed id, uint256 indexed project, uint256 previousBlock);
    event Create(uint256 indexed id, address indexed organiser);
    event Described(uint256 indexed id, string story, bytes cover);
    event ListDonors(uint256 indexed id, address[] donors);
    event Fund(uint256 indexed id, address indexed sponsor, uint256 amount);
    event Unfund(uint256 indexed id, address indexed sponsor, uint256 amount);
    event Apply(uint256 indexed id, uint256 indexed project, address indexed applicant, address payout);
    event ProjectDescribed(uint256 indexed id, uint256 indexed project, string story, bytes cover);
    event Admit(uint256 indexed id, uint256 indexed project);
    event Reject(uint256 indexed id, uint256 indexed project);
    /// @notice Precedes the donor's first gift.
    event Attest(uint256 indexed id, address indexed donor, bytes32 uid);
    event Gift(uint256 indexed id, uint256 indexed project, address indexed donor, uint256 amount, bool matched);
    event Withhold(uint256 indexed id, uint256 indexed project, string reason);
    event Finalize(uint256 indexed id, uint256 spent, uint256 unspent);
    event CancelRound(uint256 indexed id);
    /// @notice One project's part of the `Collect` that follows.
    event Payout(uint256 indexed id, uint256 indexed project, uint256 donated, uint256 award);
    event Collect(uint256 indexed id, address indexed account, address to, uint256 amount);

    error NoSuchRound(uint256 id);
    error NoSuchProject(uint256 id, uint256 project);
    /// @notice The action is not open in the round's present phase.
    error WrongRoundPhase(uint256 id, RoundPhase phase);
    error NotOrganiser();
    /// @notice The caller is neither the project's applicant nor its payout address.
    error NotApplicant();
    /// @notice Gifts and top-ups are above zero, and a basket is not empty.
    error ZeroAmount();
    /// @notice The end is before the start.
    error EndTooEarly(uint256 endAt, uint256 earliest);
    /// @notice The end is more than 90 days after the creation.
    error EndTooLate(uint256 endAt, uint256 latest);
    error TooLong(uint256 length, uint256 limit);
    /// @notice The cap is more than the whole pool. Both are in millionths.
    error CapTooHigh(uint256 cap, uint256 max);
    error BelowMinGift(uint256 amount, uint256 minGift);
    error NotAdmitted(uint256 id, uint256 project);
    error AlreadyAdmitted(uint256 id, uint256 project);
    error TooManyProjects(uint256 limit);
    /// @notice The round was created without a list, so it matches everybody.
    error NoDonorList();
    /// @notice The round has had its first gift.
    error DonorListClosed();
    error NothingToCollect();
    error NotGuarded();
    /// @notice A guarded round needs time for applications, before they close.
    error StartTooEarly(uint256 startAt, uint256 earliest);
    /// @notice Applications, admissions and the donor list closed at this time.
    error EntriesClosed(uint256 closedAt);
    /// @notice The review lasts until this second, inclusive.
    error InReview(uint256 until);
    error ReviewOver(uint256 endedAt);
    error ExceedsTopUp(uint256 amount, uint256 funded);
    error AlreadyRejected(uint256 id, uint256 project);
    error AlreadyWithheld(uint256 id, uint256 project);
    error NoReason();
    /// @notice An attester and a schema go together, and not with a list of donors.
    error BadAttester();
    /// @notice This chain does not have the Ethereum Attestation Service at its usual address.
    error NoAttestationService();
    /// @notice The round names no attester.
    error NoAttester();
    error BadAttestation(AttestationFault fault);
    /// @notice The donor has given without an attestation, so none of their gifts in this round is matched.
    error AlreadyGave();

    /// @notice Creates a round that the caller organises.
    /// @param donors The first batch of matched donors. If it is empty, everybody is matched, for good.
    function create(RoundTerms calldata terms, Description calldata description, address[] calldata donors)
        external
        returns (uint256 id);
    /// @notice The same, with more rules.
    function createWithOptions(
        RoundTerms calldata terms,
        Description calldata description,
        address[] calldata donors,
        RoundOptions calldata options
    ) external returns (uint256 id);
    /// @notice Adds matched donors, until the round's first gift. Repeats are ignored. Organiser only.
    function listDonors(uint256 id, address[] calldata donors) external;
    /// @notice Lets projects take gifts, up to 1,000 in a round, until the end. Organiser only.
    function admit(uint256 id, uint256[] calldata projects) external;
    /// @notice Turns applications down for good, until the end. Organiser only.
    function reject(uint256 id, uint256[] calldata projects) external;
    /// @notice Until the end, or the end of the review, calls the round off, so that everybody can collect their own
    /// money. Organiser only.
    function cancel(uint256 id) external;
    /// @notice During the review, gives a project's match back to the sponsors, for good. The project keeps its gifts,
    /// and no other match changes. Organiser only.
    /// @param reason Up to 280 bytes.
    function withhold(uint256 id, uint256 project, string calldata reason) external;

    /// @notice Enters a project, until the end. The organiser's own are admitted at once.
    /// @param payout Who is paid; zero for the caller.
    function applyTo(uint256 id, Description calldata description, address payout) external returns (uint256 project);
    /// @notice Adds to the pool, until the end. With ETH, send exactly `amount` along.
    function fund(uint256 id, uint256 amount) external payable;
    function fundWithPermit(uint256 id, uint256 amount, Permit calldata permit) external;
    /// @notice Takes back some of the caller's top-ups, until a guarded round opens.
    function unfund(uint256 id, uint256 amount) external;
    /// @notice Gives to admitted projects of an open round with one transfer. With ETH, send exactly the sum along.
    function give(uint256 id, Portion[] calldata basket) external payable;
    function giveWithPermit(uint256 id, Portion[] calldata basket, Permit calldata permit) external;
    /// @notice The same with an attestation, which makes the caller a matched donor of this round for good. It must
    /// come with their first gift, and is not looked at again.
    function giveAttested(uint256 id, Portion[] calldata basket, bytes32 uid) external payable;
    function giveAttestedWithPermit(uint256 id, Portion[] calldata basket, bytes32 uid, Permit calldata permit) external;

    /// @notice Fixes the matches, after the end and any review. Anyone may call it.
    function finalize(uint256 id) external;
    /// @notice Pays all that is due to the caller: as a payout address, a sponsor and a donor.
    function collect(uint256 id) external;
    /// @notice `collect`, for a caller who cannot receive the asset at their own address.
    function collectTo(uint256 id, address to) external;
    /// @notice Pays one project to its payout address, which then need not send a transaction itself.
    /// Applicant or payout address only.
    function collectProject(uint256 id, uint256 project) external;

    /// @notice The number of rounds ever created.
    function count() external view returns (uint256);
    /// @notice Up to `limit` rounds in the order of their ids from `firstId` on, and how many there are in all.
    function page(uint256 firstId, uint256 limit, address viewer)
        external
        view
        returns (RoundSummary[] memory summaries, uint256 total);
    /// @notice Up to `limit` projects from place `first` on, counted from 1, and the length of the whole list.
    /// @param admittedOnly Lists the admitted ones in the order of admission, instead of all by their numbers.
    function projectPage(uint256 id, bool admittedOnly, uint256 first, uint256 limit, address viewer)
        external
        view
        returns (ProjectSummary[] memory summaries, uint256 total);
    /// @notice `page`, with one `details` for each summary.
    function detailedPage(uint256 firstId, uint256 limit, address viewer)
        external
        view
        returns (RoundSummary[] memory summaries, uint256 total, RoundDetails[] memory details);
    /// @notice `projectPage`, with one ruling for each summary.
    function detailedProjectPage(uint256 id, bool admittedOnly, uint256 first, uint256 limit, address viewer)
        external
        view
        returns (ProjectSummary[] memory summaries, uint256 total, Ruling[] memory rulings);
    /// @notice What is wrong with this attestation now, for a donor who has not given yet.
    function attestationFault(uint256 id, address donor, bytes32 uid) external view returns (AttestationFault);
    /// @notice The largest pool, and the most that one round can take in gifts.
    function maxAmount() external view returns (uint256);
    function kind() external pure returns (string memory);
    function version() external pure returns (uint256);
}
