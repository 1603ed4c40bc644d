import { type ComponentChild, render } from "preact";
import { Notice } from "../shared/parts";
import { t } from "../shared/words";
import { Nodes, type Transport } from "./node";
import { Panel } from "./Panel";
import { exported } from "./reading";
import { SlipForm } from "./SlipForm";
import { Stages } from "./Stages";
import { resume } from "./sending";
import { status } from "./standing";
import { Tiers } from "./Tiers";
import { moment } from "./times";
import { Visit } from "./visit";

/** By the id of the element whose content each replaces. The rest of the page is as the app wrote it. */
const PARTS: Readonly<Record<string, (visit: Visit) => ComponentChild>> = {
  status: ({ reading }) => <span class={`badge ${status(reading.campaign)[1]}`}>{status(reading.campaign)[0]}</span>,
  panel: (visit) => <Panel visit={visit} />,
  slip: (visit) => <SlipForm visit={visit} key={visit.account} />,
  tiers: (visit) => <Tiers visit={visit} />,
  stages: ({ reading }) => <Stages campaign={reading.campaign} />,
  opens: ({ reading }) => moment(reading.campaign.startAt),
  deadline: ({ reading }) => moment(reading.campaign.endAt),
  outdated: ({ reading: { campaign } }) => (
    <>
      {campaign.lastRevisionBlock > exported.campaign.lastRevisionBlock && (
        <Notice tone="warning">{t("web.revisedSince")}</Notice>
      )}
      {campaign.lastUpdateBlock > exported.campaign.lastUpdateBlock && (
        <Notice tone="accent">{t("web.updatedSince")}</Notice>
      )}
    </>
  ),
};

export function show(transports: readonly Transport[]): void {
  const parts = Object.entries(PARTS).flatMap(([id, part]) => {
    const element = document.getElementById(id);
    element?.replaceChildren();
    return element ? [{ element, part }] : [];
  });
  const paint = (visit: Visit) => {
    for (const { element, part } of parts) render(part(visit), element);
    document.body.dataset.live = String(visit.reading.readAt !== undefined && !visit.isStale);
  };
  new Visit(new Nodes(transports), paint, resume).start();
}
