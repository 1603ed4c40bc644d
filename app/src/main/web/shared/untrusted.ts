const STEERING = /[^\P{Cc}\n]|[\p{Cs}\p{Bidi_Control}\u206a-\u206f\ufff9-\ufffb]/gu;
const PILES = /([\p{Mn}\p{Me}\p{Cf}]{8})[\p{Mn}\p{Me}\p{Cf}]+/gu;

/** A stranger's text, without what could reorder or paint over the text around it. */
export function paragraphs(text: string): string {
  return text
    .replace(/\t/g, " ")
    .replace(STEERING, "")
    .replace(PILES, "$1")
    .replace(/\n\s*\n/g, "\n\n")
    .trim();
}

export function line(text: string, longest = 200): string {
  const letters = [...paragraphs(text).replace(/\s+/g, " ")];
  return letters.length > longest ? `${letters.slice(0, longest).join("")}…` : letters.join("");
}
