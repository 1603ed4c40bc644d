// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Campaign, Extras, Tally} from "./Campaign.sol";
import {Escrow, Permit} from "./Escrow.sol";
import {ICrowdFund, Outcome, Phase, Share, Summary, Terms} from "./ICrowdFund.sol";
import {Quant} from "./Quant.sol";

/// @notice `ICrowdFund` carries the documentation.
contract CrowdFund is ICrowdFund, Escrow {
    uint256 private constant MAX_DURATION = 90 days;
    uint256 private constant MAX_TITLE = 96;
    uint256 private constant MAX_TEXT = 16 * 1024;
    uint256 private constant MAX_COVER = 24 * 1024;
    uint256 private constant MAX_NAME = 64;
    uint256 private constant MAX_MESSAGE = 512;

    uint256 private immutable maxSteps;

    uint256 public count;
    mapping(uint256 id => Campaign) private _campaigns;

    constructor(address token_, uint256 step_) Escrow(token_, step_) {
        maxSteps = Quant.capacity(step_, type(uint56).max);
    }

    // Creators

    function launch(uint256 goal, uint32 startAt, uint32 endAt) external nonReentrant {
        _launch(goal, startAt, endAt, false, false);
    }

    function launchWith(Terms calldata terms) external nonReentrant returns (uint256 id) {
        _requireWithin(bytes(terms.title).length, MAX_TITLE);
        _requireWithin(bytes(terms.story).length, MAX_TEXT);
        _requireWithin(terms.cover.length, MAX_COVER);
        id = _launch(terms.goal, terms.startAt, terms.endAt, terms.keepWhatYouRaise, terms.mayCloseEarly);

        Extras storage extras = _campaigns[id].extras;
        if (terms.beneficiary != address(0)) {
            _requireRecipient(terms.beneficiary);
            extras.beneficiary = terms.beneficiary;
        }
        if (bytes(terms.title).length != 0) extras.title = terms.title;
        if (bytes(terms.story).length != 0 || terms.cover.length != 0) emit Described(id, terms.story, terms.cover);
    }

    function cancel(uint256 id) external nonReentrant {
        Campaign storage campaign = _actAsCreator(id, Phase.Upcoming);
        campaign.tally.outcome = Outcome.Cancelled;
        emit Cancel(id);
    }

    function extend(uint256 id, uint32 endAt) external nonReentrant {
        Campaign storage campaign = _actAsCreator(id, Phase.Open);
        _requireEnd(endAt, uint256(campaign.tally.endAt) + 1, campaign.origin.launchedAt);
        campaign.tally.endAt = endAt;
        emit Extend(id, endAt);
    }

    function closeEarly(uint256 id) external nonReentrant {
        Campaign storage campaign = _actAsCreator(id, Phase.Open);
        Tally storage tally = campaign.tally;
        if (!campaign.origin.mayCloseEarly) revert MayNotCloseEarly();
        if (tally.pledged < tally.goal) revert GoalNotReached(tally.pledged * step, tally.goal * step);
        _endNow(tally, Outcome.ClosedEarly);
        emit CloseEarly(id);
    }

    function callOff(uint256 id) external nonReentrant {
        _endNow(_actAsCreator(id, Phase.Open).tally, Outcome.CalledOff);
        emit CallOff(id);
    }

    function claim(uint256 id) external nonReentrant {
        Campaign storage campaign = _act(id, Phase.Claimable);
        address beneficiary = campaign.beneficiary();
        if (msg.sender != campaign.origin.creator && msg.sender != beneficiary) revert NotCreator();
        campaign.tally.outcome = Outcome.Claimed;
        emit Claim(id);
        _payOut(beneficiary, campaign.tally.pledged * step);
    }

    function postUpdate(uint256 id, string calldata text) external nonReentrant {
        Campaign storage campaign = _find(id);
        if (campaign.tally.outcome == Outcome.Cancelled) revert WrongPhase(id, Phase.Cancelled);
        if (msg.sender != campaign.origin.creator) revert NotCreator();
        _requireWithin(bytes(text).length, MAX_TEXT);
        _extendTrail(id, campaign.tally);
        emit Update(id, campaign.extras.lastUpdateBlock, text);
        campaign.extras.lastUpdateBlock = uint40(block.number);
    }

    // Backers

    function pledge(uint256 id, uint256 amount) external payable nonReentrant {
        _pledge(id, amount);
        _takeIn(amount);
    }

    function pledgeWithPermit(uint256 id, uint256 amount, Permit calldata permit) external nonReentrant {
        _pledge(id, amount);
        _usePermit(amount, permit);
        _takeIn(amount);
    }

    function pledgeMany(Share[] calldata shares, string calldata name, string calldata message)
        external
        payable
        nonReentrant
    {
        _takeIn(_pledgeAll(shares, name, message));
    }

    function pledgeManyWithPermit(
        Share[] calldata shares,
        string calldata name,
        string calldata message,
        Permit calldata permit
    ) external nonReentrant {
        uint256 total = _pledgeAll(shares, name, message);
        _usePermit(total, permit);
        _takeIn(total);
    }

    function unpledge(uint256 id, uint256 amount) external nonReentrant {
        Campaign storage campaign = _act(id, Phase.Open);
        uint56 steps = _toSteps(amount, maxSteps);
        uint256 mine = campaign.pledges[msg.sender];
        if (steps > mine) revert ExceedsPledge(amount, mine * step);

        campaign.pledges[msg.sender] = mine - steps;
        Tally storage tally = campaign.tally;
        _setTotals(tally, tally.pledged - steps, steps == mine ? tally.backers - 1 : tally.backers);
        emit Unpledge(id, msg.sender, amount);
        _payOut(msg.sender, amount);
    }

    function refund(uint256 id) external nonReentrant {
        _refund(id, msg.sender);
    }

    function refundTo(uint256 id, address to) external nonReentrant {
        _requireRecipient(to);
        _refund(id, to);
    }

    // Views

    function campaigns(uint256 id)
        external
        view
        returns (address creator, uint256 goal, uint256 pledged, uint32 startAt, uint32 endAt, bool claimed)
    {
        Campaign storage campaign = _campaigns[id];
        Tally storage tally = campaign.tally;
        if (tally.goal == 0 || tally.outcome == Outcome.Cancelled) return (address(0), 0, 0, 0, 0, false);
        (goal, pledged) = (tally.goal * step, tally.pledged * step);
        Phase phase = campaign.phase();
        if (pledged < goal) {
            if (phase == Phase.Claimable) goal = pledged;
        } else if (phase == Phase.CalledOff || phase == Phase.Unclaimed) {
            goal = type(uint256).max;
        }
        return (campaign.origin.creator, goal, pledged, tally.startAt, tally.endAt, phase == Phase.Claimed);
    }

    function pledgedAmount(uint256 id, address backer) external view returns (uint256) {
        return _campaigns[id].pledges[backer] * step;
    }

    function page(uint256 firstId, uint256 limit, address viewer)
        external
        view
        returns (Summary[] memory summaries, uint256 total)
    {
        total = count;
        if (firstId == 0) firstId = 1;
        uint256 left = firstId > total ? 0 : total - firstId + 1;
        summaries = new Summary[](left < limit ? left : limit);
        for (uint256 i; i < summaries.length; ++i) {
            summaries[i] = _campaigns[firstId + i].summarise(firstId + i, viewer, step);
        }
    }

    function maxAmount() external view returns (uint256) {
        return maxSteps * step;
    }

    function kind() external pure returns (string memory) {
        return "groundswell.CrowdFund";
    }

    function version() external pure returns (uint256) {
        return 1;
    }

    // Internals

    function _launch(uint256 goal, uint32 startAt, uint32 endAt, bool keepWhatYouRaise, bool mayCloseEarly)
        private
        returns (uint256 id)
    {
        uint56 goalSteps = _toSteps(goal, maxSteps);
        uint256 start = Math.max(startAt, block.timestamp);
        _requireEnd(endAt, start, block.timestamp);
        // The start is at most `endAt`, so it fits.
        // forge-lint: disable-next-line(unsafe-typecast)
        startAt = uint32(start);

        id = ++count;
        Campaign storage campaign = _campaigns[id];
        campaign.tally.goal = goalSteps;
        campaign.tally.startAt = startAt;
        campaign.tally.endAt = endAt;
        campaign.origin.creator = msg.sender;
        campaign.origin.launchedAt = uint32(block.timestamp);
        campaign.origin.launchBlock = uint40(block.number);
        campaign.origin.keepWhatYouRaise = keepWhatYouRaise;
        campaign.origin.mayCloseEarly = mayCloseEarly;
        _extendTrail(id, campaign.tally);
        emit Launch(id, msg.sender, goal, startAt, endAt);
    }

    /// @dev The hot path. It asks only whether the campaign is open, and reads the tally before any write, so
    /// that the compiler loads it once. A campaign that was never launched ended at time zero.
    function _pledge(uint256 id, uint256 amount) private {
        Campaign storage campaign = _campaigns[id];
        Tally storage tally = campaign.tally;
        if (tally.outcome != Outcome.Undecided || block.timestamp < tally.startAt || block.timestamp > tally.endAt) {
            revert WrongPhase(id, _find(id).phase());
        }
        (uint56 goal, uint56 before, uint32 backers) = (tally.goal, tally.pledged, tally.backers);
        _extendTrail(id, tally);
        uint56 steps = _toSteps(amount, maxSteps - before);
        uint56 pledged = before + steps;
        uint256 mine = campaign.pledges[msg.sender];

        campaign.pledges[msg.sender] = mine + steps;
        _setTotals(tally, pledged, mine == 0 ? backers + 1 : backers);
        emit Pledge(id, msg.sender, amount);
        if (before < goal && pledged >= goal) emit GoalReached(id, pledged * step);
    }

    function _pledgeAll(Share[] calldata shares, string calldata name, string calldata message)
        private
        returns (uint256 total)
    {
        if (shares.length == 0) revert ZeroAmount();
        _requireWithin(bytes(name).length, MAX_NAME);
        _requireWithin(bytes(message).length, MAX_MESSAGE);
        bool signed = bytes(name).length != 0 || bytes(message).length != 0;
        for (uint256 i; i < shares.length; ++i) {
            Share calldata share = shares[i];
            _pledge(share.id, share.amount);
            if (signed) emit Note(share.id, msg.sender, name, message);
            total += share.amount;
        }
    }

    function _refund(uint256 id, address to) private {
        Campaign storage campaign = _find(id);
        Phase phase = campaign.phase();
        if (phase != Phase.Failed && phase != Phase.CalledOff && phase != Phase.Unclaimed) {
            revert WrongPhase(id, phase);
        }
        uint256 amount = campaign.pledges[msg.sender] * step;
        if (amount == 0) revert NothingToRefund();

        campaign.pledges[msg.sender] = 0;
        _extendTrail(id, campaign.tally);
        emit Refund(id, msg.sender, amount);
        _payOut(to, amount);
    }

    /// @dev Begins an action that is open in one phase only.
    function _act(uint256 id, Phase required) private returns (Campaign storage campaign) {
        campaign = _find(id);
        Phase phase = campaign.phase();
        if (phase != required) revert WrongPhase(id, phase);
        _extendTrail(id, campaign.tally);
    }

    function _actAsCreator(uint256 id, Phase required) private returns (Campaign storage campaign) {
        campaign = _act(id, required);
        if (msg.sender != campaign.origin.creator) revert NotCreator();
    }

    function _extendTrail(uint256 id, Tally storage tally) private {
        emit Trail(id, tally.lastBlock);
        tally.lastBlock = uint40(block.number);
    }

    /// @dev As the only writer of these fields, this compiles to a single store.
    function _setTotals(Tally storage tally, uint56 pledged, uint32 backers) private {
        tally.pledged = pledged;
        tally.backers = backers;
    }

    function _endNow(Tally storage tally, Outcome outcome) private {
        tally.outcome = outcome;
        tally.endAt = uint32(block.timestamp);
    }

    function _find(uint256 id) private view returns (Campaign storage campaign) {
        campaign = _campaigns[id];
        if (campaign.tally.goal == 0) revert NoSuchCampaign(id);
    }

    /// @dev The cast is safe: `room` is at most `maxSteps`.
    function _toSteps(uint256 amount, uint256 room) private view returns (uint56) {
        if (amount == 0) revert ZeroAmount();
        return uint56(Quant.toSteps(amount, step, room));
    }

    function _requireEnd(uint256 endAt, uint256 earliest, uint256 launchedAt) private pure {
        if (endAt < earliest) revert EndTooEarly(endAt, earliest);
        if (endAt > launchedAt + MAX_DURATION) revert EndTooLate(endAt, launchedAt + MAX_DURATION);
    }

    function _requireWithin(uint256 length, uint256 limit) private pure {
        if (length > limit) revert TooLong(length, limit);
    }
}
