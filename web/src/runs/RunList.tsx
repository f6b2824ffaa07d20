import { Pencil, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { deleteRun, renameRun } from "../api/runs";
import type { DistrictSummary, Run } from "../api/types";
import { districtLink, firstPlanOf } from "../app/route";
import type { District } from "../districts/district";
import { mayChangeRun, ownerOf, useSession } from "../session/session";
import { ConfirmDelete } from "../ui/ConfirmDelete";
import { Dialog } from "../ui/Dialog";
import { TextField } from "../ui/Fields";
import { dateTime } from "../ui/format";
import { type Loaded, useAction } from "../ui/hooks";
import { LongList } from "../ui/LongList";
import { ProblemNotice } from "../ui/Notice";
import { runTitle, STATUS_WORDS } from "./titles";

interface Props {
  summary: DistrictSummary;
  district: District;
  runs: Loaded<Run[]>;
  currentId?: string;
  onDeleted: (run: Run) => void;
}

export function RunList({ summary, district, runs, currentId, onDeleted }: Props) {
  const session = useSession();
  const [renamed, setRenamed] = useState<Run>();
  const [doomed, setDoomed] = useState<Run>();

  function row(run: Run) {
    const title = runTitle(run, district);
    return (
      <div class="list-row run" aria-current={run.id === currentId}>
        <a class="grow" href={districtLink(summary.id, firstPlanOf(run))}>
          <strong class="clipped">{title}</strong>
          <span class="hint clipped">
            {[STATUS_WORDS[run.status], dateTime(run.createdAt), ownerOf(session, run)].filter(Boolean).join(" · ")}
          </span>
        </a>
        {mayChangeRun(session, summary, run) && (
          <>
            <button
              type="button"
              class="icon-button"
              aria-label={`Rename ${title}`}
              title="Rename"
              onClick={() => setRenamed(run)}
            >
              <Pencil />
            </button>
            <button
              type="button"
              class="icon-button"
              aria-label={`Delete ${title}`}
              title="Delete"
              onClick={() => setDoomed(run)}
            >
              <Trash2 />
            </button>
          </>
        )}
      </div>
    );
  }

  return (
    <section class="plan-list" aria-label="Runs">
      <div class="list-note">
        {runs.problem ? (
          <ProblemNotice title="The runs could not be listed" problem={runs.problem} />
        ) : (
          <p class="hint">
            {runs.value?.length === 0
              ? "Nothing has been planned here yet."
              : "Every run is kept, with its settings and its plans."}
          </p>
        )}
      </div>
      <LongList items={runs.value ?? []} step={50} row={row} />
      {renamed && (
        <Rename
          run={renamed}
          title={runTitle({ ...renamed, name: null }, district)}
          onRenamed={runs.reload}
          onClose={() => setRenamed(undefined)}
        />
      )}
      {doomed && (
        <ConfirmDelete
          name={runTitle(doomed, district)}
          onDelete={() => deleteRun(doomed.id).then(() => onDeleted(doomed))}
          onClose={() => setDoomed(undefined)}
        >
          Its plans will be deleted, and links to them will no longer work.
        </ConfirmDelete>
      )}
    </section>
  );
}

function Rename({
  run,
  title,
  onRenamed,
  onClose,
}: {
  run: Run;
  title: string;
  onRenamed: () => void;
  onClose: () => void;
}) {
  const [name, setName] = useState(run.name ?? "");
  const saving = useAction();
  function save(event: Event) {
    event.preventDefault();
    saving.perform(() => renameRun(run.id, name.trim()).then(onRenamed).then(onClose));
  }
  return (
    <Dialog title="Rename the run" onClose={onClose}>
      <form class="stack" onSubmit={save}>
        <TextField label="Name" placeholder={title} value={name} onChange={setName} />
        {saving.problem && <ProblemNotice title="It was not renamed" problem={saving.problem} />}
        <div class="row">
          <button type="button" class="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" class="button primary" disabled={saving.busy}>
            Rename
          </button>
        </div>
      </form>
    </Dialog>
  );
}
