/** The app's own patterns, which the build puts here: those whose keys the bundle names. */
declare const WORDING: Readonly<Record<string, string>>;

const PATTERNS = WORDING;
const PLACEHOLDER = /\{(\d+)(?:,(number|choice)(?:,((?:[^{}]|\{[^{}]*\})*))?)?\}/g;

export type Value = string | number | bigint;

/** Digits are always 0 to 9, as in the app. */
export const numbers = new Intl.NumberFormat(navigator.language, { numberingSystem: "latn" });

/** Fills in a pattern, in the part of Java's MessageFormat that the wording uses. A value is never read as a pattern. */
export function t(key: string, ...values: Value[]): string {
  return fill(PATTERNS[key] ?? key, values);
}

function fill(pattern: string, values: Value[]): string {
  return pattern.replace(PLACEHOLDER, (_, place: string, type?: string, style?: string) => {
    const value = values[Number(place)] ?? "";
    if (type === "choice") return fill(choose(style ?? "", Number(value)), values);
    return typeof value === "string" ? value : numbers.format(value);
  });
}

function choose(choices: string, value: number): string {
  let chosen: string | undefined;
  for (const choice of choices.split("|")) {
    const [, limit, sign, text] = /^([\d.]+)([#<])(.*)$/s.exec(choice) ?? [];
    if (chosen === undefined || (sign === "#" ? value >= Number(limit) : value > Number(limit))) chosen = text;
  }
  return chosen ?? "";
}

/** A reason to stop, in words for the visitor. */
export class Problem extends Error {}
