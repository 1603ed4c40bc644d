import { createStore } from "mipd";
import { line } from "./untrusted";
import { Problem, t } from "./words";

export type Hex = `0x${string}`;

/** The part of EIP-1193 that is used here. */
export interface Provider {
  request(call: { method: string; params?: readonly unknown[] }): Promise<unknown>;
  on?(event: string, listener: () => void): unknown;
}

export interface Wallet {
  readonly id: string;
  readonly name: string;
  readonly icon?: string;
  readonly provider: Provider;
}

export interface Network {
  readonly id: number;
  readonly name: string;
  /** For a wallet that does not know the network yet. None of them is secret, so there may be none. */
  readonly rpcUrls: readonly string[];
  readonly explorer: string | null;
}

export interface Transaction {
  readonly to?: Hex;
  readonly data: Hex;
  readonly value?: Hex;
  readonly gas?: Hex;
}

const LAST_WALLET = "groundswell.wallet";
/** Unauthorised, unsupported, on another chain, unknown method, bad parameters, and busy with another prompt. */
const BEFORE_SENDING = new Set([4100, 4200, 4901, -32601, -32602, -32002]);

export const quantity = (value: bigint | number): Hex => `0x${value.toString(16)}`;

/** Reports the wallets there are now, and again whenever one announces itself. */
export function watchWallets(changed: (wallets: Wallet[]) => void): void {
  const store = createStore();
  const report = () => {
    const announced = store.getProviders().map(({ info, provider }) => ({
      id: info.rdns,
      name: line(String(info.name), 40),
      icon: info.icon,
      provider: provider as Provider,
    }));
    const injected = (window as { ethereum?: Provider }).ethereum;
    changed(
      announced.length === 0 && injected
        ? [{ id: "injected", name: t("web.wallet.unnamed"), provider: injected }]
        : announced,
    );
  };
  store.subscribe(report);
  window.addEventListener("ethereum#initialized", report);
  report();
}

/** The one that was used here last. */
export function lastUsed(wallets: readonly Wallet[]): Wallet | undefined {
  return wallets.find((wallet) => wallet.id === recall(LAST_WALLET));
}

/** Has the wallet ask the person, unless it knows this site. */
export async function connect(wallet: Wallet): Promise<Hex> {
  const account = first(await wallet.provider.request({ method: "eth_requestAccounts" }));
  if (!account) throw new Problem(t("web.wallet.noAccount"));
  keep(LAST_WALLET, wallet.id);
  return account;
}

/** Never prompts. */
export async function presentAccount(wallet: Wallet): Promise<Hex | undefined> {
  return first(await wallet.provider.request({ method: "eth_accounts" }));
}

export async function switchTo(wallet: Wallet, network: Network): Promise<void> {
  if (await isOn(wallet, network)) return;
  const chainId = quantity(network.id);
  const askToSwitch = () => wallet.provider.request({ method: "wallet_switchEthereumChain", params: [{ chainId }] });
  try {
    // An unknown chain should be error 4902, but wallets differ.
    await askToSwitch().catch(async (error: unknown) => {
      if (wasDeclined(error) || network.rpcUrls.length === 0) throw error;
      const chain = {
        chainId,
        chainName: network.name,
        nativeCurrency: { name: "Ether", symbol: "ETH", decimals: 18 },
        rpcUrls: network.rpcUrls,
        blockExplorerUrls: network.explorer ? [network.explorer] : null,
      };
      await wallet.provider.request({ method: "wallet_addEthereumChain", params: [chain] });
      // Adding need not switch.
      if (!(await isOn(wallet, network))) await askToSwitch();
    });
  } catch {
    throw wrongChain(network);
  }
}

/** The last look before a prompt, since both can change in the wallet at any moment. */
export async function requireReady(wallet: Wallet, network: Network, account: Hex): Promise<void> {
  if ((await presentAccount(wallet)) !== account.toLowerCase())
    throw new Problem(t("web.wallet.otherAccount", account));
  if (!(await isOn(wallet, network))) throw wrongChain(network);
}

/** Gives what the wallet calls its hash, which need never be mined. */
export async function send(wallet: Wallet, network: Network, from: Hex, transaction: Transaction): Promise<string> {
  const params = [{ ...transaction, from, chainId: quantity(network.id) }];
  return String(await wallet.provider.request({ method: "eth_sendTransaction", params }));
}

/** The text is UTF-8, in hexadecimal. */
export async function signText(wallet: Wallet, account: Hex, text: Hex): Promise<string> {
  return String(await wallet.provider.request({ method: "personal_sign", params: [text, account] }));
}

/** Empty if the wallet cannot, as with some hardware wallets. */
export function signTypedData(wallet: Wallet, account: Hex, json: string): Promise<string> {
  return wallet.provider
    .request({ method: "eth_signTypedData_v4", params: [account, json] })
    .then(String, (error: unknown) => {
      if (wasDeclined(error)) throw error;
      return "";
    });
}

/** A refusal on a hardware wallet has no code of its own. */
export function wasDeclined(error: unknown): boolean {
  return codeOf(error) === 4001 || /user (rejected|denied)|(rejected|denied) by (the )?user/i.test(messageOf(error));
}

/** After any other error, the wallet may have sent the transaction all the same. */
export function sentNothing(error: unknown): boolean {
  return error instanceof Problem || wasDeclined(error) || BEFORE_SENDING.has(codeOf(error));
}

export function inWords(error: unknown): string {
  if (error instanceof Problem) return error.message;
  if (wasDeclined(error)) return t("web.wallet.declined");
  return codeOf(error) === -32002 ? t("web.wallet.busy") : t("web.wallet.failed", line(messageOf(error)));
}

/** Storage can be full or switched off. Nothing here depends on it. */
export function keep(key: string, value: string | undefined): void {
  try {
    if (value === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, value);
  } catch {}
}

export function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

async function isOn(wallet: Wallet, network: Network): Promise<boolean> {
  return Number(await wallet.provider.request({ method: "eth_chainId" })) === network.id;
}

function wrongChain(network: Network): Problem {
  return new Problem(t("web.wallet.wrongChain", network.name, String(network.id)));
}

function first(accounts: unknown): Hex | undefined {
  const account: unknown = Array.isArray(accounts) ? accounts[0] : undefined;
  return typeof account === "string" && /^0x[\da-f]{40}$/i.test(account) ? (account.toLowerCase() as Hex) : undefined;
}

function codeOf(error: unknown): number {
  return Number((error as { code?: unknown } | null)?.code);
}

function messageOf(error: unknown): string {
  return String((error as { message?: unknown } | null)?.message ?? error);
}
