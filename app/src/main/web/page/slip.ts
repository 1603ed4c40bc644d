// The twin of the app's Slip and DeliveryDetails. See docs/reference/slips.md.
import * as Address from "ox/Address";
import heading from "../../resources/groundswell/app/slips/heading.txt";
import { line } from "../shared/untrusted";
import type { Hex } from "../shared/wallet";
import { Problem, t } from "../shared/words";
import { config } from "./config";

export const FIELDS = [
  { label: "Name", key: "slip.name", longest: 100, fill: "name" },
  { label: "Address", key: "slip.address", longest: 300, fill: "street-address" },
  { label: "City", key: "slip.city", longest: 100, fill: "address-level2" },
  { label: "Postcode", key: "slip.postcode", longest: 20, fill: "postal-code" },
  { label: "Country", key: "slip.country", longest: 60, fill: "country-name" },
  { label: "Email", key: "slip.email", longest: 254, fill: "email" },
  { label: "Phone", key: "slip.phone", longest: 40, fill: "tel" },
  { label: "Note", key: "slip.note", longest: 500, fill: "off" },
] as const;

const MOST_ADDRESS_LINES = 6;

/** The exact text that is signed. */
export function slipMessage(typed: Readonly<Record<string, string>>, backer: Hex, now: number): string {
  const details = FIELDS.flatMap(({ label, key, longest }) => {
    const text = typed[label] ?? "";
    const lines = (label === "Address" ? text.split("\n") : [text]).map(tidy).filter(Boolean);
    const length = [...lines.join("")].length;
    if (length > longest) throw new Problem(t("error.TooLong.detail", t(key), length, longest));
    if (lines.length > MOST_ADDRESS_LINES) throw new Problem(t("error.TooLong.addressLines", MOST_ADDRESS_LINES));
    return lines.map((text) => `${label}: "${text}"`);
  });
  if (details.length === 0) throw new Problem(t("error.NoDetails"));
  const made = new Date(now * 1000).toISOString().replace(".000", "");
  const values = [config.network.id, config.contract, config.number, Address.checksum(backer), made];
  const head = heading.trim().replace(/%s/g, () => String(values.shift()));
  return [...head.split(/\r?\n/), ...details].join("\n");
}

function tidy(text: string): string {
  const plain = text
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, "")
    .replace(/[‘’]/g, "'")
    .replace(/["“”„]/g, "''");
  return line(plain, Number.POSITIVE_INFINITY).normalize("NFC");
}
