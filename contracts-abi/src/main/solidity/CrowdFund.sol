// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Backing, Campaign, Extras, Tally} from "./Campaign.sol";
import {Escrow, Permit} from "./Escrow.sol";
import {Details, ICrowdFund, Options, Outcome, Phase, Share, Stake, Summary, Terms, Tier} from "./ICrowdFund.sol";
import {Quant} from "./Quant.sol";
import {Stages} from "./Stages.sol";
import {Tiers} from "./Tiers.sol";

/// @notice `ICrowdFund` carries the documentation.
contract CrowdFund is ICrowdFund, Escrow {
    uint256 private constant MAX_DURATION = 90 days;
    uint256 private constant MAX_TITLE = 96;
    uint256 private constant MAX_TEXT = 16 * 1024;
    uint256 private constant MAX_COVER = 24 * 1024;
    uint256 private constant MAX_NAME = 64;
    uint256 private constant MAX_MESSAGE = 512;
    uint256 private constant MAX_COMMENT = 1024;
    uint256 private constant LAST_DAY = 24 hours;
    uint256 private constant NOTICE = 48 hours;
    uint256 private constant REFUND_GAS = 300_000;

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

    function launchWith(Terms calldata terms) external nonReentrant returns (uint256) {
        return _launchWith(terms);
    }

    function launchWithOptions(Terms calldata terms, Options calldata options)
        external
        nonReentrant
        returns (uint256 id)
    {
        id = _launchWith(terms);
        Campaign storage campaign = _campaigns[id];
        campaign.extras.fairFinish = options.fairFinish;
        if (options.stages.length != 0) Stages.schedule(campaign, options.stages);
        for (uint256 i; i < options.tiers.length; ++i) {
            _addTier(campaign, id, options.tiers[i]);
        }
    }

    function addTier(uint256 id, Tier calldata tier) external nonReentrant {
        Phase phase = _find(id).phase() == Phase.Upcoming ? Phase.Upcoming : Phase.Open;
        _addTier(_actAsCreator(id, phase), id, tier);
    }

    function cancel(uint256 id) external nonReentrant {
        Campaign storage campaign = _actAsCreator(id, Phase.Upcoming);
        campaign.tally.outcome = Outcome.Cancelled;
        emit Cancel(id);
    }

    function extend(uint256 id, uint32 endAt) external nonReentrant {
        Campaign storage campaign = _actAsCreator(id, Phase.Open);
        uint256 earliest = uint256(campaign.tally.endAt) + 1;
        if (campaign.extras.fairFinish) earliest = Math.max(earliest, block.timestamp + NOTICE);
        _requireEnd(endAt, earliest, campaign.origin.launchedAt);
        campaign.tally.endAt = endAt;
        emit Extend(id, endAt);
    }

    function closeEarly(uint256 id) external nonReentrant {
        Campaign storage campaign = _actAsCreator(id, Phase.Open);
        Tally storage tally = campaign.tally;
        if (!campaign.origin.mayCloseEarly) revert MayNotCloseEarly();
        if (tally.pledged < tally.goal) revert GoalNotReached(tally.pledged * step, tally.goal * step);
        if (campaign.extras.fairFinish) {
            if (block.timestamp + NOTICE >= tally.endAt) revert AlreadyClosing();
            // It is before the old deadline, so it fits.
            // forge-lint: disable-next-line(unsafe-typecast)
            tally.endAt = uint32(block.timestamp + NOTICE);
            emit CloseNotice(id, tally.endAt);
        } else {
            _endNow(tally, Outcome.ClosedEarly);
            emit CloseEarly(id);
        }
    }

    function callOff(uint256 id) external nonReentrant {
        _endNow(_actAsCreator(id, Phase.Open).tally, Outcome.CalledOff);
        emit CallOff(id);
    }

    function claim(uint256 id) external nonReentrant {
        Campaign storage campaign = _act(id, Phase.Claimable);
        address beneficiary = campaign.beneficiary();
        if (msg.sender != campaign.origin.creator && msg.sender != beneficiary) revert NotCreator();
        uint256 amount;
        if (campaign.extras.staged) {
            (uint256 parts, uint256 last) = Stages.claimOpen(campaign);
            if (parts == 0) revert NothingToClaim();
            if (last == campaign.stages.length) campaign.tally.outcome = Outcome.Claimed;
            amount = Stages.settle(campaign, parts, step);
            emit ClaimStages(id, last, amount);
        } else {
            campaign.tally.outcome = Outcome.Claimed;
            amount = campaign.tally.pledged * step;
            emit Claim(id);
        }
        _pay(beneficiary, amount);
    }

    function giveBack(uint256 id) external nonReentrant {
        Campaign storage campaign = _actAsCreator(id, Phase.Claimable);
        campaign.tally.outcome = Outcome.CalledOff;
        campaign.payouts.givenBack = true;
        emit GiveBack(id);
    }

    function postUpdate(uint256 id, string calldata text) external nonReentrant {
        Extras storage extras = _writeAsCreator(id, text);
        emit Update(id, extras.lastUpdateBlock, text);
        extras.lastUpdateBlock = uint40(block.number);
    }

    function revise(uint256 id, string calldata story, bytes calldata cover) external nonReentrant {
        Extras storage extras = _writeAsCreator(id, story);
        _requireWithin(cover.length, MAX_COVER);
        emit Revise(id, extras.lastRevisionBlock, story, cover);
        extras.lastRevisionBlock = uint40(block.number);
    }

    // Backers

    function pledge(uint256 id, uint256 amount) external payable nonReentrant {
        _pledge(id, msg.sender, amount);
        _takeIn(amount);
    }

    function pledgeWithPermit(uint256 id, uint256 amount, Permit calldata permit) external nonReentrant {
        _pledge(id, msg.sender, amount);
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

    function pledgeTier(uint256 id, uint256 amount, uint256 tier, string calldata name, string calldata message)
        external
        payable
        nonReentrant
    {
        _pledgeTier(id, amount, tier, name, message);
        _takeIn(amount);
    }

    function pledgeTierWithPermit(
        uint256 id,
        uint256 amount,
        uint256 tier,
        string calldata name,
        string calldata message,
        Permit calldata permit
    ) external nonReentrant {
        _pledgeTier(id, amount, tier, name, message);
        _usePermit(amount, permit);
        _takeIn(amount);
    }

    function pledgeFor(uint256 id, address backer, uint256 amount) external payable nonReentrant {
        _pledgeFor(id, backer, amount);
        _takeIn(amount);
    }

    function pledgeForWithPermit(uint256 id, address backer, uint256 amount, Permit calldata permit)
        external
        nonReentrant
    {
        _pledgeFor(id, backer, amount);
        _usePermit(amount, permit);
        _takeIn(amount);
    }

    function chooseTier(uint256 id, uint256 tier) external nonReentrant {
        Campaign storage campaign = _act(id, Phase.Open);
        // Otherwise someone with no pledge could lengthen the trail.
        if (tier == 0 && campaign.backings[msg.sender].tier == 0) revert NoSuchTier(0);
        Tiers.assign(campaign, id, msg.sender, tier, step);
    }

    function unpledge(uint256 id, uint256 amount) external nonReentrant {
        Campaign storage campaign = _act(id, Phase.Open);
        uint56 steps = _toSteps(amount, maxSteps);
        Backing storage backing = campaign.backings[msg.sender];
        uint56 mine = backing.steps;
        if (steps > mine) revert ExceedsPledge(amount, mine * step);
        Tally storage tally = campaign.tally;
        (uint56 goal, uint56 before) = (tally.goal, tally.pledged);
        uint56 pledged = before - steps;
        // The option is in a slot of its own, so it is read last.
        if (before >= goal && pledged < goal && block.timestamp + LAST_DAY > tally.endAt && campaign.extras.fairFinish)
        {
            revert WouldSinkGoal(amount, (before - goal) * step);
        }

        _setTotals(tally, pledged, steps == mine ? tally.backers - 1 : tally.backers);
        backing.steps = mine - steps;
        emit Unpledge(id, msg.sender, amount);
        Tiers.recheck(campaign, id, msg.sender, mine - steps);
        _payOut(msg.sender, amount);
    }

    function leaveTo(uint256 id, address to, uint256 least) external nonReentrant {
        _requireRecipient(to);
        Campaign storage campaign = _act(id, Phase.Claimable);
        Backing storage backing = campaign.backings[msg.sender];
        (uint256 parts, uint8 next) = Stages.unopened(campaign, backing);
        if (parts == 0) revert NothingToLeave();
        uint256 amount = Stages.settle(campaign, parts, step);
        if (amount < least) revert LessThanExpected(amount, least);

        backing.leftBefore = next;
        campaign.stages[next - 1].leftSteps += backing.steps;
        ++campaign.payouts.leavers;
        emit Leave(id, msg.sender, amount);
        Tiers.recheck(campaign, id, msg.sender, 0);
        _pay(to, amount);
    }

    function refund(uint256 id) external nonReentrant {
        _refund(id, msg.sender, msg.sender);
    }

    function refundTo(uint256 id, address to) external nonReentrant {
        _requireRecipient(to);
        _refund(id, msg.sender, to);
    }

    function refundMany(uint256 id, address[] calldata backers) external nonReentrant returns (uint256 sent) {
        for (uint256 i; i < backers.length; ++i) {
            // A call gets at most 63/64 of what is left. Without this, an estimate would settle on too little.
            if (gasleft() < REFUND_GAS + REFUND_GAS / 32) revert TooLittleGas();
            try this.sendRefund{gas: REFUND_GAS}(id, backers[i]) {
                ++sent;
            } catch {}
        }
    }

    /// @dev It runs inside `refundMany`'s guard against reentry.
    function sendRefund(uint256 id, address backer) external {
        if (msg.sender != address(this)) revert NotThisContract();
        _refund(id, backer, backer);
    }

    function comment(uint256 id, string calldata text) external nonReentrant {
        Campaign storage campaign = _findUncancelled(id);
        if (campaign.backings[msg.sender].steps == 0 && msg.sender != campaign.origin.creator) revert NotBacker();
        _requireWithin(bytes(text).length, MAX_COMMENT);
        _extendTrail(id, campaign.tally);
        emit Comment(id, msg.sender, campaign.pledgeOf(msg.sender) * step, text);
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
        (goal, pledged, endAt) = (tally.goal * step, tally.pledged * step, tally.endAt);
        Phase phase = campaign.phase();
        claimed = phase == Phase.Claimed;
        if (Stages.paysByStage(campaign, phase)) {
            (uint256 left, bool anyClaimed) = Stages.totals(campaign);
            pledged -= left * step;
            if (phase == Phase.Claimable) endAt = uint32(Math.min(campaign.lastOpening(), type(uint32).max));
            else claimed = anyClaimed;
        }
        if (pledged < goal) {
            if (phase == Phase.Claimable) goal = pledged;
        } else if (phase == Phase.CalledOff || phase == Phase.Unclaimed) {
            goal = type(uint256).max;
        }
        return (campaign.origin.creator, goal, pledged, tally.startAt, endAt, claimed);
    }

    function pledgedAmount(uint256 id, address backer) external view returns (uint256) {
        return _campaigns[id].pledgeOf(backer) * step;
    }

    function page(uint256 firstId, uint256 limit, address viewer)
        public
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

    function detailedPage(uint256 firstId, uint256 limit, address viewer)
        external
        view
        returns (Summary[] memory summaries, uint256 total, Details[] memory details)
    {
        (summaries, total) = page(firstId, limit, viewer);
        details = new Details[](summaries.length);
        for (uint256 i; i < details.length; ++i) {
            Campaign storage campaign = _campaigns[summaries[i].id];
            Details memory more = details[i];
            more.fairFinish = campaign.extras.fairFinish;
            more.lastRevisionBlock = campaign.extras.lastRevisionBlock;
            more.stages = campaign.stages;
            more.tiers = campaign.tiers;
            more.payouts = campaign.payouts;
            more.stake = _stake(campaign, viewer);
        }
    }

    function stakes(uint256 id, address[] calldata backers) external view returns (Stake[] memory found) {
        Campaign storage campaign = _find(id);
        found = new Stake[](backers.length);
        for (uint256 i; i < found.length; ++i) {
            found[i] = _stake(campaign, backers[i]);
        }
    }

    function maxAmount() external view returns (uint256) {
        return maxSteps * step;
    }

    function kind() external pure returns (string memory) {
        return "groundswell.CrowdFund";
    }

    function version() external pure returns (uint256) {
        return 2;
    }

    // Internals

    function _launchWith(Terms calldata terms) private returns (uint256 id) {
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

    function _addTier(Campaign storage campaign, uint256 id, Tier calldata tier) private {
        Tiers.add(campaign, id, tier, _toSteps(tier.price, maxSteps));
    }

    /// @dev The hot path. It asks only whether the campaign is open, and reads the tally before any write, so
    /// that the compiler loads it once. A campaign that was never launched ended at time zero.
    function _pledge(uint256 id, address backer, uint256 amount) private {
        Campaign storage campaign = _campaigns[id];
        Tally storage tally = campaign.tally;
        if (tally.outcome != Outcome.Undecided || block.timestamp < tally.startAt || block.timestamp > tally.endAt) {
            revert WrongPhase(id, _find(id).phase());
        }
        (uint56 goal, uint56 before, uint32 backers) = (tally.goal, tally.pledged, tally.backers);
        _extendTrail(id, tally);
        uint56 steps = _toSteps(amount, maxSteps - before);
        uint56 pledged = before + steps;
        Backing storage backing = campaign.backings[backer];
        uint56 mine = backing.steps;

        backing.steps = mine + steps;
        _setTotals(tally, pledged, mine == 0 ? backers + 1 : backers);
        emit Pledge(id, backer, amount);
        if (before < goal && pledged >= goal) emit GoalReached(id, pledged * step);
    }

    function _pledgeAll(Share[] calldata shares, string calldata name, string calldata message)
        private
        returns (uint256 total)
    {
        if (shares.length == 0) revert ZeroAmount();
        bool signed = _isNote(name, message);
        for (uint256 i; i < shares.length; ++i) {
            Share calldata share = shares[i];
            _pledge(share.id, msg.sender, share.amount);
            if (signed) emit Note(share.id, msg.sender, name, message);
            total += share.amount;
        }
    }

    function _pledgeTier(uint256 id, uint256 amount, uint256 tier, string calldata name, string calldata message)
        private
    {
        _pledge(id, msg.sender, amount);
        if (_isNote(name, message)) emit Note(id, msg.sender, name, message);
        if (tier != 0) Tiers.assign(_campaigns[id], id, msg.sender, tier, step);
    }

    function _pledgeFor(uint256 id, address backer, uint256 amount) private {
        _requireRecipient(backer);
        _pledge(id, backer, amount);
        emit PledgeFor(id, msg.sender, amount);
    }

    function _refund(uint256 id, address backer, address to) private {
        Campaign storage campaign = _find(id);
        Backing storage backing = campaign.backings[backer];
        Phase phase = campaign.phase();
        uint256 amount;
        uint256 kept;
        if (Stages.paysByStage(campaign, phase)) {
            uint256 parts;
            (parts, backing.refundedStages, kept) = Stages.returned(campaign, backing);
            if (parts == 0) revert NothingToRefund();
            amount = Stages.settle(campaign, parts, step);
        } else {
            if (!_refundsAreOpen(phase)) revert WrongPhase(id, phase);
            amount = backing.steps * step;
            if (amount == 0) revert NothingToRefund();
        }

        _extendTrail(id, campaign.tally);
        emit Refund(id, backer, amount);
        // Anyone can send a refund, so a partial one must not cost a backer the tier that they paid for.
        if (kept == 0) {
            backing.steps = 0;
            Tiers.recheck(campaign, id, backer, 0);
        }
        _pay(to, amount);
    }

    function _stake(Campaign storage campaign, address backer) private view returns (Stake memory stake) {
        Backing storage backing = campaign.backings[backer];
        stake.pledge = backing.steps * step;
        (stake.tier, stake.leftBefore, stake.refundedStages) =
        (backing.tier, backing.leftBefore, backing.refundedStages);
        Phase phase = campaign.phase();
        if (Stages.paysByStage(campaign, phase)) {
            (uint256 parts,,) = Stages.returned(campaign, backing);
            stake.refundable = Stages.worth(campaign, parts, step);
            (parts,) = Stages.unopened(campaign, backing);
            if (phase == Phase.Claimable) stake.onLeaving = Stages.worth(campaign, parts, step);
        } else if (_refundsAreOpen(phase)) {
            stake.refundable = stake.pledge;
        }
    }

    /// @dev A stage's share of a tiny pledge can round to nothing, which some tokens refuse to send.
    function _pay(address to, uint256 amount) private {
        if (amount != 0) _payOut(to, amount);
    }

    /// @dev Begins an update or a revision.
    function _writeAsCreator(uint256 id, string calldata text) private returns (Extras storage) {
        Campaign storage campaign = _findUncancelled(id);
        if (msg.sender != campaign.origin.creator) revert NotCreator();
        _requireWithin(bytes(text).length, MAX_TEXT);
        _extendTrail(id, campaign.tally);
        return campaign.extras;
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

    function _findUncancelled(uint256 id) private view returns (Campaign storage campaign) {
        campaign = _find(id);
        if (campaign.tally.outcome == Outcome.Cancelled) revert WrongPhase(id, Phase.Cancelled);
    }

    /// @dev The cast is safe: `room` is at most `maxSteps`.
    function _toSteps(uint256 amount, uint256 room) private view returns (uint56) {
        if (amount == 0) revert ZeroAmount();
        return uint56(Quant.toSteps(amount, step, room));
    }

    function _refundsAreOpen(Phase phase) private pure returns (bool) {
        return phase == Phase.Failed || phase == Phase.CalledOff || phase == Phase.Unclaimed;
    }

    function _isNote(string calldata name, string calldata message) private pure returns (bool) {
        _requireWithin(bytes(name).length, MAX_NAME);
        _requireWithin(bytes(message).length, MAX_MESSAGE);
        return bytes(name).length != 0 || bytes(message).length != 0;
    }

    function _requireEnd(uint256 endAt, uint256 earliest, uint256 launchedAt) private pure {
        if (endAt < earliest) revert EndTooEarly(endAt, earliest);
        if (endAt > launchedAt + MAX_DURATION) revert EndTooLate(endAt, launchedAt + MAX_DURATION);
    }

    function _requireWithin(uint256 length, uint256 limit) private pure {
        if (length > limit) revert TooLong(length, limit);
    }
}
