// How the campaign is doing, in the words of the window.
import type { Tone } from "../shared/parts";
import { t } from "../shared/words";
import { exact } from "./amounts";
import { type Campaign, CLAIM_WINDOW, heldPercent, nextStage, type Phase, total } from "./campaign";
import { ago, moment, span } from "./times";

const TONES: Readonly<Record<Phase, Tone>> = {
  UPCOMING: "neutral",
  OPEN: "accent",
  CLAIMABLE: "success",
  CLAIMED: "success",
  FAILED: "warning",
  CALLED_OFF: "warning",
  CANCELLED: "neutral",
  UNCLAIMED: "warning",
};

const everybodyLeft = (campaign: Campaign) => campaign.leavers > 0 && campaign.leavers === campaign.backers;

export function status(campaign: Campaign): readonly [string, Tone] {
  const { phase, stages } = campaign;
  if (phase === "OPEN" && campaign.pledged >= campaign.goal) return [t("status.goalMet"), "success"];
  if (campaign.givenBack) return [t("status.givenBack"), "warning"];
  if (everybodyLeft(campaign)) return [t("status.allLeft"), "warning"];
  if (campaign.paysByStage && phase === "CLAIMABLE") {
    return [t("status.stage", stages.filter((stage) => stage.state !== "HELD").length, stages.length), "success"];
  }
  if (total(campaign, "PAID") > 0n && total(campaign, "RETURNED") > 0n) return [t("status.partlyPaid"), "warning"];
  return [t(`status.${phase}`), TONES[phase]];
}

export function countdown(campaign: Campaign): string {
  const { phase, now } = campaign;
  const next = nextStage(campaign);
  if (phase === "CANCELLED") return t("time.never");
  if (next && !everybodyLeft(campaign)) return t("time.nextStage", next.number, span(next.opens - now));
  if (phase === "UPCOMING") return t("time.opensIn", span(campaign.startAt - now));
  return phase === "OPEN" ? t("time.left", span(campaign.endAt - now)) : t("time.ended", ago(now - campaign.endAt));
}

export function explanation(campaign: Campaign): string {
  if (campaign.phase === "OPEN") return whileOpen(campaign);
  if (campaign.givenBack) return t("explain.givenBack");
  if (!campaign.paysByStage)
    return t(`explain.${campaign.phase}`, moment(campaign.startAt), moment(campaign.endAt + CLAIM_WINDOW));
  const lapsed = total(campaign, "RETURNED");
  return `${byStage(campaign, lapsed > 0n)} ${lapsed > 0n ? t("explain.stages.lapsed", exact(lapsed)) : ""}`;
}

function whileOpen(campaign: Campaign): string {
  const { mayCloseEarly, fairFinish } = campaign;
  const [plain, closing] = campaign.keepWhatYouRaise
    ? ["explain.keep", "explain.keep.mayClose"]
    : ["explain.allOrNothing", "explain.allOrNothing.mayClose"];
  const sentences = [t(mayCloseEarly && !fairFinish ? closing : plain, moment(campaign.endAt))];
  if (fairFinish) sentences.push(t(mayCloseEarly ? "explain.fairFinish.mayClose" : "explain.fairFinish"));
  if (heldPercent(campaign) > 0) sentences.push(t("explain.stages.planned", heldPercent(campaign)));
  return sentences.join(" ");
}

function byStage(campaign: Campaign, hasLapsed: boolean): string {
  if (everybodyLeft(campaign)) return t("explain.stages.allLeft");
  if (nextStage(campaign)) return t("explain.stages.running");
  if (campaign.stages.some((stage) => stage.state === "CLAIMABLE")) return t("explain.stages.allOpen");
  return hasLapsed ? "" : t("explain.stages.paid");
}
