import type { Hex, Network } from "../shared/wallet";

/** What the app fills in. Its texts are safe to show, and its amounts are base units in decimal. */
export interface Config {
  readonly network: Network;
  /** The only addresses that the page may ask. */
  readonly nodes: readonly string[];
  readonly faucets: readonly { title: string; url: string }[];
  readonly isDevnet: boolean;
  readonly contract: Hex;
  readonly version: number;
  readonly number: number;
  readonly title: string;
  /** Null for ETH. */
  readonly token: Hex | null;
  readonly symbol: string;
  readonly decimals: number;
  readonly step: string;
  readonly largest: string;
  /** A domain that the app has proven to be this token's, on this chain. */
  readonly permit: { name: string; version: string } | null;
  readonly promise: string;
  readonly cautions: readonly string[];
  /** The contract's answer at the export in Base64, and the chain's time then. */
  readonly snapshot: string;
  readonly exportedAt: number;
}

export const config: Config = JSON.parse(document.getElementById("config")?.textContent ?? "");
export const step = BigInt(config.step);
