import { Pencil, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { deleteRun, renameRun } from "../api/runs";
import type { DistrictSummary, Run } from "../api/types";
import { districtLink, firstPlanOf } from "../app/route";
import type { District } from "../districts/district";
import { t } from "../language/language";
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
          <strong>{title}</strong>
          <span class="hint clipped">
            {[STATUS_WORDS[run.status], dateTime(run.createdAt), ownerOf(session, run)].filter(Boolean).join(" · ")}
          </span>
        </a>
        {mayChangeRun(session, summary, run) && (
          <>
            <button
              type="button"
              class="icon-button"
              aria-label={t("Rename {title}", { title })}
              title={t("Rename")}
              onClick={() => setRenamed(run)}
            >
              <Pencil />
            </button>
            <button
              type="button"
              class="icon-button"
              aria-label={t("Delete {title}", { title })}
              title={t("Delete")}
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
    <section class="plan-list" aria-label={t("Runs")}>
      <div class="list-note">
        {runs.problem ? (
          <ProblemNotice title={t("The runs could not be listed")} problem={runs.problem} />
        ) : (
          <p class="hint">
            {runs.value?.length === 0
              ? t("Nothing has been planned here yet.")
              : t("Every run is kept, with its settings and its plans.")}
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
          {t("Its plans will be deleted, and links to them will no longer work.")}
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
    <Dialog title={t("Rename the run")} onClose={onClose}>
      <form class="stack" onSubmit={save}>
        <TextField label={t("Name")} placeholder={title} value={name} onChange={setName} />
        {saving.problem && <ProblemNotice title={t("It was not renamed")} problem={saving.problem} />}
        <div class="row">
          <button type="button" class="button" onClick={onClose}>
            {t("Cancel")}
          </button>
          <button type="submit" class="button primary" disabled={saving.busy}>
            {t("Rename")}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
