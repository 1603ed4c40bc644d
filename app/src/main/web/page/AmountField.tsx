import type { Ref } from "preact";
import { t } from "../shared/words";
import { editable, exact } from "./amounts";
import { config, step } from "./config";
import type { Verdict } from "./rules";

interface Props {
  readonly id: string;
  readonly label: string;
  readonly typed: string;
  readonly verdict: Verdict;
  readonly type: (text: string) => void;
  readonly field?: Ref<HTMLInputElement>;
}

/** Says what it understood, and offers the nearest amounts to one that is refused. */
export function AmountField({ id, label, typed, verdict, type, field }: Props) {
  const isEmpty = typed.trim() === "";
  const isWrong = !isEmpty && verdict.amount === undefined;
  const take = (offer: bigint) => {
    type(editable(offer));
    document.getElementById(id)?.focus();
  };
  return (
    <div class="stack tight">
      <label for={id}>{label}</label>
      <div class="amount">
        <input
          id={id}
          ref={field}
          value={typed}
          inputMode="decimal"
          autocomplete="off"
          placeholder="0"
          aria-invalid={isWrong}
          aria-describedby={`${id}-remark`}
          onInput={(event) => type(event.currentTarget.value)}
        />
        <span class="muted">{config.symbol}</span>
      </div>
      <p id={`${id}-remark`} class={`small ${isWrong ? "wrong" : "muted"}`} aria-live="polite">
        {isEmpty ? t("amount.hint", exact(step)) : verdict.message}
      </p>
      {isWrong && (
        <div id={`${id}-offers`} class="row">
          {verdict.offers.map((offer) => (
            <button type="button" class="minor" key={String(offer)} onClick={() => take(offer)}>
              {t("amount.offer", editable(offer))}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
