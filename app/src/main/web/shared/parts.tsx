import type { ComponentChildren } from "preact";
import type { Wallet } from "./wallet";
import { t } from "./words";

export type Tone = "neutral" | "accent" | "success" | "warning" | "danger";

export function Notice({ tone, children }: { tone: Tone; children: ComponentChildren }) {
  return <div class={`notice ${tone}`}>{children}</div>;
}

export function Link({ to, children }: { to: string; children: ComponentChildren }) {
  return (
    <a href={to} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}

/** An icon is only ever an image, in which no script runs. */
export function WalletChooser({ wallets, choose }: { wallets: readonly Wallet[]; choose: (wallet: Wallet) => void }) {
  return (
    <fieldset class="stack">
      <legend>{t("web.wallet.choose")}</legend>
      {wallets.map((wallet, place) => (
        <button type="button" key={wallet.id} ref={place === 0 ? focusOnce : null} onClick={() => choose(wallet)}>
          {wallet.icon?.startsWith("data:image/") && <img src={wallet.icon} alt="" width={20} height={20} />}
          {wallet.name}
        </button>
      ))}
    </fieldset>
  );
}

export function WalletMakers() {
  return (
    <p class="links">
      <Link to="https://metamask.io">MetaMask</Link>
      <Link to="https://rabby.io">Rabby</Link>
      <Link to="https://www.coinbase.com/wallet">Coinbase Wallet</Link>
    </p>
  );
}

/** As a `ref`, it runs when its element appears. */
export function focusOnce(element: HTMLElement | null): void {
  element?.focus();
}
