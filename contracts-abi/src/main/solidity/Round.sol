// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Formula, RoundOutcome, RoundPhase} from "./IQuadraticFund.sol";
import {Matching, Split} from "./Matching.sol";

enum Standing {
    Applied,
    Admitted,
    Collected,
    Rejected,
    Withheld,
    /// It has collected its gifts, without a match.
    CollectedWithheld
}

/// @dev All that a gift and `finalize` need of a project, in one slot. `donated` and `eligible` count steps.
struct ProjectTally {
    uint56 donated;
    uint56 eligible;
    uint72 roots;
    uint24 donors;
    uint40 lastBlock;
    Standing standing;
}

/// @dev One donor's total to one project, in steps.
struct Giving {
    uint56 total;
    /// The project that this donor began giving to before this one, or zero.
    uint32 previous;
}

struct Project {
    ProjectTally tally;
    address payout;
    /// The project that was admitted before this one with the same payout address, or zero.
    uint32 previous;
    uint40 appliedBlock;
    address applicant;
    string title;
    /// Why its match was withheld.
    string reason;
    mapping(address donor => Giving) gifts;
}

/// @dev One address in one round, in one slot. Its two lists run through slots that are written anyway.
struct Account {
    uint56 funded;
    uint56 given;
    /// The head of the list of projects that it gave to.
    uint32 lastGiven;
    /// The head of the list of admitted projects that pay it.
    uint32 lastOwned;
    /// It is on the list, or has shown an attestation.
    bool listed;
    bool tookUnspent;
    /// It took what a cancelled or lapsed round gives back.
    bool tookBack;
}

/// @dev All that a gift reads and writes of its round, in one slot. `donated` and `minGift` count steps.
struct Gate {
    uint56 donated;
    uint56 minGift;
    uint24 donors;
    uint32 startAt;
    uint32 endAt;
    uint40 lastBlock;
    RoundOutcome outcome;
    /// Only listed or attested donors are matched.
    bool selective;
}

/// @dev Base units that sponsors share by their top-ups.
struct Pot {
    uint256 left;
    /// The top-ups, in steps, of those who have not taken their part.
    uint256 shares;
}

struct Round {
    Gate gate;
    address organiser;
    uint32 createdAt;
    uint40 createdBlock;
    Formula formula;
    uint24 cap;
    /// In steps.
    uint56 pool;
    uint32 listed;
    uint32 applications;
    uint40 finalizedAt;
    uint32 rejected;
    uint16 withheld;
    bool guarded;
    address attester;
    bytes32 schema;
    string title;
    uint32[] admitted;
    mapping(uint256 number => Project) projects;
    mapping(address => Account) accounts;
    // The rest is set by `settle`.
    Split split;
    uint256 spent;
    Pot unspent;
    /// The matches that no project has collected.
    Pot uncollected;
}

using Rounds for Round global;
using Rounds for Pot global;
using Rounds for Standing global;

