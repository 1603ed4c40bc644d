import * as Hex from "ox/Hex";
import { useState } from "preact/hooks";
import { focusOnce, Notice } from "../shared/parts";
import { inWords, signText } from "../shared/wallet";
import { Problem, t } from "../shared/words";
import { config } from "./config";
import { FIELDS, slipMessage } from "./slip";
import type { Visit } from "./visit";

/** The details stay in this tab: they are signed, shown, and neither sent nor stored. */
export function SlipForm({ visit }: { visit: Visit }) {
  const { wallet, account } = visit;
  const { campaign } = visit.reading;
  const [typed, setTyped] = useState<Readonly<Record<string, string>>>();
  const [problem, setProblem] = useState("");
  const [slip, setSlip] = useState("");
  if (!wallet || !account || !campaign.myTier || campaign.refundable >= campaign.mine) return null;

  const sign = async (event: Event) => {
    event.preventDefault();
    setProblem("");
    try {
      const message = slipMessage(typed ?? {}, account, campaign.now);
      const signature = await signText(wallet, account, Hex.fromString(message));
      if (!/^0x([\da-f]{2})*$/i.test(signature)) throw new Problem(t("web.wallet.noSignature"));
      setSlip(`${message}\nSignature: "${signature}"`);
    } catch (error) {
      setProblem(inWords(error));
    }
  };
  const form = typed && (
    <form class="stack" onSubmit={sign}>
      {FIELDS.map(({ label, key, fill }, place) => {
        const field = {
          id: `slip-${label}`,
          value: typed[label] ?? "",
          autocomplete: fill,
          ref: place === 0 ? focusOnce : null,
          onInput: (event: Event) => setTyped({ ...typed, [label]: (event.currentTarget as HTMLInputElement).value }),
        };
        return (
          <div class="stack tight" key={label}>
            <label for={field.id}>{t(key)}</label>
            {label === "Address" ? <textarea {...field} /> : <input {...field} />}
          </div>
        );
      })}
      <p class="small muted">{t("slip.free")}</p>
      <div role="status">{problem && <Notice tone="danger">{problem}</Notice>}</div>
      <button type="submit" class="main">
        {t("slip.sign")}
      </button>
    </form>
  );
  return (
    <div class="panel stack">
      <h2>{t("slip.panel")}</h2>
      <p class="muted">{t("slip.panel.lead", campaign.myTier.title)}</p>
      {slip ? (
        <Signed
          slip={slip}
          name={t("slip.file", String(config.number), account.slice(0, 10))}
          edit={() => setSlip("")}
        />
      ) : (
        (form ?? (
          <button type="button" onClick={() => setTyped({})}>
            {t("slip.open")}
          </button>
        ))
      )}
    </div>
  );
}

function Signed({ slip, name, edit }: { slip: string; name: string; edit: () => void }) {
  const [isCopied, setCopied] = useState(false);
  // There is no clipboard on a page that is served without TLS.
  const copy = () => navigator.clipboard?.writeText(slip).then(() => setCopied(true));
  return (
    <>
      <Notice tone="accent">{t("slip.send")}</Notice>
      <textarea
        id="slip-text"
        class="small"
        aria-label={t("slip.signed")}
        rows={12}
        readOnly
        value={slip}
        ref={focusOnce}
      />
      <div class="row">
        <a class="button" download={name} href={`data:text/plain;charset=utf-8,${encodeURIComponent(`${slip}\n`)}`}>
          {t("slip.save")}
        </a>
        <button type="button" onClick={copy}>
          {t("slip.copy")}
        </button>
        <button type="button" onClick={edit}>
          {t("slip.edit")}
        </button>
      </div>
      <p role="status" class="small muted">
        {isCopied && t("slip.copied")}
      </p>
    </>
  );
}
