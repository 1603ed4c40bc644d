// The twin of the app's AmountParser and AmountFormat. One table of cases holds both.
import { numbers, Problem, t } from "../shared/words";
import { config, step } from "./config";

const GROUPED = /^(?:[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*|[1-9]\d?([.,' ])(?:\d{2}\2)+\d{3})$/;
const OTHER_ASSET = /^(?:(?:\p{L}{2,}|\p{Sc}) *\d[\d.,٫' ]*|[.,]?\d[\d.,٫' ]*(?:\p{L}{2}[\p{L}.]*|\p{Sc}))$/u;
const OTHER_MARKS: Readonly<Record<string, string>> = { "’": "'", ʼ: "'", "٬": "'", "،": ",", "。": "." };

const markOf = (type: string) => numbers.formatToParts(1_234_567.5).find((part) => part.type === type)?.value ?? "";
const decimalMark = plain(markOf("decimal"));
const groupingMark = plain(markOf("group")) || " ";

/** Digits before and after the decimal mark. */
type Digits = readonly [whole: string, fraction: string];

/** In base units. The shape of the text decides what its marks mean, and the locale only where two readings remain. */
export function parse(typed: string): bigint {
  if (typed.length > 400) throw new Problem(t("error.BadAmount.long"));
  const text = withoutSymbol(plain(typed));
  if (!text) throw new Problem(t("error.BadAmount.empty"));
  if (/^[-−]/.test(text)) throw new Problem(t("error.BadAmount.negative"));
  if (OTHER_ASSET.test(text)) throw new Problem(t("error.WrongAsset", config.symbol));
  const halfTyped = /^(.*\d)[.,٫]$/.exec(text)?.[1];
  const written = finished(halfTyped ?? text);
  if (halfTyped && written[1]) throw unreadable();
  const [whole, fraction] = digits(...written);
  if (whole.length > 78) throw new Problem(t("error.BadAmount.long"));
  if (fraction.length > config.decimals) throw new Problem(t("error.TooManyDecimals", config.symbol, config.decimals));
  return BigInt(whole + fraction.padEnd(config.decimals, "0"));
}

/** Never rounded: "1,304.50 USDC". */
export function exact(units: bigint, decimals = config.decimals, symbol = config.symbol): string {
  const [whole, fraction] = split(units, decimals);
  const padded = fraction && decimalMark + fraction.padEnd(Math.min(2, decimals), "0");
  return `${numbers.format(BigInt(whole))}${padded} ${symbol}`;
}

/** For a headline: two decimals, or four significant digits if that shows more. Rounded down. */
export function brief(units: bigint): string {
  const dropped = 10n ** BigInt(Math.max(0, Math.min(config.decimals - 2, units.toString().length - 4)));
  return exact(units - (units % dropped));
}

/** For the field. It has the step's decimals, up to two, so that 10.00 and 10.01 read as a pair. */
export function editable(units: bigint): string {
  const [whole, fraction] = split(units, config.decimals);
  const padded = fraction.padEnd(Math.min(2, split(step, config.decimals)[1].length), "0");
  return (whole || "0") + (padded && decimalMark + padded);
}

function split(units: bigint, decimals: number): Digits {
  const text = units.toString().padStart(decimals, "0");
  return digits(text.slice(0, text.length - decimals), text.slice(text.length - decimals));
}

function finished(text: string): Digits {
  const [, before, mark, after] = /^([1-9]\d*)([.,])(\d{3}|0{4,})$/.exec(text) ?? [];
  if (before && after) {
    if (mark === decimalMark) return [before, after];
    if (mark !== groupingMark || !GROUPED.test(text)) {
      const small = digits(before, after).filter(Boolean).join(decimalMark);
      throw new Problem(t("error.AmbiguousAmount", text, before + after, small));
    }
  }
  if (isWhole(text)) return [text, ""];
  const [, whole = "", separator, fraction = ""] = /^(.*)([.,٫])(\d+)$/.exec(text) ?? [];
  if (separator && isWhole(whole) && !whole.includes(separator)) return [whole, fraction];
  throw unreadable();
}

function isWhole(text: string): boolean {
  return /^\d*$/.test(text) || GROUPED.test(text);
}

/** Without grouping, and without leading and trailing zeros. */
function digits(whole: string, fraction: string): Digits {
  return [whole.replace(/\D/g, "").replace(/^0+/, ""), fraction.replace(/0+$/, "")];
}

function withoutSymbol(text: string): string {
  const symbol = config.symbol.toLowerCase();
  const rest = text.length - symbol.length;
  if (text.toLowerCase().endsWith(symbol) && (rest === 0 || standsApart(symbol.charAt(0), text.charAt(rest - 1)))) {
    return text.slice(0, rest).trim();
  }
  if (text.toLowerCase().startsWith(symbol) && standsApart(symbol.slice(-1), text.charAt(symbol.length))) {
    return text.slice(symbol.length).trim();
  }
  return text;
}

function standsApart(symbolEdge: string, neighbour: string): boolean {
  return neighbour === " " || (!/\d/.test(symbolEdge) && !/\p{L}/u.test(neighbour));
}

// Not NFKC, which would turn "5²" into 52.
function plain(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/\p{Z}/gu, " ")
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[’ʼ٬،。]/g, (mark) => OTHER_MARKS[mark] ?? mark)
    .trim();
}

/** Unicode keeps each script's digits in a run of ten, from zero. */
function digitValue(digit: string): string {
  const point = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(point - before - 1))) before++;
  return String(before % 10);
}

function unreadable(): Problem {
  return new Problem(t("error.BadAmount", decimalMark));
}
