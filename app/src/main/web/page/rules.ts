// The twin of the app's AmountRule, for a pledge and for taking one back.
import { Problem, t } from "../shared/words";
import { editable, exact, parse } from "./amounts";
import { type Campaign, isSoldOut, type Tier, withdrawable } from "./campaign";
import { config, step } from "./config";

/** With the amount if it is fine; otherwise with the nearest that would be. */
export interface Verdict {
  readonly amount?: bigint;
  readonly message: string;
  readonly offers: readonly bigint[];
}

interface Limits {
  readonly least: bigint;
  readonly belowLeast?: string;
  readonly room: bigint;
  readonly means?: bigint;
  readonly beyondMeans: string;
}

/** Without a balance, which is one that is not known yet, only the contract's limits apply. */
export function judgePledge(
  typed: string,
  campaign: Campaign,
  tier: Tier | undefined,
  balance: bigint | undefined,
): Verdict {
  if (campaign.phase !== "OPEN")
    return { message: `${t(`standing.${campaign.phase}`)} ${t("needs.PLEDGE")}`, offers: [] };
  if (tier && isSoldOut(tier) && tier.number !== campaign.myTier?.number) {
    return { message: t("error.SoldOut.named", tier.title), offers: [] };
  }
  const missing = tier && tier.price > campaign.mine ? tier.price - campaign.mine : 0n;
  const belowTier = campaign.mine === 0n ? "error.BelowTier.first" : "error.BelowTier.more";
  return judge(typed, {
    least: missing || step,
    belowLeast: tier && missing ? t(belowTier, tier.title, exact(tier.price), exact(missing)) : undefined,
    room: BigInt(config.largest) - campaign.pledged,
    means: balance,
    beyondMeans: "error.InsufficientBalance",
  });
}

export function judgeWithdrawal(typed: string, campaign: Campaign): Verdict {
  const most = withdrawable(campaign);
  if (most === 0n)
    return { message: t(campaign.mine > 0n ? "error.WouldSinkGoal.all" : "error.ExceedsPledge.none"), offers: [] };
  return judge(typed, {
    least: step,
    room: BigInt(config.largest),
    means: most,
    beyondMeans: campaign.mine > most ? "error.WouldSinkGoal" : "error.ExceedsPledge",
  });
}

function judge(typed: string, limits: Limits): Verdict {
  const { least, room, means } = limits;
  const floor = (amount: bigint) => amount - (amount % step);
  const most = means !== undefined && floor(means) < room ? floor(means) : room;
  const refuse = (message: string, ...nearest: bigint[]): Verdict => ({
    message,
    offers: [...new Set(nearest.map((amount) => (amount > most ? most : amount)))].filter((amount) => amount >= least),
  });

  let amount: bigint;
  try {
    amount = parse(typed);
  } catch (error) {
    if (error instanceof Problem) return refuse(error.message);
    throw error;
  }
  if (limits.belowLeast && amount < least) return refuse(limits.belowLeast, least);
  if (amount === 0n) return refuse(t("error.ZeroAmount"), least);
  if (amount < step) return refuse(t("error.BelowMinStep", exact(step)), step);
  if (amount % step !== 0n) {
    const nearest = [floor(amount), floor(amount) + step];
    return refuse(t("error.NotAligned.nearest", exact(step), ...nearest.map(shown)), ...nearest);
  }
  if (amount > room) return refuse(t("error.Overflow", exact(room)), most);
  if (means !== undefined && amount > means) return refuse(t(limits.beyondMeans, exact(means)), most);
  return { amount, message: t("amount.read", exact(amount)), offers: [] };
}

const shown = (amount: bigint) => `${editable(amount)} ${config.symbol}`;
