import { line, paragraphs } from "../shared/untrusted";
import type { Hex } from "../shared/wallet";
import { t } from "../shared/words";
import { decodeDetails, decodePage, encode } from "./abi";
import { config, step } from "./config";
import { DAY } from "./times";

/** In the contract's order. */
export const PHASES = [
  "UPCOMING",
  "OPEN",
  "CLAIMABLE",
  "CLAIMED",
  "FAILED",
  "CALLED_OFF",
  "CANCELLED",
  "UNCLAIMED",
] as const;
export const CLAIM_WINDOW = 180 * DAY;

export type Phase = (typeof PHASES)[number];
export type StageState = "PLANNED" | "HELD" | "CLAIMABLE" | "PAID" | "RETURNED";

export interface Stage {
  readonly number: number;
  readonly percent: number;
  readonly delay: number;
  readonly promise: string;
  readonly opens: number;
  readonly state: StageState;
  readonly amount: bigint;
}

export interface Tier {
  readonly number: number;
  readonly title: string;
  readonly description: string;
  readonly price: bigint;
  /** Zero for no limit. */
  readonly stock: number;
  readonly taken: number;
  readonly expectedAt: number;
}

/** The campaign as one account sees it at `now`. Its phase, and what is due to that account, are the contract's word. */
export type Campaign = ReturnType<typeof decodeCampaign>;

export function campaignQuery(viewer: Hex): Hex {
  return encode(
    `${config.version > 1 ? "detailedPage" : "page"}(uint256,uint256,address)`,
    BigInt(config.number),
    1n,
    viewer,
  );
}

export function decodeCampaign(reply: Hex, now: number) {
  const summary = decodePage(reply);
  const phase = summary && PHASES[summary.phase];
  if (!summary || !phase || summary.id !== BigInt(config.number) || summary.goal === 0n)
    throw new RangeError("Not the campaign");
  const details = config.version > 1 ? decodeDetails(reply) : undefined;
  const givenBack = details?.payouts.givenBack ?? false;
  const isFunded = givenBack || phase === "CLAIMABLE" || phase === "CLAIMED" || phase === "UNCLAIMED";
  const refundsAreOpen = phase === "FAILED" || phase === "CALLED_OFF" || phase === "UNCLAIMED";

  let staying = summary.pledged;
  const stages = (details?.stages ?? []).slice(0, 6).map((stage, place): Stage => {
    staying -= stage.leftSteps * step;
    const opens = summary.endAt + stage.delay;
    const unpaid = givenBack || now > opens + CLAIM_WINDOW ? "RETURNED" : now >= opens ? "CLAIMABLE" : "HELD";
    return {
      number: place + 1,
      percent: stage.percent,
      delay: stage.delay,
      promise: line(stage.commitment),
      opens,
      state: !isFunded ? "PLANNED" : stage.claimed ? "PAID" : unpaid,
      amount: (staying * BigInt(stage.percent)) / 100n,
    };
  });
  const tiers = (details?.tiers ?? []).slice(0, 16).map(
    (tier, place): Tier => ({
      ...tier,
      number: place + 1,
      title: line(tier.title, 64) || t("tier.untitled", place + 1),
      description: paragraphs(tier.description.slice(0, 320)),
      price: tier.priceSteps * step,
    }),
  );
  return {
    ...summary,
    now,
    phase,
    stages,
    tiers,
    givenBack,
    refundsAreOpen,
    paysByStage: isFunded && stages.length > 0,
    fairFinish: details?.fairFinish ?? false,
    lastRevisionBlock: details?.lastRevisionBlock ?? 0,
    leavers: details?.payouts.leavers ?? 0,
    myTier: tiers.find((tier) => tier.number === details?.stake.tier),
    hasLeft: (details?.stake.leftBefore ?? 0) !== 0,
    refundable: details?.stake.refundable ?? (refundsAreOpen ? summary.mine : 0n),
    onLeaving: details?.stake.onLeaving ?? 0n,
  };
}

export const isSoldOut = (tier: Tier) => tier.stock !== 0 && tier.taken >= tier.stock;

export const nextStage = (campaign: Campaign) => campaign.stages.find((stage) => stage.state === "HELD");

export function total(campaign: Campaign, state: StageState): bigint {
  return campaign.stages.reduce((sum, stage) => (stage.state === state ? sum + stage.amount : sum), 0n);
}

/** The percentage in the stages that open after the deadline. */
export function heldPercent(campaign: Campaign): number {
  return campaign.stages.reduce((sum, stage) => (stage.delay > 0 ? sum + stage.percent : sum), 0);
}

/** A fair finish can hold this below the pledge. */
export function withdrawable(campaign: Campaign): bigint {
  const surplus = campaign.pledged - campaign.goal;
  const isGuarded = campaign.fairFinish && surplus >= 0n && campaign.now + DAY > campaign.endAt;
  return isGuarded && campaign.mine > surplus ? surplus : campaign.mine;
}
