import { line } from "../shared/untrusted";
import type { Hex } from "../shared/wallet";
import { t } from "../shared/words";
import { decodeText, selector } from "./abi";
import { exact } from "./amounts";
import { PHASES } from "./campaign";

type Wording = (first: bigint, second: bigint) => string;

const OWN: Readonly<Record<string, Wording>> = {
  "WrongPhase(uint256,uint8)": (_, phase) => t(`standing.${PHASES[Number(phase)] ?? "OPEN"}`),
  "ExceedsPledge(uint256,uint256)": (_, pledge) => t("error.ExceedsPledge", exact(pledge)),
  "WouldSinkGoal(uint256,uint256)": (_, most) => t("error.WouldSinkGoal", exact(most)),
  "Overflow(uint256,uint256)": (_, most) => t("error.Overflow", exact(most)),
  "BelowTier(uint256,uint256)": (_, price) => t("error.BelowTier", exact(price)),
  "SoldOut(uint256)": (tier) => t("error.SoldOut", tier),
  "LessThanExpected(uint256,uint256)": (amount) => t("error.LessThanExpected", exact(amount)),
  "NothingToLeave()": () => t("error.NothingToLeave"),
  "NothingToRefund()": () => t("error.NothingToRefund"),
  "ShortDelivery(uint256,uint256)": (_, received) => t("error.ShortDelivery", exact(received)),
  "EthRefused(address)": () => t("error.EthRefused"),
};

/** A simulated call failed. */
export class Reverted extends Error {
  constructor(readonly data: Hex) {
    super("Reverted");
  }

  /** The contract's own reason, which no allowance would change. */
  ownReason(): string | undefined {
    const word = (place: number) => BigInt(`0x0${this.data.slice(10 + 64 * place, 74 + 64 * place)}`);
    return Object.entries(OWN).find(([error]) => this.data.startsWith(selector(error)))?.[1](word(0), word(1));
  }

  inWords(): string {
    return this.ownReason() ?? this.quoted() ?? t("error.Reverted");
  }

  private quoted(): string | undefined {
    if (!this.data.startsWith(selector("Error(string)"))) return undefined;
    try {
      return t("error.Reverted.quote", line(decodeText(`0x${this.data.slice(10)}`), 160));
    } catch {
      return undefined;
    }
  }
}
