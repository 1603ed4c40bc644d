import { type Hex, inWords, quantity, requireReady, send, sentNothing, type Wallet } from "../shared/wallet";
import { Problem, t } from "../shared/words";
import { exact } from "./amounts";
import { config } from "./config";
import { integer } from "./node";
import type { Reading } from "./reading";
import { Shortage, type Visit } from "./visit";

const POLL_MILLIS = 1000;
/** For storage slots that go to zero before the block, as in the app. */
const GAS_ROOM = 45_000n;

export interface Payer {
  readonly visit: Visit;
  readonly wallet: Wallet;
  readonly account: Hex;
}

export interface Call {
  readonly to: Hex;
  readonly data: Hex;
  readonly value?: bigint;
}

/** The figures of an account that its transactions move. */
const FIGURES = {
  pledge: ({ campaign }: Reading) => campaign.mine,
  tier: ({ campaign }: Reading) => BigInt(campaign.myTier?.number ?? 0),
  left: ({ campaign }: Reading) => BigInt(campaign.hasLeft),
  refundable: ({ campaign }: Reading) => campaign.refundable,
  allowance: ({ holdings }: Reading) => holdings?.allowance ?? 0n,
};

/**
 * How the contract will show that a transaction did its work. A receipt cannot: a wallet may speed it up under another
 * hash, a Safe's hash is never mined, and a smart account's transaction can succeed around a call that failed.
 */
export interface Expectation {
  readonly figure: keyof typeof FIGURES;
  readonly becomes: "atLeast" | "atMost" | "exactly";
  /** In decimal, so that it can be stored. */
  readonly value: string;
  readonly title: string;
  readonly done: string;
  readonly hash?: string;
}

/** Gives the gas, or throws `Reverted`. */
export function simulate({ visit, account }: Payer, call: Call): Promise<{ gas: bigint; price: bigint }> {
  const transaction = { from: account, to: call.to, data: call.data, value: quantity(call.value ?? 0n) };
  return visit.nodes.ask([["eth_estimateGas", transaction], ["eth_gasPrice"]], ([gas, price]) => ({
    gas: integer(gas),
    price: integer(price),
  }));
}

/** Nodes report this in many ways, none of them clear, so it is not left to the simulation. */
export function requireEth(reading: Reading, needed: bigint): void {
  const eth = reading.holdings?.eth ?? 0n;
  if (eth <= needed) throw new Shortage(t("error.NoEthForFee", exact(eth, 18, "ETH")));
}

/** Simulates the call, has the wallet send it, and waits until the contract shows it. */
export async function carryOut(payer: Payer, call: Call, expected: Expectation): Promise<void> {
  const { visit, wallet, account } = payer;
  const value = call.value ?? 0n;
  requireEth(visit.reading, value);
  const { gas, price } = await simulate(payer, call);
  requireEth(visit.reading, value + gas * price);
  await requireReady(wallet, config.network, account);

  // Before the prompt, since the wallet can send after this tab has closed.
  visit.noteUnderWay(account, JSON.stringify(expected));
  visit.say("working", t("web.confirm", expected.title));
  let hash: string | undefined;
  try {
    const transaction = { ...call, value: quantity(value), gas: quantity(gas + gas / 4n + GAS_ROOM) };
    hash = await send(wallet, config.network, account, transaction);
    visit.noteUnderWay(account, JSON.stringify({ ...expected, hash }));
    visit.say("working", t("web.waiting", expected.title));
  } catch (error) {
    if (sentNothing(error)) {
      visit.noteUnderWay(account, undefined);
      throw error;
    }
    visit.say("working", `${inWords(error)} ${t("web.perhapsSent")}`);
  }
  await follow(visit, account, { ...expected, hash });
}

/** Takes up what the account had under way when the page was last open. */
export function resume(visit: Visit): void {
  const { account, underWay } = visit;
  if (!account || !underWay) return;
  void visit.run(async () => {
    const expected = JSON.parse(underWay) as Expectation;
    visit.say("working", t("web.resumed", expected.title));
    await follow(visit, account, expected, true);
  });
}

async function follow(visit: Visit, account: Hex, expected: Expectation, isResumed = false): Promise<void> {
  let isStopped = false;
  const stopWaiting = () => {
    isStopped = true;
  };
  visit.update({ stopWaiting });
  while (!isStopped) {
    // The note stays, so that the wait goes on when that account is back.
    if (visit.account !== account) throw new Problem(t("web.accountLeft", account));
    const outcome = await look(visit, account, expected).catch(() => undefined);
    if (outcome) {
      visit.noteUnderWay(account, undefined);
      // While the tab was closed, a refund or another transaction may have changed the figure again.
      if (outcome === "failed") throw new Problem(isResumed ? t("web.changedSince") : t("web.didNothing"));
      return visit.update({ stopWaiting: undefined, message: { kind: "done", text: expected.done } });
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLIS));
  }
  visit.noteUnderWay(account, undefined);
  throw new Problem(t("web.stopped"));
}

async function look(visit: Visit, account: Hex, expected: Expectation): Promise<"done" | "failed" | undefined> {
  const minedIn = /^0x[\da-f]{64}$/i.test(expected.hash ?? "")
    ? await visit.nodes.ask([["eth_getTransactionReceipt", expected.hash]], ([receipt]) =>
        Number((receipt as { blockNumber?: unknown } | null | undefined)?.blockNumber ?? Number.NaN),
      )
    : Number.NaN;
  const reading = await visit.refresh();
  if (reading.account !== account) return undefined;
  const [figure, wanted] = [FIGURES[expected.figure](reading), BigInt(expected.value)];
  if ({ atLeast: figure >= wanted, atMost: figure <= wanted, exactly: figure === wanted }[expected.becomes])
    return "done";
  return reading.block >= minedIn ? "failed" : undefined;
}
