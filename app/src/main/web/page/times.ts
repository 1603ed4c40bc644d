import { t } from "../shared/words";

export const DAY = 86_400;

/** A date that runs from right to left would change places inside an English sentence. */
const locale = /^(ar|fa|he|ur)\b/.test(navigator.language) ? "en-GB" : navigator.language;
const moments = new Intl.DateTimeFormat(locale, {
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "2-digit",
  timeZoneName: "short",
  numberingSystem: "latn",
});
const months = new Intl.DateTimeFormat("en", { year: "numeric", month: "long", timeZone: "UTC" });

export const moment = (seconds: number) => moments.format(seconds * 1000);
export const month = (seconds: number) => months.format(seconds * 1000);

/** Rounded down, so that a countdown never promises too much. */
export function span(seconds: number): string {
  if (seconds >= 2 * DAY) return t("span.days", Math.floor(seconds / DAY));
  if (seconds >= 7200) return t("span.hours", Math.floor(seconds / 3600));
  if (seconds >= 120) return t("span.minutes", Math.floor(seconds / 60));
  return t("span.seconds", Math.max(0, Math.floor(seconds)));
}

export const ago = (seconds: number) => (seconds < 120 ? t("span.justNow") : t("span.ago", span(seconds)));

/** Exact, since a schedule is a promise. */
export function afterDeadline(seconds: number): string {
  if (seconds === 0) return t("stage.atOnce");
  if (seconds % DAY === 0) return t("stage.afterDays", seconds / DAY);
  return seconds % 3600 === 0 ? t("stage.afterHours", seconds / 3600) : t("stage.afterSeconds", seconds);
}
