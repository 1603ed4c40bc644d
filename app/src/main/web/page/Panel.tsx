import * as Address from "ox/Address";
import { Link, Notice, type Tone, WalletChooser, WalletMakers } from "../shared/parts";
import { t } from "../shared/words";
import { connectOnly } from "./actions";
import { brief, exact } from "./amounts";
import { config } from "./config";
import { PledgeForm } from "./PledgeForm";
import { Stake } from "./Stake";
import { countdown, explanation, status } from "./standing";
import { ago, moment } from "./times";
import type { Message, Visit } from "./visit";

const MOST_PERCENT = 99_999n;
const TONES: Readonly<Record<Message["kind"], Tone>> = {
  working: "accent",
  done: "success",
  problem: "danger",
  needsMoney: "warning",
  needsWallet: "warning",
};

/** The figures, and what the visitor can do. */
export function Panel({ visit }: { visit: Visit }) {
  const { campaign } = visit.reading;
  const percent = (campaign.pledged * 100n) / campaign.goal;
  return (
    <>
      <div>
        <p id="raised" class="figure">
          {brief(campaign.pledged)}
        </p>
        <p class="muted">{t("standing.goal", exact(campaign.goal))}</p>
      </div>
      <progress
        class={status(campaign)[1]}
        max={100}
        value={Math.min(100, Number(percent))}
        aria-label={t("web.progress")}
      />
      <p class="row apart">
        <span class="row">
          <strong>{percent > MOST_PERCENT ? t("percent.over", MOST_PERCENT) : t("percent", percent)}</strong>
          <span class="muted">{t("standing.backers", campaign.backers)}</span>
        </span>
        <strong>{countdown(campaign)}</strong>
      </p>
      <div role="status">{visit.isStale && <Age visit={visit} />}</div>
      <Stake visit={visit} />
      {campaign.phase === "OPEN" && <PledgeForm visit={visit} />}
      {visit.choose && <WalletChooser wallets={visit.wallets} choose={visit.choose} />}
      <div id="news" role="status">
        {visit.message && <News visit={visit} message={visit.message} />}
      </div>
      <AccountLine visit={visit} />
      <p class="small muted">{explanation(campaign)}</p>
    </>
  );
}

function Age({ visit }: { visit: Visit }) {
  const since = visit.reading.readAt ?? config.exportedAt;
  const figures = t("web.age", moment(since), ago(Date.now() / 1000 - since));
  return (
    <Notice tone="warning">
      {t(config.nodes.length > 0 ? "web.node.down" : "web.node.none")} {figures}
    </Notice>
  );
}

function News({ visit, message }: { visit: Visit; message: Message }) {
  return (
    <Notice tone={TONES[message.kind]}>
      {message.kind === "needsWallet" ? <WalletHelp /> : <p>{message.text}</p>}
      {message.kind === "needsMoney" && <MoneyHelp visit={visit} />}
      {visit.stopWaiting && (
        <button type="button" class="minor" onClick={visit.stopWaiting}>
          {t("web.stopWaiting")}
        </button>
      )}
    </Notice>
  );
}

function WalletHelp() {
  if (location.protocol === "file:") return <p>{t("web.needsHost")}</p>;
  const here = location.host + location.pathname + location.search;
  return (
    <>
      <p>{t("web.needsWallet")}</p>
      <WalletMakers />
      <p>{t("web.needsWallet.phone")}</p>
      <p class="links">
        <Link to={`https://link.metamask.io/dapp/${here}`}>{t("web.openIn", "MetaMask")}</Link>
        <Link to={`https://go.cb-w.com/dapp?cb_url=${encodeURIComponent(`${location.protocol}//${here}`)}`}>
          {t("web.openIn", "Coinbase Wallet")}
        </Link>
      </p>
    </>
  );
}

function MoneyHelp({ visit }: { visit: Visit }) {
  if (config.isDevnet) return <p>{t("web.money.devnet", visit.account ?? "")}</p>;
  if (config.faucets.length === 0) return <p>{t("web.money.add", config.network.name)}</p>;
  return (
    <p class="links">
      {t("web.money.faucets")}
      {config.faucets.map(({ title, url }) => (
        <Link to={url} key={url}>
          {title}
        </Link>
      ))}
    </p>
  );
}

function AccountLine({ visit }: { visit: Visit }) {
  const { account, reading } = visit;
  if (!account) {
    const { phase, backers } = reading.campaign;
    const mayBeOwed = phase !== "OPEN" && backers > 0;
    return (
      backers > 0 && (
        <button
          type="button"
          class={mayBeOwed ? "" : "minor"}
          aria-disabled={visit.isBusy}
          onClick={() => connectOnly(visit)}
        >
          {t("web.connect")}
        </button>
      )
    );
  }
  const address = Address.checksum(account);
  const hasNoPart =
    reading.holdings && reading.campaign.phase !== "OPEN" && reading.campaign.mine === 0n && !reading.campaign.hasLeft;
  return (
    <div id="account" class="row apart small muted">
      <span title={address}>
        {address.slice(0, 6)}…{address.slice(-4)}
        {reading.holdings && ` · ${hasNoPart ? t("web.noPledge") : exact(reading.holdings.balance)}`}
      </span>
      <button type="button" class="minor" onClick={() => !visit.isBusy && visit.disconnect()}>
        {t("web.otherWallet")}
      </button>
    </div>
  );
}
