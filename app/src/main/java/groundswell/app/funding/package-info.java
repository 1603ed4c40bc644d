/**
 * What a person can do, and whether they may do it now. It prepares a {@code Proposal}, and signs nothing.
 *
 * <p>Its released records and enums cannot move, so it stays flat. A new feature gets a package of its own.
 *
 * <ul>
 *   <li>Start at {@code Chain}, which holds {@code Campaigns}, {@code Rounds}, {@code Payments} and {@code Funds}.
 *   <li>Contracts: {@code Fund*}, {@code Contract*}, {@code Deployment}, {@code Classic*}.
 *   <li>Campaigns: {@code Campaign*}, {@code Draft}, {@code Launch*}, {@code PledgeNote}, {@code Updates},
 *       {@code Milestone}, {@code Outlook}.
 *   <li>What version 2 adds: {@code Feature}, {@code DraftOptions}, {@code Option*}, {@code TierActions},
 *       {@code BulkRefunds}.
 *   <li>Rounds: {@code Round*}, {@code Project*}, {@code Lineup}, {@code Standings}, {@code Preview}, {@code Caps},
 *       {@code Formulas}.
 *   <li>Rewards: {@code Reward*}. An account's money: {@code Money}, {@code Holding*}.
 *   <li>Checks: {@code AmountRule}, {@code TermRules}, {@code PayeeRule}, {@code PastedAddress}, {@code *Action}.
 *   <li>Reviews: {@code Proposal*}, {@code FinePrint}, {@code BalanceChange}, {@code Reverts}.
 * </ul>
 */
@API(status = API.Status.STABLE)
@NullMarked
package groundswell.app.funding;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
