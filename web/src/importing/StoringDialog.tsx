import type { ImportProgress } from "../api/imports";
import { t } from "../language/language";
import { messageOf } from "../messages/messages";
import { Dialog } from "../ui/Dialog";
import { percent } from "../ui/format";

/** How far the files have been sent and read, with the way to call it off. */
export function StoringDialog({ sent, steps, cancel }: ImportProgress & { cancel: () => void }) {
  const sending = sent < 1;
  return (
    <Dialog title={t("Creating the district")} onClose={cancel}>
      <div class="stack tight" role="status">
        {steps.map(messageOf).map(({ text, lang }, index) => (
          <p key={index} class="hint" lang={lang}>
            {text}
          </p>
        ))}
        {steps.length === 0 && <p class="hint">{t("Sending the files…")}</p>}
      </div>
      {sending && <progress aria-label={t("Sending the files…")} aria-valuetext={percent(sent)} value={sent} />}
      <div class="row">
        <span class="spinner" />
        <span class="grow" />
        <button type="button" class="button" onClick={cancel}>
          {t("Cancel")}
        </button>
      </div>
    </Dialog>
  );
}
