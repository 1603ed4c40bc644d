import type { Tone } from "../shared/parts";
import { t } from "../shared/words";
import { exact } from "./amounts";
import { type Campaign, CLAIM_WINDOW, type StageState } from "./campaign";
import { afterDeadline, moment } from "./times";

const TONES: Readonly<Record<StageState, Tone>> = {
  PLANNED: "neutral",
  HELD: "neutral",
  CLAIMABLE: "accent",
  PAID: "success",
  RETURNED: "warning",
};

export function Stages({ campaign }: { campaign: Campaign }) {
  const applies =
    campaign.paysByStage ||
    (campaign.stages.length > 0 && (campaign.phase === "UPCOMING" || campaign.phase === "OPEN"));
  return (
    applies && (
      <div class="panel stack">
        <div>
          <h2>{t("stages.title")}</h2>
          <p class="small muted">{t("stages.lead")}</p>
        </div>
        <ol class="timeline">
          {campaign.stages.map((stage) => (
            <li class={TONES[stage.state]} key={stage.number}>
              <p class="row apart">
                <strong>{t("stage.planned", stage.percent, afterDeadline(stage.delay))}</strong>
                {stage.state !== "PLANNED" && (
                  <span class="row">
                    <strong>{exact(stage.amount)}</strong>
                    <span class="badge">{t(`timeline.state.${stage.state}`)}</span>
                  </span>
                )}
              </p>
              {stage.promise && <p dir="auto">{stage.promise}</p>}
              <p class="small muted">
                {t(`timeline.date.${stage.state}`, moment(stage.opens), moment(stage.opens + CLAIM_WINDOW))}
              </p>
            </li>
          ))}
        </ol>
      </div>
    )
  );
}
