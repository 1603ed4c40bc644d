import { t } from "../shared/words";
import { chooseTier } from "./actions";
import { editable, exact } from "./amounts";
import { isSoldOut, type Tier } from "./campaign";
import { month } from "./times";
import type { Visit } from "./visit";

export function Tiers({ visit }: { visit: Visit }) {
  const { tiers } = visit.reading.campaign;
  return (
    tiers.length > 0 && (
      <>
        <div>
          <h2>{t("tiers.title")}</h2>
          <p class="small muted">{t("tiers.lead")}</p>
        </div>
        {tiers.map((tier) => (
          <TierCard visit={visit} tier={tier} key={tier.number} />
        ))}
      </>
    )
  );
}

function TierCard({ visit, tier }: { visit: Visit; tier: Tier }) {
  const { campaign } = visit.reading;
  const isHeld = campaign.myTier?.number === tier.number;
  const isOpen = campaign.phase === "OPEN";
  const isGone = (isOpen || campaign.phase === "UPCOMING") && isSoldOut(tier);
  return (
    <div
      id={`tier-${tier.number}`}
      class={`panel stack tier ${isHeld || visit.pickedTier === tier.number ? "chosen" : ""}`}
    >
      <div class="stack tight">
        <p class="row apart">
          <span class="price">{t("tierCard.price", exact(tier.price))}</span>
          {isHeld && <span class="badge accent">{t("tierCard.held")}</span>}
        </p>
        <h3 dir="auto">{tier.title}</h3>
        {tier.description && (
          <p class="muted lines" dir="auto">
            {tier.description}
          </p>
        )}
      </div>
      <p class="row small muted">
        <span class={`badge ${isGone ? "warning" : ""}`}>{places(tier, isOpen || campaign.phase === "UPCOMING")}</span>
        {tier.expectedAt > 0 && t("tier.expected", month(tier.expectedAt))}
      </p>
      {isOpen && (isHeld || !isGone) && <Choice visit={visit} tier={tier} isHeld={isHeld} />}
    </div>
  );
}

function places(tier: Tier, canBeTaken: boolean): string {
  if (!canBeTaken) return t("standing.backers", tier.taken);
  if (tier.stock === 0) return t("tierCard.unlimited");
  return isSoldOut(tier) ? t("tierCard.soldOut") : t("tierCard.left", tier.stock - tier.taken, tier.stock);
}

function Choice({ visit, tier, isHeld }: { visit: Visit; tier: Tier; isHeld: boolean }) {
  const { mine, myTier } = visit.reading.campaign;
  const isCovered = mine >= tier.price;
  const forMoney = mine > 0n ? t("tiers.topUp", exact(isCovered ? 0n : tier.price - mine)) : t("tiers.choice.PICK");
  const forNothing = t(isHeld ? "tiers.choice.GIVE_UP" : myTier ? "tiers.choice.SWITCH" : "tiers.choice.TAKE");
  const text = isCovered ? forNothing : forMoney;
  const choose = () => {
    if (visit.isBusy) return;
    if (isCovered) {
      document.getElementById("panel")?.scrollIntoView();
      void chooseTier(visit, tier, !isHeld);
    } else {
      visit.update({ pickedTier: tier.number, typed: editable(tier.price - mine) });
      document.getElementById("amount")?.focus();
    }
  };
  return (
    <button
      type="button"
      aria-disabled={visit.isBusy}
      aria-label={t("tiers.spoken", text, tier.title)}
      onClick={choose}
    >
      {text}
    </button>
  );
}
