import { Wrench } from "lucide-preact";
import { useContext } from "preact/hooks";
import type { Fault, Refusal, Remedy, Warning } from "../api/types";
import { t } from "../language/language";
import { messageOf } from "../messages/messages";
import { AdviceContext } from "./advice";
import { conflictWords, faultWords, remedyWords } from "./wording";

/** Each is a button if the screen can carry it out, and otherwise a sentence. */
export function Remedies({ of }: { of: Fault | Warning }) {
  return of.remedies?.map((remedy, index) => <OneRemedy key={index} remedy={remedy} about={of} />);
}

function OneRemedy({ remedy, about, note }: { remedy: Remedy; about?: Fault | Warning; note?: string }) {
  const advice = useContext(AdviceContext);
  const apply = advice.action?.([remedy], about);
  const words = remedyWords(remedy, advice);
  return (
    <div class="remedy">
      {apply ? <RemedyButton onClick={apply}>{words}</RemedyButton> : <p>{words}.</p>}
      {note && <p class="hint">{note}</p>}
    </div>
  );
}

export function RemedyButton({ onClick, children }: { onClick: () => void; children: string }) {
  return (
    <button type="button" class="button" onClick={onClick}>
      <Wrench />
      {children}
    </button>
  );
}

export function FaultView({ fault }: { fault: Fault }) {
  const advice = useContext(AdviceContext);
  return (
    <>
      <p class="lines" lang={messageOf(fault).lang}>
        {faultWords(fault, advice)}
      </p>
      <Remedies of={fault} />
    </>
  );
}

/** Why a run has no plan, and the changes that were tried and gave one. */
export function RefusalView({ refusal }: { refusal: Refusal }) {
  const advice = useContext(AdviceContext);
  const { reasons, remedies = [], together } = refusal;
  const conflict = conflictWords(refusal, advice);
  const applyAll = together ? advice.action?.(remedies) : undefined;
  return (
    <>
      {conflict && <p>{conflict}</p>}
      {reasons.map((reason, index) => (
        <FaultView key={index} fault={reason} />
      ))}
      {together && (
        <>
          <strong>{t("These changes together give a plan, and smaller ones may too")}</strong>
          <ul class="bullets">
            {remedies.map((remedy) => (
              <li key={remedy.key}>{remedyWords(remedy, advice)}</li>
            ))}
          </ul>
          <div class="remedy">
            {applyAll && <RemedyButton onClick={applyAll}>{t("Make these changes")}</RemedyButton>}
          </div>
        </>
      )}
      {!together && remedies.length > 0 && (
        <>
          <strong>
            {remedies.length === 1 ? t("This change gives a plan") : t("Any one of these changes gives a plan")}
          </strong>
          {remedies.map((remedy) => (
            <OneRemedy
              key={remedy.key}
              remedy={remedy}
              note={remedy.least ? t("The least change that works.") : t("A smaller change may work too.")}
            />
          ))}
        </>
      )}
    </>
  );
}
