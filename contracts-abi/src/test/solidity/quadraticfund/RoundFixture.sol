// SPDX-License-Identifier: MIT
pragma solidity 0.8.39;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {
    Description,
    Formula,
    IQuadraticFund,
    Portion,
    ProjectSummary,
    RoundDetails,
    RoundOptions,
    RoundPhase,
    RoundSummary,
    RoundTerms,
    Ruling,
    Stake
} from "groundswell/IQuadraticFund.sol";
import {FundFixture} from "../support/FundFixture.sol";
import {deploy, fromNow} from "../support/Tools.sol";
import {vm} from "../support/Vm.sol";

/// @notice A QuadraticFund, four people with money and approvals, and short ways to reach each phase.
abstract contract RoundFixture is FundFixture {
    uint256 internal constant USDC = 1e6;
    uint256 internal constant POOL = 100e6;
    uint24 internal constant PERCENT = 10_000;
    address internal constant ORGANISER = address(0xC0DE);
    address internal constant SPONSOR = address(0x5905);

    IQuadraticFund internal fund;

    function open(address asset_) internal override {
        open(asset_, STEP);
    }

    function open(address asset_, uint256 step) internal {
        asset = asset_;
        fund = IQuadraticFund(deploy(vm.getCode("QuadraticFund.sol:QuadraticFund"), abi.encode(asset, step)));
        endow(ALICE);
        endow(BOB);
        endow(ORGANISER);
        endow(SPONSOR);
    }

    function fundAddress() internal view override returns (address) {
        return address(fund);
    }

    // Actions

    /// @dev From now for 30 days.
    function termsOf(Formula formula, uint24 cap) internal view returns (RoundTerms memory terms) {
        terms.endAt = fromNow(30 days);
        terms.formula = formula;
        terms.cap = cap;
    }

    function plainTerms() internal view returns (RoundTerms memory) {
        return termsOf(Formula.Standard, 0);
    }

    function titled(string memory title) internal pure returns (Description memory description) {
        description.title = title;
    }

    function create(RoundTerms memory terms, address[] memory donors) internal returns (uint256) {
        vm.prank(ORGANISER);
        return fund.create(terms, titled("Round"), donors);
    }

    function create(RoundTerms memory terms) internal returns (uint256) {
        return create(terms, new address[](0));
    }

    /// @dev It opens in five days, so entries close in three.
    function guardedOf(RoundTerms memory terms, uint256 pool, uint256 projects) internal returns (uint256 id) {
        terms.startAt = fromNow(5 days);
        id = createWith(terms, RoundOptions({guarded: true, attester: address(0), schema: 0}), new address[](0));
        fill(id, pool, projects);
    }

    function createWith(RoundTerms memory terms, RoundOptions memory options, address[] memory donors)
        internal
        returns (uint256)
    {
        vm.prank(ORGANISER);
        return fund.createWithOptions(terms, titled("Round"), donors, options);
    }

    /// @dev Its projects are admitted, and each pays `payee` of its number.
    function roundOf(RoundTerms memory terms, uint256 pool, uint256 projects) internal returns (uint256 id) {
        id = create(terms);
        fill(id, pool, projects);
    }

    function fill(uint256 id, uint256 pool, uint256 projects) internal {
        if (pool != 0) topUp(SPONSOR, id, pool);
        for (uint256 number = 1; number <= projects; ++number) {
            enter(ORGANISER, id, payee(number));
        }
    }

    function enter(address applicant, uint256 id, address payout) internal returns (uint256) {
        vm.prank(applicant);
        return fund.applyTo(id, titled("Project"), payout);
    }

    function admit(uint256 id, uint256 number) internal {
        vm.prank(ORGANISER);
        fund.admit(id, justProject(number));
    }

    function reject(uint256 id, uint256 number) internal {
        vm.prank(ORGANISER);
        fund.reject(id, justProject(number));
    }

    function withhold(uint256 id, uint256 number) internal {
        vm.prank(ORGANISER);
        fund.withhold(id, number, "A ring");
    }

    function unfund(address sponsor, uint256 id, uint256 amount) internal {
        vm.prank(sponsor);
        fund.unfund(id, amount);
    }

    function start(uint256 id) internal {
        vm.warp(summary(id).terms.startAt);
    }

    function listDonor(uint256 id, address donor) internal {
        vm.prank(ORGANISER);
        fund.listDonors(id, just(donor));
    }

    function topUp(address sponsor, uint256 id, uint256 amount) internal {
        vm.prank(sponsor);
        fund.fund{value: valueFor(amount)}(id, amount);
    }

    function give(address donor, uint256 id, uint256 number, uint256 amount) internal {
        vm.prank(donor);
        fund.give{value: valueFor(amount)}(id, basket(number, amount));
    }

    /// @dev Alice and Bob give this much each, which makes a standard weight of twice as much.
    function bothGive(uint256 id, uint256 number, uint256 amount) internal {
        give(ALICE, id, number, amount);
        give(BOB, id, number, amount);
    }

    function cancel(uint256 id) internal {
        vm.prank(ORGANISER);
        fund.cancel(id);
    }

    function passDeadline(uint256 id) internal {
        vm.warp(summary(id).terms.endAt + 1);
    }

    function finish(uint256 id) internal {
        vm.warp(summary(id).terms.endAt + (details(id).options.guarded ? 72 hours : 0) + 1);
        fund.finalize(id);
    }

    function lapse(uint256 id) internal {
        vm.warp(summary(id).finalizedAt + 180 days + 1);
    }

    /// @return paid It is also checked against what the view promised.
    function collect(address account, uint256 id) internal returns (uint256 paid) {
        (uint256 before, uint256 due) = (balance(account), stake(id, account).due);
        vm.prank(account);
        fund.collect(id);
        paid = balance(account) - before;
        vm.assertEq(paid, due, "collect pays what is due");
    }

    /// @dev It has a pool and one project. If it has started, Alice and Bob gave 10 each, for a match of 20.
    function roundIn(RoundPhase phase) internal returns (uint256 id) {
        RoundTerms memory terms = plainTerms();
        if (phase == RoundPhase.Upcoming) terms.startAt = fromNow(1 days);
        id = roundOf(terms, POOL, 1);
        if (phase != RoundPhase.Upcoming) bothGive(id, 1, 10e6);
        if (phase == RoundPhase.Cancelled) cancel(id);
        if (phase == RoundPhase.Ended) passDeadline(id);
        if (phase == RoundPhase.Finalized || phase == RoundPhase.Lapsed) finish(id);
        if (phase == RoundPhase.Lapsed) lapse(id);
        assertPhase(id, phase);
    }

    // Readings

    function payee(uint256 number) internal pure returns (address) {
        return address(SafeCast.toUint160(0xFEE0000 + number));
    }

    function stranger(uint256 index) internal pure returns (address) {
        return address(SafeCast.toUint160(0xD0000000 + index));
    }

    function just(address account) internal pure returns (address[] memory list) {
        list = new address[](1);
        list[0] = account;
    }

    function justProject(uint256 number) internal pure returns (uint256[] memory list) {
        list = new uint256[](1);
        list[0] = number;
    }

    function basket(uint256 number, uint256 amount) internal pure returns (Portion[] memory list) {
        list = new Portion[](1);
        list[0] = Portion({project: number, amount: amount});
    }

    function basket(uint256 number, uint256 amount, uint256 nextNumber, uint256 nextAmount)
        internal
        pure
        returns (Portion[] memory list)
    {
        list = new Portion[](2);
        list[0] = Portion({project: number, amount: amount});
        list[1] = Portion({project: nextNumber, amount: nextAmount});
    }

    function summary(uint256 id) internal view returns (RoundSummary memory) {
        (RoundSummary[] memory found,) = fund.page(id, 1, address(0));
        return found[0];
    }

    function details(uint256 id) internal view returns (RoundDetails memory) {
        (,, RoundDetails[] memory found) = fund.detailedPage(id, 1, address(0));
        return found[0];
    }

    function ruling(uint256 id, uint256 number) internal view returns (Ruling memory) {
        (,, Ruling[] memory found) = fund.detailedProjectPage(id, false, number, 1, address(0));
        return found[0];
    }

    function stake(uint256 id, address viewer) internal view returns (Stake memory) {
        (RoundSummary[] memory found,) = fund.page(id, 1, viewer);
        return found[0].mine;
    }

    function project(uint256 id, uint256 number) internal view returns (ProjectSummary memory) {
        (ProjectSummary[] memory found,) = fund.projectPage(id, false, number, 1, address(0));
        return found[0];
    }

    function admitted(uint256 id) internal view returns (ProjectSummary[] memory found) {
        (found,) = fund.projectPage(id, true, 1, type(uint256).max, address(0));
    }

    // Expectations

    function assertPhase(uint256 id, RoundPhase phase) internal view {
        vm.assertEq(uint256(summary(id).phase), uint256(phase), "phase");
    }

    function expectError(bytes4 selector, uint256 value) internal {
        vm.expectRevert(abi.encodeWithSelector(selector, value));
    }

    function assertNothingToCollect(address account, uint256 id) internal {
        vm.assertEq(stake(id, account).due, 0, "due");
        vm.expectRevert(IQuadraticFund.NothingToCollect.selector);
        vm.prank(account);
        fund.collect(id);
    }

    /// @dev A set of one phase; join sets with `|`.
    function only(RoundPhase phase) internal pure returns (uint256) {
        return 2 ** uint256(phase);
    }

    function beforeTheEnd() internal pure returns (uint256) {
        return only(RoundPhase.Upcoming) | only(RoundPhase.Open);
    }

    /// @dev Tries the action on unknown ids and on a round in each phase.
    function assertWorksIn(uint256 phases, function(uint256) internal action) internal {
        for (uint256 id; id < 2; ++id) {
            vm.expectRevert(abi.encodeWithSelector(IQuadraticFund.NoSuchRound.selector, id));
            action(id);
        }
        for (uint256 i; i <= uint256(type(RoundPhase).max); ++i) {
            uint256 id = roundIn(RoundPhase(i));
            if (phases & only(RoundPhase(i)) == 0) expectError(IQuadraticFund.WrongRoundPhase.selector, id, i);
            action(id);
        }
    }
}
