import { useState } from "preact/hooks";
import { focusOnce, Notice } from "../shared/parts";
import { t } from "../shared/words";
import { AmountField } from "./AmountField";
import { leave, refund, withdraw } from "./actions";
import { editable, exact } from "./amounts";
import { nextStage, withdrawable } from "./campaign";
import { config } from "./config";
import { judgeWithdrawal } from "./rules";
import { moment } from "./times";
import type { Visit } from "./visit";

/** The account's pledge, and each way in which it can come back. */
export function Stake({ visit }: { visit: Visit }) {
  const { campaign } = visit.reading;
  return (
    <>
      {campaign.mine > 0n && (
        <div id="stake" class="tile">
          <div>
            <p class="small muted">{t("page.yourPledge")}</p>
            <strong>{exact(campaign.mine)}</strong>
            {campaign.myTier && <p class="small">{t("page.heldTier", campaign.myTier.title)}</p>}
          </div>
          {campaign.phase === "OPEN" && <Withdrawal visit={visit} key={String(campaign.mine)} />}
        </div>
      )}
      {campaign.hasLeft && <Notice tone="neutral">{t("call.left")}</Notice>}
      {campaign.onLeaving > 0n && <Leaving visit={visit} />}
      {campaign.refundable > 0n && (
        <button type="button" class="main" aria-disabled={visit.isBusy} onClick={() => refund(visit)}>
          {t("action.REFUND", exact(campaign.refundable))}
        </button>
      )}
    </>
  );
}

function Withdrawal({ visit }: { visit: Visit }) {
  const { campaign } = visit.reading;
  const [typed, type] = useState<string>();
  if (typed === undefined) {
    return (
      <button type="button" class="minor" onClick={() => type(editable(withdrawable(campaign)))}>
        {t("action.UNPLEDGE")}
      </button>
    );
  }
  const verdict = judgeWithdrawal(typed, campaign);
  const { myTier } = campaign;
  const submit = (event: Event) => {
    event.preventDefault();
    if (verdict.amount !== undefined) void withdraw(visit, typed);
  };
  return (
    <form class="stack" onSubmit={submit}>
      <AmountField
        id="withdrawal"
        label={t("unpledge.amount")}
        typed={typed}
        verdict={verdict}
        type={type}
        field={focusOnce}
      />
      {myTier && verdict.amount !== undefined && campaign.mine - verdict.amount < myTier.price && (
        <Notice tone="warning">{t("unpledge.losesTier", myTier.title, exact(myTier.price))}</Notice>
      )}
      <div class="row">
        <button type="submit" aria-disabled={visit.isBusy}>
          {t("web.takeBack")}
        </button>
        <button type="button" onClick={() => type(undefined)}>
          {t("common.cancel")}
        </button>
      </div>
    </form>
  );
}

/** It cannot be undone, so all that it means stands beside the button. */
function Leaving({ visit }: { visit: Visit }) {
  const { campaign } = visit.reading;
  const { onLeaving, myTier } = campaign;
  const next = nextStage(campaign);
  return (
    <div class="stack tight">
      <button
        type="button"
        aria-disabled={visit.isBusy}
        aria-describedby="leaving"
        onClick={() => leave(visit, onLeaving)}
      >
        {t("action.LEAVE", exact(onLeaving))}
      </button>
      <p id="leaving" class="small muted">
        {t("propose.leave.outcome", config.title, exact(onLeaving), exact(campaign.mine - onLeaving))}{" "}
        {myTier && t("tier.lost", myTier.title)} {next && t("web.leaveUntil", next.number, moment(next.opens))}
      </p>
    </div>
  );
}
