// What a backer can do. Each reads the campaign anew, applies the app's rule, and simulates before the wallet is asked.
import { type Hex, requireReady, signTypedData, switchTo } from "../shared/wallet";
import { Problem, t } from "../shared/words";
import { encode } from "./abi";
import { exact } from "./amounts";
import type { Tier } from "./campaign";
import { config } from "./config";
import { hex, integer } from "./node";
import { type Reading, view } from "./reading";
import { Reverted } from "./reverts";
import { judgePledge, judgeWithdrawal, type Verdict } from "./rules";
import { type Call, carryOut, type Expectation, type Payer, requireEth, resume, simulate } from "./sending";
import { Shortage, type Visit } from "./visit";

const PERMIT_SECONDS = 20 * 60;
const PERMIT = "(uint256,uint8,bytes32,bytes32)";
const id = BigInt(config.number);

type Permit = readonly [deadline: bigint, v: number, r: Hex, s: Hex];

export function pledge(visit: Visit): Promise<void> {
  const { typed, pickedTier } = visit;
  return act(visit, async (payer, reading) => {
    const { campaign, holdings } = reading;
    const tier = campaign.tiers[pickedTier - 1];
    const amount = amountOf(judgePledge(typed, campaign, tier, undefined));
    if (holdings && amount > holdings.balance)
      throw new Shortage(t("error.InsufficientBalance", exact(holdings.balance)));
    const plain = pledgeCall(amount, tier);
    const call = config.token ? await allowed(payer, reading, amount, tier) : { ...plain, value: amount };
    const words = [config.title, exact(amount)];
    await carryOut(payer, call, {
      figure: "pledge",
      becomes: "atLeast",
      value: String(campaign.mine + amount),
      title: t("propose.pledge.title", ...words),
      done: t("propose.pledge.done", ...words),
    });
    visit.update({ typed: "", pickedTier: 0 });
  });
}

export function withdraw(visit: Visit, typed: string): Promise<void> {
  return act(visit, (payer, { campaign }) => {
    const amount = amountOf(judgeWithdrawal(typed, campaign));
    const words = [config.title, exact(amount)];
    return carryOut(payer, toContract("unpledge(uint256,uint256)", id, amount), {
      figure: "pledge",
      becomes: "atMost",
      value: String(campaign.mine - amount),
      title: t("propose.unpledge.title", ...words),
      done: t("propose.unpledge.done", ...words),
    });
  });
}

/** With no new money. */
export function chooseTier(visit: Visit, tier: Tier, isWanted: boolean): Promise<void> {
  const number = isWanted ? tier.number : 0;
  return act(visit, (payer) =>
    carryOut(payer, toContract("chooseTier(uint256,uint256)", id, BigInt(number)), {
      figure: "tier",
      becomes: "exactly",
      value: String(number),
      title: t(isWanted ? "propose.chooseTier.title" : "propose.dropTier.title", config.title, tier.title),
      done: t(isWanted ? "propose.chooseTier.done" : "propose.dropTier.done", config.title, tier.title),
    }),
  );
}

/** For no less than the figure that was `shown`. */
export function leave(visit: Visit, shown: bigint): Promise<void> {
  return act(visit, (payer) =>
    carryOut(payer, toContract("leaveTo(uint256,address,uint256)", id, payer.account, shown), {
      figure: "left",
      becomes: "exactly",
      value: "1",
      title: t("propose.leave.title", config.title, exact(shown)),
      done: t("propose.leave.done", config.title, exact(shown)),
    }),
  );
}

export function refund(visit: Visit): Promise<void> {
  return act(visit, (payer, { campaign }) =>
    carryOut(payer, toContract("refund(uint256)", id), {
      figure: "refundable",
      becomes: "exactly",
      value: "0",
      title: t("propose.refund.title", config.title, exact(campaign.refundable)),
      done: t("propose.refund.done", config.title, exact(campaign.refundable)),
    }),
  );
}

export async function connectOnly(visit: Visit): Promise<void> {
  await visit.run(async () => {
    const { wallet } = await visit.connected();
    await visit.refresh().catch(() => switchTo(wallet, config.network).then(() => visit.refresh()));
  });
  resume(visit);
}

async function act(visit: Visit, work: (payer: Payer, reading: Reading) => Promise<void>): Promise<void> {
  let hasEarlier = false;
  await visit.run(async () => {
    const { wallet, account } = await visit.connected();
    hasEarlier = visit.underWay !== undefined;
    if (hasEarlier) return;
    await switchTo(wallet, config.network);
    const reading = await visit.refresh();
    if (reading.account !== account) throw new Problem(t("web.wallet.otherAccount", account));
    await work({ visit, wallet, account }, reading);
  });
  if (hasEarlier) resume(visit);
}

