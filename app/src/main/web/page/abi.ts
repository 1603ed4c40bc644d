import * as AbiParameters from "ox/AbiParameters";
import * as Hash from "ox/Hash";
import * as HexText from "ox/Hex";
import type { Hex } from "../shared/wallet";

const field = <const Name extends string, const Type extends string>(name: Name, type: Type) => ({ name, type });

const SUMMARIES = {
  type: "tuple[]",
  components: [
    field("id", "uint256"),
    field("creator", "address"),
    field("beneficiary", "address"),
    field("goal", "uint256"),
    field("pledged", "uint256"),
    field("mine", "uint256"),
    field("backers", "uint32"),
    field("launchedAt", "uint32"),
    field("startAt", "uint32"),
    field("endAt", "uint32"),
    field("keepWhatYouRaise", "bool"),
    field("mayCloseEarly", "bool"),
    field("outcome", "uint8"),
    field("phase", "uint8"),
    field("launchBlock", "uint40"),
    field("lastBlock", "uint40"),
    field("lastUpdateBlock", "uint40"),
    field("title", "string"),
  ],
} as const;

const DETAILS = {
  type: "tuple[]",
  components: [
    field("fairFinish", "bool"),
    field("lastRevisionBlock", "uint40"),
    {
      ...field("stages", "tuple[]"),
      components: [
        field("percent", "uint8"),
        field("delay", "uint32"),
        field("claimed", "bool"),
        field("leftSteps", "uint56"),
        field("commitment", "string"),
      ],
    },
    {
      ...field("tiers", "tuple[]"),
      components: [
        field("priceSteps", "uint56"),
        field("stock", "uint32"),
        field("taken", "uint32"),
        field("expectedAt", "uint32"),
        field("title", "string"),
        field("description", "string"),
      ],
    },
    {
      ...field("payouts", "tuple"),
      components: [
        field("givenBack", "bool"),
        field("leavers", "uint32"),
        field("settled", "uint64"),
        field("paid", "uint256"),
      ],
    },
    {
      ...field("stake", "tuple"),
      components: [
        field("pledge", "uint256"),
        field("tier", "uint8"),
        field("leftBefore", "uint8"),
        field("refundedStages", "uint8"),
        field("refundable", "uint256"),
        field("onLeaving", "uint256"),
      ],
    },
  ],
} as const;

export const decodePage = (reply: Hex) => AbiParameters.decode([SUMMARIES], reply)[0][0];
export const decodeDetails = (reply: Hex) =>
  AbiParameters.decode([SUMMARIES, { type: "uint256" }, DETAILS], reply)[2][0];
export const decodeText = (data: Hex) => AbiParameters.decode([{ type: "string" }], data)[0];

export const selector = (signature: string) => Hash.keccak256(HexText.fromString(signature)).slice(0, 10) as Hex;

/** The only tuple in any call here is a permit, whose parts have a fixed size and so are given one by one. */
export function encode(signature: string, ...values: unknown[]): Hex {
  const types = signature.slice(signature.indexOf("(")).match(/\w+/g) ?? [];
  const parameters = types.map((type) => ({ type }));
  return HexText.concat(selector(signature), AbiParameters.encode(parameters, values));
}
