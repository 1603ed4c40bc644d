import type { Hex, Provider } from "../shared/wallet";
import { Problem, t } from "../shared/words";
import { config } from "./config";
import { Reverted } from "./reverts";

export type Call = readonly [method: string, ...params: unknown[]];

/** Sends one JSON-RPC message or a batch, and gives the reply. */
export type Transport = (message: unknown) => Promise<unknown>;

interface Reply {
  readonly id?: unknown;
  readonly result?: unknown;
  readonly error?: unknown;
}

const PATIENCE_MILLIS = 8000;

export function overHttp(url: string): Transport {
  return async (message) => {
    const reply = await fetch(url, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(message),
      signal: AbortSignal.timeout(PATIENCE_MILLIS),
    });
    return reply.json();
  };
}

/** A wallet takes no batches. */
export function throughWallet(provider: Provider): Transport {
  return async (message) => {
    if (Array.isArray(message)) return {};
    const { id, method, params } = message as { id: number; method: string; params: unknown[] };
    return provider.request({ method, params }).then(
      (result) => ({ id, result }),
      (error: unknown) => ({ id, error }),
    );
  };
}

/** The nodes in turn, from the one that answered last. A node on another chain counts as down. */
export class Nodes {
  /** The visitor's wallet, which is asked only if no node answers. */
  lastResort?: Transport;
  private preferred = 0;

  constructor(private readonly transports: readonly Transport[]) {}

  /** All in one round trip. `read` throws on a reply that makes no sense, and then the next node is tried. */
  async ask<T>(calls: readonly Call[], read: (results: unknown[]) => T): Promise<T> {
    const order = [...this.transports.slice(this.preferred), ...this.transports.slice(0, this.preferred)];
    for (const transport of this.lastResort ? [...order, this.lastResort] : order) {
      try {
        const [chain, ...replies] = await exchange(transport, [["eth_chainId"], ...calls]);
        if (Number(chain?.result) !== config.network.id) continue;
        this.preferred = Math.max(0, this.transports.indexOf(transport));
        return read(replies.map(resultOf));
      } catch (error) {
        if (error instanceof Reverted) throw error;
      }
    }
    throw new Problem(t("web.node.down"));
  }
}

export function hex(result: unknown): Hex {
  if (typeof result !== "string" || !/^0x[\da-f]*$/i.test(result)) throw new TypeError("Not hexadecimal");
  return result as Hex;
}

export const integer = (result: unknown) => BigInt(hex(result).slice(0, 66));

async function exchange(transport: Transport, calls: readonly Call[]): Promise<(Reply | undefined)[]> {
  const batch = calls.map(([method, ...params], id) => ({ jsonrpc: "2.0", id, method, params }));
  const answer = await transport(batch);
  const replies = (Array.isArray(answer) ? answer : await Promise.all(batch.map(transport))) as Reply[];
  return batch.map(({ id }) => replies.find((reply) => reply.id === id));
}

/** Undefined if the node turned the call down. */
function resultOf(reply: Reply | undefined): unknown {
  const error = reply?.error as { message?: unknown } | undefined;
  if (error && /revert/i.test(`${error.message} ${JSON.stringify(error)}`)) throw new Reverted(revertData(error));
  return reply?.result;
}

/** Wallets wrap the node's error, each in its own way. */
function revertData(error: unknown, depth = 0): Hex {
  if (typeof error === "string" && /^0x[\da-f]*$/i.test(error)) return error as Hex;
  const inner = error as { data?: unknown; originalError?: unknown } | null | undefined;
  return inner && depth < 4 ? revertData(inner.data ?? inner.originalError, depth + 1) : "0x";
}