function amountOf(verdict: Verdict): bigint {
  if (verdict.amount === undefined) throw new Problem(verdict.message);
  return verdict.amount;
}

function toContract(signature: string, ...values: unknown[]): Call {
  return { to: config.contract, data: encode(signature, ...values) };
}

function pledgeCall(amount: bigint, tier: Tier | undefined, permit?: Permit): Call {
  const [name, types, values] = tier
    ? ["pledgeTier", "uint256,uint256,uint256,string,string", [id, amount, BigInt(tier.number), "", ""]]
    : ["pledge", "uint256,uint256", [id, amount]];
  return permit
    ? toContract(`${name}WithPermit(${types},${PERMIT})`, ...values, ...permit)
    : toContract(`${name}(${types})`, ...values);
}

/** The pledge, once the contract may take exactly its tokens: by a permit where that works, else by an approval. */
async function allowed(payer: Payer, reading: Reading, amount: bigint, tier: Tier | undefined): Promise<Call> {
  const plain = pledgeCall(amount, tier);
  const allowance = reading.holdings?.allowance ?? 0n;
  if (!config.token || allowance >= amount) return plain;
  requireEth(reading, 0n);
  // The contract applies its rules before it asks the token, so they can be tried without an allowance.
  await works(payer, plain);

  const permit = await signPermit(payer, config.token, amount, reading.campaign.now);
  if (permit && (await works(payer, pledgeCall(amount, tier, permit)))) return pledgeCall(amount, tier, permit);

  const approve = (value: bigint): Call => ({
    to: config.token as Hex,
    data: encode("approve(address,uint256)", config.contract, value),
  });
  const expect = (value: bigint, title: string): Expectation => ({
    figure: "allowance",
    becomes: value === 0n ? "exactly" : "atLeast",
    value: String(value),
    title,
    done: t("web.approved"),
  });
  if (allowance > 0n && !(await works(payer, approve(amount))))
    await carryOut(payer, approve(0n), expect(0n, t("step.CLEAR_ALLOWANCE")));
  await carryOut(payer, approve(amount), expect(amount, t("step.APPROVE", "", exact(amount))));
  return plain;
}

/** Throws if it fails for a reason of the contract's own. */
async function works(payer: Payer, call: Call): Promise<boolean> {
  try {
    await simulate(payer, call);
    return true;
  } catch (error) {
    if (error instanceof Reverted && !error.ownReason()) return false;
    throw error;
  }
}

/** Undefined where the token, the account or the wallet cannot do permits. */
async function signPermit(
  { visit, wallet, account }: Payer,
  token: Hex,
  amount: bigint,
  now: number,
): Promise<Permit | undefined> {
  if (!config.permit) return undefined;
  const { code, nonce } = await visit.nodes.ask(
    [["eth_getCode", account, "latest"], view(token, encode("nonces(address)", account))],
    (results) => ({ code: hex(results[0]), nonce: integer(results[1]) }),
  );
  // Tokens check the permit of an account that has code by asking that code, which may not know how to answer.
  if (code !== "0x") return undefined;

  const fields = (...declared: string[]) =>
    declared.map((field) => field.split(" ")).map(([type, name]) => ({ name, type }));
  const deadline = now + PERMIT_SECONDS;
  const typedData = {
    types: {
      EIP712Domain: fields("string name", "string version", "uint256 chainId", "address verifyingContract"),
      Permit: fields("address owner", "address spender", "uint256 value", "uint256 nonce", "uint256 deadline"),
    },
    primaryType: "Permit",
    domain: { ...config.permit, chainId: config.network.id, verifyingContract: token },
    message: {
      owner: account,
      spender: config.contract,
      value: String(amount),
      nonce: String(nonce),
      deadline: String(deadline),
    },
  };
  await requireReady(wallet, config.network, account);
  visit.say("working", t("web.permit", exact(amount)));
  const signature = await signTypedData(wallet, account, JSON.stringify(typedData));
  const [, r, s, v] = /^0x([\da-f]{64})([\da-f]{64})([\da-f]{2})$/i.exec(signature) ?? [];
  // Some hardware wallets count from 0.
  return v ? [BigInt(deadline), (Number.parseInt(v, 16) % 27) + 27, `0x${r}`, `0x${s}`] : undefined;
}
