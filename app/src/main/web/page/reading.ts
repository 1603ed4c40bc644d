import { fromBytes } from "ox/Hex";
import type { Hex } from "../shared/wallet";
import { encode } from "./abi";
import { type Campaign, campaignQuery, decodeCampaign } from "./campaign";
import { config } from "./config";
import { type Call, hex, integer, type Nodes } from "./node";

const NOBODY: Hex = `0x${"0".repeat(40)}`;

/** What an account holds, in base units. For a campaign in ETH, the first two are the same. */
export interface Holdings {
  readonly eth: bigint;
  readonly balance: bigint;
  readonly allowance: bigint;
}

export interface Reading {
  readonly campaign: Campaign;
  readonly block: number;
  /** By this device's clock, in seconds. Undefined for the figures of the export. */
  readonly readAt?: number;
  readonly account?: Hex;
  readonly holdings?: Holdings;
}

const snapshot = fromBytes(Uint8Array.from(atob(config.snapshot), (byte) => byte.charCodeAt(0)));

export const exported: Reading = { campaign: decodeCampaign(snapshot, config.exportedAt), block: 0 };

export const view = (to: Hex, data: Hex, block = "latest"): Call => ["eth_call", { to, data }, block];

/**
 * One round trip. The pending block is asked too, since on a chain that mines only on demand the latest one's clock can be
 * hours behind what a transaction would see.
 */
export function read(nodes: Nodes, account: Hex | undefined): Promise<Reading> {
  const query = campaignQuery(account ?? NOBODY);
  const calls: Call[] = [
    ["eth_getBlockByNumber", "latest", false],
    view(config.contract, query),
    ["eth_getBlockByNumber", "pending", false],
    view(config.contract, query, "pending"),
  ];
  if (account) calls.push(["eth_getBalance", account, "latest"]);
  if (account && config.token) {
    calls.push(
      view(config.token, encode("balanceOf(address)", account)),
      view(config.token, encode("allowance(address,address)", account, config.contract)),
    );
  }
  return nodes.ask(calls, ([latest, settled, pending, coming, eth, balance, allowance]) => {
    const head = header(latest);
    const next = pending && coming ? header(pending) : head;
    // The pending state also holds waiting transactions, which may yet fail. It counts only while there are none.
    const isAhead = next.time > head.time && next.isEmpty;
    return {
      campaign: decodeCampaign(hex(isAhead ? coming : settled), isAhead ? next.time : head.time),
      block: head.number,
      readAt: Date.now() / 1000,
      account,
      holdings: account && {
        eth: integer(eth),
        balance: integer(config.token ? balance : eth),
        allowance: config.token ? integer(allowance) : 0n,
      },
    };
  });
}

function header(block: unknown) {
  const { number, timestamp, transactions } = block as {
    number?: unknown;
    timestamp: unknown;
    transactions?: unknown[];
  };
  return { number: Number(number), time: Number(integer(timestamp) % 2n ** 40n), isEmpty: !transactions?.length };
}
