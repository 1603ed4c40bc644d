// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Attestations} from "./Attestations.sol";
import {Escrow, Permit} from "./Escrow.sol";
import {
    AttestationFault,
    Description,
    IQuadraticFund,
    Portion,
    ProjectSummary,
    RoundDetails,
    RoundOptions,
    RoundOutcome,
    RoundPhase,
    RoundSummary,
    RoundTerms,
    Ruling
} from "./IQuadraticFund.sol";
import {Matching} from "./Matching.sol";
import {Quant} from "./Quant.sol";
import {Account, Gate, Project, ProjectTally, Round, Standing} from "./Round.sol";
import {RoundViews} from "./RoundViews.sol";

/// @notice `IQuadraticFund` carries the documentation.
contract QuadraticFund is IQuadraticFund, Escrow {
    uint256 private constant MAX_DURATION = 90 days;
    uint256 private constant MAX_TITLE = 96;
    uint256 private constant MAX_STORY = 16 * 1024;
    uint256 private constant MAX_COVER = 24 * 1024;
    uint256 private constant MAX_PROJECTS = 1000;
    uint256 private constant MAX_REASON = 280;
    /// @dev Between the closing of a guarded round's entries and its start.
    uint256 private constant NOTICE = 48 hours;
    uint256 private constant REVIEW = 72 hours;

    uint256 private immutable maxSteps;

    uint256 public count;
    mapping(uint256 id => Round) private _rounds;

    constructor(address token_, uint256 step_) Escrow(token_, step_) {
        maxSteps = Quant.capacity(step_, type(uint56).max);
    }

    // Organisers

    function create(RoundTerms calldata terms, Description calldata description, address[] calldata donors)
        external
        nonReentrant
        returns (uint256 id)
    {
        return _create(terms, description, donors);
    }

    function createWithOptions(
        RoundTerms calldata terms,
        Description calldata description,
        address[] calldata donors,
        RoundOptions calldata options
    ) external nonReentrant returns (uint256 id) {
        id = _create(terms, description, donors);
        Round storage round = _rounds[id];
        if (options.guarded) {
            uint256 earliest = block.timestamp + NOTICE + 1;
            if (terms.startAt < earliest) revert StartTooEarly(terms.startAt, earliest);
            round.guarded = true;
        }
        if (options.attester == address(0) && options.schema == 0) return id;
        if (options.attester == address(0) || options.schema == 0 || donors.length != 0) revert BadAttester();
        if (Attestations.SERVICE.code.length == 0) revert NoAttestationService();
        (round.attester, round.schema, round.gate.selective) = (options.attester, options.schema, true);
    }

    function listDonors(uint256 id, address[] calldata donors) external nonReentrant {
        Round storage round = _actAsOrganiser(id);
        if (round.listed == 0) revert NoDonorList();
        _requireEntriesOpen(round);
        if (round.gate.donated != 0) revert DonorListClosed();
        _list(id, round, donors);
    }

    function admit(uint256 id, uint256[] calldata projects) external nonReentrant {
        Round storage round = _actAsOrganiser(id);
        _requireEntriesOpen(round);
        for (uint256 i; i < projects.length; ++i) {
            _admit(id, round, _projectNumber(id, round, projects[i]));
        }
    }

    function reject(uint256 id, uint256[] calldata projects) external nonReentrant {
        Round storage round = _actAsOrganiser(id);
        for (uint256 i; i < projects.length; ++i) {
            _decide(id, round, _projectNumber(id, round, projects[i]), Standing.Rejected);
            ++round.rejected;
            emit Reject(id, projects[i]);
        }
    }

    function cancel(uint256 id) external nonReentrant {
        Round storage round = _find(id);
        _actAsOrganiser(id, RoundPhase.Upcoming, round.guarded ? RoundPhase.Ended : RoundPhase.Open);
        _requireReviewNotOver(round);
        round.gate.outcome = RoundOutcome.Cancelled;
        emit CancelRound(id);
    }

    function withhold(uint256 id, uint256 project, string calldata reason) external nonReentrant {
        Round storage round = _actAsOrganiser(id, RoundPhase.Ended, RoundPhase.Ended);
        if (!round.guarded) revert NotGuarded();
        _requireReviewNotOver(round);
        if (bytes(reason).length == 0) revert NoReason();
        _requireWithin(bytes(reason).length, MAX_REASON);
        Project storage entry = round.projects[_projectNumber(id, round, project)];
        if (entry.tally.standing == Standing.Withheld) revert AlreadyWithheld(id, project);
        if (entry.tally.standing != Standing.Admitted) revert NotAdmitted(id, project);

        entry.tally.standing = Standing.Withheld;
        entry.reason = reason;
        ++round.withheld;
        _extendProjectTrail(id, project, entry.tally);
        emit Withhold(id, project, reason);
    }

    // Projects, sponsors and donors

    function applyTo(uint256 id, Description calldata description, address payout)
        external
        nonReentrant
        returns (uint256)
    {
        Round storage round = _actIn(id, RoundPhase.Upcoming, RoundPhase.Open);
        _requireEntriesOpen(round);
        bool described = _checkDescription(description);
        if (payout == address(0)) payout = msg.sender;
        _requireRecipient(payout);

        uint32 number = ++round.applications;
        Project storage project = round.projects[number];
        project.payout = payout;
        project.appliedBlock = uint40(block.number);
        project.applicant = msg.sender;
        project.title = description.title;
        _extendProjectTrail(id, number, project.tally);
        emit Apply(id, number, msg.sender, payout);
        if (described) emit ProjectDescribed(id, number, description.story, description.cover);
        if (msg.sender == round.organiser) _admit(id, round, number);
        return number;
    }

    function fund(uint256 id, uint256 amount) external payable nonReentrant {
        _fund(id, amount);
        _takeIn(amount);
    }

    function fundWithPermit(uint256 id, uint256 amount, Permit calldata permit) external nonReentrant {
        _fund(id, amount);
        _takeInWithPermit(amount, permit);
    }

    function unfund(uint256 id, uint256 amount) external nonReentrant {
        Round storage round = _actIn(id, RoundPhase.Upcoming, RoundPhase.Upcoming);
        if (!round.guarded) revert NotGuarded();
        Account storage account = round.accounts[msg.sender];
        uint56 steps = _toSteps(amount, 0);
        if (steps > account.funded) revert ExceedsTopUp(amount, account.funded * step);
        account.funded -= steps;
        round.pool -= steps;
        emit Unfund(id, msg.sender, amount);
        _payOut(msg.sender, amount);
    }

    function give(uint256 id, Portion[] calldata basket) external payable nonReentrant {
        _takeIn(_giveAll(id, _actIn(id, RoundPhase.Open, RoundPhase.Open), basket));
    }

    function giveWithPermit(uint256 id, Portion[] calldata basket, Permit calldata permit) external nonReentrant {
        _takeInWithPermit(_giveAll(id, _actIn(id, RoundPhase.Open, RoundPhase.Open), basket), permit);
    }

    function giveAttested(uint256 id, Portion[] calldata basket, bytes32 uid) external payable nonReentrant {
        _takeIn(_giveAll(id, _actAttested(id, uid), basket));
    }

    function giveAttestedWithPermit(uint256 id, Portion[] calldata basket, bytes32 uid, Permit calldata permit)
        external
        nonReentrant
    {
        _takeInWithPermit(_giveAll(id, _actAttested(id, uid), basket), permit);
    }

    function finalize(uint256 id) external nonReentrant {
        Round storage round = _actIn(id, RoundPhase.Ended, RoundPhase.Ended);
        if (round.guarded && block.timestamp <= _reviewEnd(round)) revert InReview(_reviewEnd(round));
        round.settle(step);
        emit Finalize(id, round.spent, round.unspent.left);
    }

    function collect(uint256 id) external nonReentrant {
        _collect(id, msg.sender);
    }

    function collectTo(uint256 id, address to) external nonReentrant {
        _requireRecipient(to);
        _collect(id, to);
    }

    function collectProject(uint256 id, uint256 project) external nonReentrant {
        Round storage round = _actIn(id, RoundPhase.Finalized, RoundPhase.Finalized);
        Project storage entry = round.projects[_projectNumber(id, round, project)];
        address payout = entry.payout;
        if (msg.sender != entry.applicant && msg.sender != payout) revert NotApplicant();
        _pay(id, payout, payout, _release(id, round, project));
    }

    // Views

    function page(uint256 firstId, uint256 limit, address viewer)
        public
        view
        returns (RoundSummary[] memory summaries, uint256 total)
    {
        total = count;
        if (firstId == 0) firstId = 1;
        summaries = new RoundSummary[](RoundViews.pageLength(firstId, limit, total));
        for (uint256 i; i < summaries.length; ++i) {
            summaries[i] = RoundViews.summarise(_rounds[firstId + i], firstId + i, viewer, step);
        }
    }

    function projectPage(uint256 id, bool admittedOnly, uint256 first, uint256 limit, address viewer)
        public
        view
        returns (ProjectSummary[] memory summaries, uint256 total)
    {
        Round storage round = _find(id);
        total = admittedOnly ? round.admitted.length : round.applications;
        if (first == 0) first = 1;
        summaries = new ProjectSummary[](RoundViews.pageLength(first, limit, total));
        for (uint256 i; i < summaries.length; ++i) {
            uint256 number = admittedOnly ? round.admitted[first + i - 1] : first + i;
            summaries[i] = RoundViews.summariseProject(round, number, viewer, step);
        }
    }

    function detailedPage(uint256 firstId, uint256 limit, address viewer)
        external
        view
        returns (RoundSummary[] memory summaries, uint256 total, RoundDetails[] memory details)
    {
        (summaries, total) = page(firstId, limit, viewer);
        details = new RoundDetails[](summaries.length);
        for (uint256 i; i < details.length; ++i) {
            details[i] = RoundViews.details(_rounds[summaries[i].id]);
        }
    }

    function detailedProjectPage(uint256 id, bool admittedOnly, uint256 first, uint256 limit, address viewer)
        external
        view
        returns (ProjectSummary[] memory summaries, uint256 total, Ruling[] memory rulings)
    {
        (summaries, total) = projectPage(id, admittedOnly, first, limit, viewer);
        rulings = new Ruling[](summaries.length);
        for (uint256 i; i < rulings.length; ++i) {
            rulings[i] = RoundViews.ruling(_rounds[id].projects[summaries[i].project]);
        }
    }

    function attestationFault(uint256 id, address donor, bytes32 uid) public view returns (AttestationFault) {
        Round storage round = _find(id);
        if (round.attester == address(0)) revert NoAttester();
        return Attestations.fault(uid, donor, round.attester, round.schema);
    }

    function maxAmount() external view returns (uint256) {
        return maxSteps * step;
    }

    function kind() external pure returns (string memory) {
        return "groundswell.QuadraticFund";
    }

    function version() external pure returns (uint256) {
        return 2;
    }

    // Internals

    function _create(RoundTerms calldata terms, Description calldata description, address[] calldata donors)
        private
        returns (uint256 id)
    {
        uint32 startAt = uint32(Math.max(terms.startAt, block.timestamp));
        uint32 endAt = terms.endAt;
        if (endAt < startAt) revert EndTooEarly(endAt, startAt);
        if (endAt > block.timestamp + MAX_DURATION) revert EndTooLate(endAt, block.timestamp + MAX_DURATION);
        if (terms.cap > Matching.WHOLE) revert CapTooHigh(terms.cap, Matching.WHOLE);
        bool described = _checkDescription(description);

        id = ++count;
        Round storage round = _rounds[id];
        if (terms.minGift != 0) round.gate.minGift = _toSteps(terms.minGift, 0);
        round.gate.startAt = startAt;
        round.gate.endAt = endAt;
        round.gate.selective = donors.length != 0;
        round.organiser = msg.sender;
        round.createdAt = uint32(block.timestamp);
        round.createdBlock = uint40(block.number);
        round.formula = terms.formula;
        round.cap = terms.cap;
        round.title = description.title;
        _actIn(id, RoundPhase.Upcoming, RoundPhase.Open);
        emit Create(id, msg.sender);
        if (described) emit Described(id, description.story, description.cover);
        if (donors.length != 0) _list(id, round, donors);
    }

    function _list(uint256 id, Round storage round, address[] calldata donors) private {
        uint32 listed = round.listed;
        for (uint256 i; i < donors.length; ++i) {
            Account storage account = round.accounts[donors[i]];
            if (!account.listed) ++listed;
            account.listed = true;
        }
        round.listed = listed;
        emit ListDonors(id, donors);
    }

    function _admit(uint256 id, Round storage round, uint32 number) private {
        Project storage project = round.projects[number];
        _decide(id, round, number, Standing.Admitted);
        if (round.admitted.length == MAX_PROJECTS) revert TooManyProjects(MAX_PROJECTS);
        round.admitted.push(number);
        Account storage owner = round.accounts[project.payout];
        (project.previous, owner.lastOwned) = (owner.lastOwned, number);
        emit Admit(id, number);
    }

    /// @dev An application is decided once.
    function _decide(uint256 id, Round storage round, uint256 number, Standing decision) private {
        ProjectTally storage tally = round.projects[number].tally;
        if (tally.standing == Standing.Rejected) revert AlreadyRejected(id, number);
        if (tally.standing != Standing.Applied) revert AlreadyAdmitted(id, number);
        tally.standing = decision;
        _extendProjectTrail(id, number, tally);
    }

    function _fund(uint256 id, uint256 amount) private {
        Round storage round = _actIn(id, RoundPhase.Upcoming, RoundPhase.Open);
        uint56 steps = _toSteps(amount, round.pool);
        round.pool += steps;
        round.accounts[msg.sender].funded += steps;
        emit Fund(id, msg.sender, amount);
    }

    /// @dev A tally counts all of a donor's gifts or none, so a donor cannot become a matched one halfway.
    function _actAttested(uint256 id, bytes32 uid) private returns (Round storage round) {
        round = _actIn(id, RoundPhase.Open, RoundPhase.Open);
        if (round.attester == address(0)) revert NoAttester();
        Account storage account = round.accounts[msg.sender];
        if (account.listed) return round;
        if (account.given != 0) revert AlreadyGave();
        AttestationFault fault = attestationFault(id, msg.sender, uid);
        if (fault != AttestationFault.None) revert BadAttestation(fault);
        account.listed = true;
        emit Attest(id, msg.sender, uid);
    }

    function _takeInWithPermit(uint256 amount, Permit calldata permit) private {
        _usePermit(amount, permit);
        _takeIn(amount);
    }

    function _giveAll(uint256 id, Round storage round, Portion[] calldata basket) private returns (uint256 total) {
        if (basket.length == 0) revert ZeroAmount();
        Gate storage gate = round.gate;
        bool matched = !gate.selective || round.accounts[msg.sender].listed;
        for (uint256 i; i < basket.length; ++i) {
            (uint256 number, uint256 amount) = (basket[i].project, basket[i].amount);
            ProjectTally storage tally = round.projects[number].tally;
            if (tally.standing != Standing.Admitted) revert NotAdmitted(id, _projectNumber(id, round, number));
            uint56 steps = _toSteps(amount, gate.donated);
            if (steps < gate.minGift) revert BelowMinGift(amount, gate.minGift * step);

            // The project was admitted, so its number fits.
            // forge-lint: disable-next-line(unsafe-typecast)
            round.addGift(uint32(number), msg.sender, steps, matched);
            _extendProjectTrail(id, number, tally);
            emit Gift(id, number, msg.sender, amount, matched);
            total += amount;
        }
    }

    function _collect(uint256 id, address to) private {
        Round storage round = _actIn(id, RoundPhase.Finalized, RoundPhase.Cancelled);
        RoundPhase phase = round.phase();
        uint256 amount = round.takeBack(msg.sender, phase, step);
        if (phase == RoundPhase.Finalized) {
            uint256 number = round.accounts[msg.sender].lastOwned;
            for (; number != 0; number = round.projects[number].previous) {
                amount += _release(id, round, number);
            }
        }
        _pay(id, msg.sender, to, amount);
    }

    /// @return The project's gifts and match, now booked as collected; zero if they were already.
    function _release(uint256 id, Round storage round, uint256 number) private returns (uint256) {
        ProjectTally storage tally = round.projects[number].tally;
        uint256 donated = tally.donated * step;
        if (!tally.standing.isOwed() || donated == 0) return 0;
        uint256 award = round.award(tally, step);
        tally.standing = tally.standing.isWithheld() ? Standing.CollectedWithheld : Standing.Collected;
        round.uncollected.left -= award;
        _extendProjectTrail(id, number, tally);
        emit Payout(id, number, donated, award);
        return donated + award;
    }

    function _pay(uint256 id, address account, address to, uint256 amount) private {
        if (amount == 0) revert NothingToCollect();
        emit Collect(id, account, to, amount);
        _payOut(to, amount);
    }

    /// @dev Begins an action that is open from phase `first` to phase `last`.
    function _actIn(uint256 id, RoundPhase first, RoundPhase last) private returns (Round storage round) {
        round = _find(id);
        RoundPhase phase = round.phase();
        if (phase < first || phase > last) revert WrongRoundPhase(id, phase);
        emit Trail(id, round.gate.lastBlock);
        round.gate.lastBlock = uint40(block.number);
    }

    function _actAsOrganiser(uint256 id) private returns (Round storage) {
        return _actAsOrganiser(id, RoundPhase.Upcoming, RoundPhase.Open);
    }

    function _actAsOrganiser(uint256 id, RoundPhase first, RoundPhase last) private returns (Round storage round) {
        round = _actIn(id, first, last);
        if (msg.sender != round.organiser) revert NotOrganiser();
    }

    function _requireEntriesOpen(Round storage round) private view {
        uint256 startAt = round.gate.startAt;
        if (round.guarded && block.timestamp + NOTICE >= startAt) revert EntriesClosed(startAt - NOTICE);
    }

    function _requireReviewNotOver(Round storage round) private view {
        if (block.timestamp > _reviewEnd(round)) revert ReviewOver(_reviewEnd(round));
    }

    function _reviewEnd(Round storage round) private view returns (uint256) {
        return round.gate.endAt + REVIEW;
    }

    function _extendProjectTrail(uint256 id, uint256 number, ProjectTally storage tally) private {
        emit ProjectTrail(id, number, tally.lastBlock);
        tally.lastBlock = uint40(block.number);
    }

    function _find(uint256 id) private view returns (Round storage round) {
        round = _rounds[id];
        if (round.gate.endAt == 0) revert NoSuchRound(id);
    }

    function _projectNumber(uint256 id, Round storage round, uint256 number) private view returns (uint32) {
        if (number == 0 || number > round.applications) revert NoSuchProject(id, number);
        // forge-lint: disable-next-line(unsafe-typecast)
        return uint32(number);
    }

    /// @dev The cast is safe: the result and `total` together are at most `maxSteps`.
    function _toSteps(uint256 amount, uint256 total) private view returns (uint56) {
        if (amount == 0) revert ZeroAmount();
        return uint56(Quant.toSteps(amount, step, maxSteps - total));
    }

    /// @return Whether there is more to it than a title.
    function _checkDescription(Description calldata description) private pure returns (bool) {
        (uint256 story, uint256 cover) = (bytes(description.story).length, description.cover.length);
        _requireWithin(bytes(description.title).length, MAX_TITLE);
        _requireWithin(story, MAX_STORY);
        _requireWithin(cover, MAX_COVER);
        return story != 0 || cover != 0;
    }

    function _requireWithin(uint256 length, uint256 limit) private pure {
        if (length > limit) revert TooLong(length, limit);
    }
}