/// @title The books of a round: what came in, and who is owed what
library Rounds {
    uint256 private constant COLLECT_WINDOW = 180 days;
    uint256 private constant FINALIZE_WINDOW = 180 days;

    function phase(Round storage round) internal view returns (RoundPhase) {
        Gate storage gate = round.gate;
        if (gate.outcome == RoundOutcome.Cancelled) return RoundPhase.Cancelled;
        if (gate.outcome == RoundOutcome.Finalized) {
            return block.timestamp <= round.finalizedAt + COLLECT_WINDOW ? RoundPhase.Finalized : RoundPhase.Lapsed;
        }
        if (block.timestamp < gate.startAt) return RoundPhase.Upcoming;
        if (block.timestamp <= gate.endAt) return RoundPhase.Open;
        return round.guarded && block.timestamp > gate.endAt + FINALIZE_WINDOW ? RoundPhase.Cancelled : RoundPhase.Ended;
    }

    /// @return Whether the project was admitted and has not collected.
    function isOwed(Standing standing) internal pure returns (bool) {
        return standing == Standing.Admitted || standing == Standing.Withheld;
    }

    function isWithheld(Standing standing) internal pure returns (bool) {
        return standing >= Standing.Withheld;
    }

    /// @dev Swaps the root of the donor's old total for that of the new one, so that the tally depends only on
    /// totals, not on how they were split or ordered.
    function addGift(Round storage round, uint32 number, address donor, uint56 steps, bool matched) internal {
        Account storage account = round.accounts[donor];
        ProjectTally storage tally = round.projects[number].tally;
        Giving storage giving = round.projects[number].gifts[donor];
        uint56 before = giving.total;
        if (before == 0) {
            if (account.given == 0) ++round.gate.donors;
            ++tally.donors;
            (giving.previous, account.lastGiven) = (account.lastGiven, number);
        }
        giving.total = before + steps;
        account.given += steps;
        round.gate.donated += steps;
        tally.donated += steps;
        if (!matched) return;

        tally.eligible += steps;
        tally.roots += uint72(Matching.root(before + steps) - Matching.root(before));
    }

    /// @dev Writes nothing per project: `award` works each match out again from the split.
    function settle(Round storage round, uint256 step) internal {
        Formula formula = round.formula;
        uint256[] memory weights = new uint256[](round.admitted.length);
        // A withheld project counts in the split like any other, so that withholding moves no other match.
        uint256[] memory withheld = new uint256[](round.withheld);
        uint256 found;
        for (uint256 i; i < weights.length; ++i) {
            ProjectTally storage tally = round.projects[round.admitted[i]].tally;
            weights[i] = _weigh(tally, formula);
            if (tally.standing.isWithheld()) withheld[found++] = weights[i];
        }
        uint256 pool = round.pool;
        Split memory split = Matching.divide(formula, pool, round.cap, weights);
        if (round.guarded && formula == Formula.Standard) Matching.limitToWeights(split);
        uint256 spent = _sum(split, weights, step) - _sum(split, withheld, step);

        round.gate.outcome = RoundOutcome.Finalized;
        round.finalizedAt = uint40(block.timestamp);
        round.split = split;
        round.spent = spent;
        round.unspent = Pot({left: pool * step - spent, shares: pool});
        round.uncollected = Pot({left: spent, shares: pool});
    }

    /// @return The project's match. Until `settle` the split's cap is zero, and so is this.
    function award(Round storage round, ProjectTally storage tally, uint256 step) internal view returns (uint256) {
        if (tally.standing.isWithheld()) return 0;
        return Matching.matchDown(round.split, _weigh(tally, round.formula), step);
    }

    /// @return amount What the projects that pay this address can still collect while the round is `Finalized`.
    function earnings(Round storage round, address payout, uint256 step) internal view returns (uint256 amount) {
        for (uint256 number = round.accounts[payout].lastOwned; number != 0; number = round.projects[number].previous) {
            ProjectTally storage tally = round.projects[number].tally;
            if (tally.standing.isOwed()) amount += tally.donated * step + award(round, tally, step);
        }
    }

    /// @return amount What this address can still take as a sponsor and as a donor, were the round in that phase.
    function returnable(Round storage round, address owner, RoundPhase phase_, uint256 step)
        internal
        view
        returns (uint256 amount)
    {
        Account storage account = round.accounts[owner];
        if (account.tookBack) return 0;
        if (phase_ == RoundPhase.Cancelled) return (uint256(account.funded) + account.given) * step;
        if (!account.tookUnspent) amount = round.unspent.partUp(account.funded);
        if (phase_ != RoundPhase.Lapsed) return amount;

        amount += round.uncollected.partUp(account.funded);
        for (uint256 number = account.lastGiven; number != 0;) {
            Project storage project = round.projects[number];
            Giving storage giving = project.gifts[owner];
            if (project.tally.standing.isOwed()) amount += giving.total * step;
            number = giving.previous;
        }
    }

    /// @dev Books `returnable` as paid.
    function takeBack(Round storage round, address owner, RoundPhase phase_, uint256 step)
        internal
        returns (uint256 amount)
    {
        amount = returnable(round, owner, phase_, step);
        if (amount == 0) return 0;
        Account storage account = round.accounts[owner];
        if (phase_ != RoundPhase.Cancelled && !account.tookUnspent) {
            account.tookUnspent = true;
            round.unspent.take(account.funded);
        }
        if (phase_ == RoundPhase.Lapsed) round.uncollected.take(account.funded);
        if (phase_ != RoundPhase.Finalized) account.tookBack = true;
    }

    /// @dev Rounding up empties a pot to the last base unit: while any is left, each sponsor is owed some.
    function partUp(Pot storage pot, uint256 shares) internal view returns (uint256) {
        return shares == 0 ? 0 : Math.mulDiv(pot.left, shares, pot.shares, Math.Rounding.Ceil);
    }

    function take(Pot storage pot, uint256 shares) internal {
        pot.left -= partUp(pot, shares);
        pot.shares -= shares;
    }

    function _sum(Split memory split, uint256[] memory weights, uint256 step) private pure returns (uint256 sum) {
        for (uint256 i; i < weights.length; ++i) {
            sum += Matching.matchDown(split, weights[i], step);
        }
    }

    function _weigh(ProjectTally storage tally, Formula formula) private view returns (uint256) {
        return Matching.weigh(formula, tally.roots, tally.eligible);
    }
}
