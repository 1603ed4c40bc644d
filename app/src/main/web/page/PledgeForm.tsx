import { Notice } from "../shared/parts";
import { t } from "../shared/words";
import { AmountField } from "./AmountField";
import { pledge } from "./actions";
import { exact } from "./amounts";
import { type Campaign, heldPercent } from "./campaign";
import { config } from "./config";
import { judgePledge } from "./rules";
import { Shortage, type Visit } from "./visit";

/** The review stands above the button, so that one press leads to the wallet. */
export function PledgeForm({ visit }: { visit: Visit }) {
  const { campaign, holdings } = visit.reading;
  const tier = campaign.tiers[visit.pickedTier - 1];
  const verdict = judgePledge(visit.typed, campaign, tier, holdings?.balance);
  const submit = (event: Event) => {
    event.preventDefault();
    if (verdict.amount !== undefined) return pledge(visit);
    document.getElementById("amount")?.focus();
    if (judgePledge(visit.typed, campaign, tier, undefined).amount !== undefined) {
      return visit.run(() => Promise.reject(new Shortage(t("web.needsMore", config.symbol))));
    }
    return visit.typed.trim() === "" && !visit.isBusy && visit.say("problem", verdict.message);
  };
  return (
    <form class="stack" onSubmit={submit}>
      {tier && (
        <Notice tone="accent">
          <div class="row apart">
            {t("page.pickedTier", tier.title)}
            <button
              type="button"
              class="minor"
              aria-label={t("page.unpick")}
              onClick={() => visit.update({ pickedTier: 0 })}
            >
              ×
            </button>
          </div>
        </Notice>
      )}
      {!tier && campaign.tiers.length > 0 && (
        <a class="button" href="#tiers">
          {t("page.toTiers", campaign.tiers.length)}
        </a>
      )}
      <AmountField
        id="amount"
        label={t("page.amount")}
        typed={visit.typed}
        verdict={verdict}
        type={(typed) => visit.update({ typed })}
      />
      {verdict.amount !== undefined && <Review campaign={campaign} amount={verdict.amount} />}
      <button type="submit" class="main" aria-disabled={visit.isBusy}>
        {t("page.pledge")}
      </button>
    </form>
  );
}

function Review({ campaign, amount }: { campaign: Campaign; amount: bigint }) {
  const atOnce = (amount * BigInt(100 - heldPercent(campaign))) / 100n;
  const outcome = [
    config.title,
    exact(amount),
    exact(campaign.mine + amount),
    config.promise,
    Number(campaign.fairFinish),
  ];
  return (
    <div id="review" class="stack tight small">
      <div class="tile">
        <p>{t("propose.pledge.outcome", ...outcome)}</p>
        {campaign.stages.length > 0 && (
          <p>
            {t("detail.ifFunded")}: {t("detail.atOnceAndHeld", exact(atOnce), exact(amount - atOnce))}
          </p>
        )}
        <p class="muted">{t(config.token ? "web.signs.token" : "web.signs.eth", exact(amount), config.contract)}</p>
      </div>
      {config.cautions.map((caution) => (
        <Notice tone="warning" key={caution}>
          {caution}
        </Notice>
      ))}
    </div>
  );
}
