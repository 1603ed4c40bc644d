// The page through which the app reaches a wallet in the browser.
import { render } from "preact";
import { Relay } from "./bridge/relay";
import { logIn } from "./shared/loopback";
import { Notice, WalletChooser, WalletMakers } from "./shared/parts";
import { watchWallets } from "./shared/wallet";
import { t } from "./shared/words";

function Progress({ relay }: { relay: Relay }) {
  const { request, choose, wallets, outcome } = relay;
  if (outcome) return <Notice tone={outcome.isProblem ? "danger" : "success"}>{outcome.text}</Notice>;
  if (!request) return null;
  if (!choose) return <Notice tone="accent">{t("web.bridge.confirm")}</Notice>;
  if (wallets.length > 0) return <WalletChooser wallets={wallets} choose={choose} />;
  return (
    <Notice tone="warning">
      <p>{t("web.bridge.noWallet")}</p>
      <WalletMakers />
    </Notice>
  );
}

function paint(relay: Relay): void {
  const { request, isOver } = relay;
  render(
    <>
      {request && !isOver && <h2 dir="auto">{request.title}</h2>}
      {request && !isOver && request.kind !== "connect" && (
        <p class="small muted">{t("web.bridge.as", request.account, request.network.name)}</p>
      )}
      {(!isOver || relay.outcome) && <Progress relay={relay} />}
      <p class="muted">{t(isOver ? "web.loopback.over" : "web.bridge.keepOpen")}</p>
    </>,
    document.getElementById("relay") as HTMLElement,
  );
}

const relay = new Relay(paint);
watchWallets((wallets) => relay.update({ wallets }));
// The app opens a new address for a tab that it has lost, which a browser may show in this very tab.
window.addEventListener("hashchange", () => location.reload());
logIn()
  .then((post) => {
    window.addEventListener("pagehide", () => post("/leave", {}, true).catch(() => undefined));
    return relay.serve(post);
  })
  .catch(() => relay.update({ isOver: true }));
