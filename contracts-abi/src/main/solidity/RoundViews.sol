// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {
    ProjectSummary,
    RoundDetails,
    RoundOutcome,
    RoundPhase,
    RoundSummary,
    Ruling,
    Stake
} from "./IQuadraticFund.sol";
import {Account, Gate, Project, ProjectTally, Round, Standing} from "./Round.sol";

/// @title Stored rounds and projects, as the paged views show them
library RoundViews {
    /// @return How many items a page has that begins at place `first`, counted from 1.
    function pageLength(uint256 first, uint256 limit, uint256 total) internal pure returns (uint256) {
        return Math.min(limit, Math.saturatingSub(total + 1, first));
    }

    function summarise(Round storage round, uint256 id, address viewer, uint256 step)
        internal
        view
        returns (RoundSummary memory summary)
    {
        Gate storage gate = round.gate;
        summary.id = id;
        summary.organiser = round.organiser;
        summary.terms.startAt = gate.startAt;
        summary.terms.endAt = gate.endAt;
        summary.terms.formula = round.formula;
        summary.terms.cap = round.cap;
        summary.terms.minGift = gate.minGift * step;
        summary.outcome = gate.outcome;
        summary.phase = round.phase();
        summary.createdAt = round.createdAt;
        summary.finalizedAt = round.finalizedAt;
        summary.pool = round.pool * step;
        summary.donated = gate.donated * step;
        summary.spent = round.spent;
        summary.donors = gate.donors;
        summary.listed = round.listed;
        summary.applications = round.applications;
        summary.admitted = uint32(round.admitted.length);
        summary.createdBlock = round.createdBlock;
        summary.lastBlock = gate.lastBlock;
        summary.title = round.title;

        Account storage account = round.accounts[viewer];
        Stake memory mine = summary.mine;
        mine.funded = account.funded * step;
        mine.given = account.given * step;
        mine.matched = !gate.selective || account.listed;
        if (summary.phase >= RoundPhase.Finalized) mine.due = round.returnable(viewer, summary.phase, step);
        if (round.guarded && gate.outcome == RoundOutcome.Undecided) {
            mine.dueOnceLapsed = round.returnable(viewer, RoundPhase.Cancelled, step);
        }
        if (summary.phase == RoundPhase.Lapsed) mine.dueOnceLapsed = mine.due;
        if (summary.phase == RoundPhase.Finalized) {
            mine.due += round.earnings(viewer, step);
            mine.dueOnceLapsed = round.returnable(viewer, RoundPhase.Lapsed, step);
        }
    }

    function summariseProject(Round storage round, uint256 number, address viewer, uint256 step)
        internal
        view
        returns (ProjectSummary memory summary)
    {
        Project storage project = round.projects[number];
        ProjectTally storage tally = project.tally;
        summary.project = number;
        summary.applicant = project.applicant;
        summary.payout = project.payout;
        summary.admitted = tally.standing != Standing.Applied && tally.standing != Standing.Rejected;
        summary.collected = summary.admitted && !tally.standing.isOwed();
        summary.donors = tally.donors;
        summary.donated = tally.donated * step;
        summary.eligible = tally.eligible * step;
        summary.roots = tally.roots;
        summary.award = round.award(tally, step);
        summary.mine = project.gifts[viewer].total * step;
        summary.appliedBlock = project.appliedBlock;
        summary.lastBlock = tally.lastBlock;
        summary.title = project.title;
    }

    function details(Round storage round) internal view returns (RoundDetails memory found) {
        found.options.guarded = round.guarded;
        found.options.attester = round.attester;
        found.options.schema = round.schema;
        found.rejected = round.rejected;
        found.withheld = round.withheld;
    }

    function ruling(Project storage project) internal view returns (Ruling memory found) {
        found.rejected = project.tally.standing == Standing.Rejected;
        found.withheld = project.tally.standing.isWithheld();
        if (found.withheld) found.reason = project.reason;
    }
}
