import "./importing.css";
import { Upload } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { t } from "../language/language";
import { Dialog } from "../ui/Dialog";
import { useLatest } from "../ui/hooks";
import { ProblemNotice } from "../ui/Notice";
import { StoringDialog } from "./StoringDialog";
import type { Intake } from "./useIntake";

/** Makes the whole page take dropped files, and shows how their upload goes. */
export function FileDrop({ intake }: { intake: Intake }) {
  const dragging = useDraggedFiles(intake.take);
  const { upload, uploaded } = intake;
  if (intake.storing) return <StoringDialog {...intake.storing} />;
  if (dragging) {
    return (
      <div class="drop-veil">
        <Upload />
        {t("Drop your files here")}
      </div>
    );
  }
  if (!upload.problem) return null;
  return (
    <Dialog title={t("{file} was not added", { file: uploaded?.name ?? t("The file") })} onClose={upload.dismiss}>
      <ProblemNotice title={t("Nothing was stored")} problem={upload.problem} />
      <div class="row">
        {uploaded && upload.problem.faults && (
          <button type="button" class="button" onClick={() => intake.review([uploaded])}>
            {t("Check its columns")}
          </button>
        )}
        <button type="button" class="button primary" onClick={upload.dismiss}>
          {t("Close")}
        </button>
      </div>
    </Dialog>
  );
}

function useDraggedFiles(onDrop: (files: File[]) => void): boolean {
  // Entering a child comes before leaving its parent, so the depth is 0 only outside the page.
  const [depth, setDepth] = useState(0);
  const latest = useLatest(onDrop);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragenter" | "dragleave" | "dragover" | "drop", handle: (files: File[]) => void) =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          handle([...event.dataTransfer.files]);
        },
        { signal: listening.signal },
      );
    on("dragenter", () => setDepth((now) => now + 1));
    on("dragleave", () => setDepth((now) => Math.max(0, now - 1)));
    on("dragover", () => {});
    on("drop", (files) => {
      setDepth(0);
      if (files.length > 0) latest.current(files);
    });
    return () => listening.abort();
  }, []);
  return depth > 0;
}
