import "./settings.css";
import { Play } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Problem } from "../api/types";
import type { PlaceRef } from "../districts/district";
import type { Plan } from "../plan/plan";
import { Changes } from "../scenario/Changes";
import { editedPlaces } from "../scenario/edits";
import type { Editor } from "../scenario/useEditor";
import { TextField } from "../ui/Fields";
import { ProblemNotice } from "../ui/Notice";
import { aboutSettings } from "../ui/wording";
import { type Draft, usesWeights, weightsOf } from "./draft";
import { errorsOf } from "./errors";
import { formOf } from "./form";
import { MoreSettings } from "./MoreSettings";
import { Priorities } from "./Priorities";
import { Rules } from "./Rules";
import { StartField } from "./StartField";
import { TaskFields } from "./TaskFields";

interface Props {
  editor: Editor;
  plan?: Plan;
  /** A run is being sent. */
  busy: boolean;
  /** The plan on the map was made with other settings. */
  changed: boolean;
  /** Why the server refused the settings. */
  problem?: Problem;
  onShow: (place: PlaceRef) => void;
  onSubmit: () => void;
}

export function SettingsForm({ editor, plan, busy, changed, problem, onShow, onSubmit }: Props) {
  const { draft, district } = editor;
  const element = useRef<HTMLFormElement>(null);
  const [refusals, setRefusals] = useState(0);
  const errors = errorsOf(draft);
  const form = formOf(editor, errors);
  const unit = district.units.symbol;

  useEffect(() => {
    const faulty =
      refusals > 0 && element.current?.querySelector<HTMLElement>('[aria-invalid="true"], [data-invalid="true"]');
    if (!faulty) return;
    faulty.closest("details")?.setAttribute("open", "");
    faulty.focus();
  }, [refusals]);

  function submit(event: Event) {
    event.preventDefault();
    editor.setPicking(undefined);
    if (Object.keys(errors).length === 0) onSubmit();
    else setRefusals(refusals + 1);
  }

  return (
    <form ref={element} class="settings" aria-label="Settings" onSubmit={submit} noValidate>
      <section class="section">
        <div class="pair">
          <TextField label="Longest walk" unit={unit} placeholder="No limit" {...form.numeric("radius")} />
          <TextField
            label="Walk to a backup"
            unit={unit}
            placeholder={draft.radius}
            {...form.numeric("backupRadius")}
          />
        </div>
        <p class="hint">
          Each village gets a stop within this walk. A backup is a second stop, in case the first is cut off.
        </p>
        <StartField editor={editor} error={errors.depot} />
      </section>
      <section class="section">
        <TaskFields form={form} plan={plan} />
        {usesWeights(draft) && (
          <Priorities draft={draft} error={errors.weights} onChange={(weights) => editor.set({ weights })} />
        )}
      </section>
      <Rules form={form} />
      <Changes editor={editor} hasPlan={plan !== undefined} onShow={onShow} />
      <MoreSettings form={form} />
      <div class="panel-footer">
        {problem && (
          <ProblemNotice title="These settings cannot be used" problem={aboutSettings(problem, district.units)} />
        )}
        {editedPlaces(draft.edits).length > 0 && (
          <TextField
            label="Name of this scenario"
            placeholder="Such as: Bridge is out"
            value={draft.name}
            onChange={(name) => editor.set({ name })}
          />
        )}
        {changed && !busy && !problem && <p class="hint">The plan shown was made with other settings.</p>}
        <button type="submit" class="button primary large" disabled={busy}>
          {busy ? <span class="spinner" /> : <Play />}
          {busy ? "Starting…" : actionOf(draft)}
        </button>
      </div>
    </form>
  );
}

function actionOf(draft: Draft): string {
  if (draft.task === "hand") return "Score my plan";
  if (draft.task !== "priorities") return "Make the plans";
  const plans = weightsOf(draft).length;
  return plans > 1 ? `Make ${plans} plans` : "Make a plan";
}
