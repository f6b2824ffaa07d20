import { useState } from "preact/hooks";
import { type ImportProgress, importDistrict } from "../api/imports";
import { districtLink, go, IMPORT } from "../app/route";
import { type Action, useAction } from "../ui/hooks";
import { EMPTY_IMPORT, type ImportDraft, isWholeDistrict, withFiles } from "./draft";

/** Where files go when they are dropped or picked: straight to the server, or to the import step. */
export interface Intake {
  draft: ImportDraft;
  setDraft(draft: ImportDraft): void;
  /** Files that were given when every layer had one. */
  leftOver: File[];
  upload: Action;
  /** The file of the latest upload. */
  uploaded?: File;
  take(files: File[]): void;
  /** Opens the import step with these files. */
  review(files: File[]): void;
  /** Stores the district, and opens it. */
  store(files: FormData | File): Promise<void>;
  /** While that is under way. */
  storing?: ImportProgress & { cancel(): void };
  clear(): void;
}

export function useIntake(): Intake {
  const [step, setStep] = useState({ draft: EMPTY_IMPORT, leftOver: [] as File[] });
  const [uploaded, setUploaded] = useState<File>();
  const upload = useAction();
  const [storing, setStoring] = useState<Intake["storing"]>();
  const clear = () => setStep({ draft: EMPTY_IMPORT, leftOver: [] });

  async function store(files: FormData | File) {
    const abort = new AbortController();
    const report = (progress: ImportProgress) => setStoring({ ...progress, cancel: () => abort.abort() });
    report({ sent: 0, steps: [] });
    try {
      const { id } = await importDistrict(files, abort.signal, report);
      go(districtLink(id), location.hash === IMPORT ? "replace" : "push");
      clear();
    } catch (error) {
      if (!abort.signal.aborted) throw error;
    } finally {
      setStoring(undefined);
    }
  }

  async function review(files: File[]) {
    const whole = await Promise.all(files.map(isWholeDistrict));
    const wholeDistricts = files.filter((_, index) => whole[index]);
    const adding = location.hash === IMPORT;
    setStep(({ draft }) => withFiles(adding ? draft : EMPTY_IMPORT, files, wholeDistricts));
    go(IMPORT);
  }

  async function take(files: File[]) {
    const only = files.length === 1 && location.hash !== IMPORT ? files[0] : undefined;
    setUploaded(undefined);
    if (!only || !(await isWholeDistrict(only))) return review(files);
    setUploaded(only);
    await store(only);
  }

  return {
    ...step,
    upload,
    uploaded,
    setDraft: (draft) => setStep({ draft, leftOver: [] }),
    take: (files) => upload.perform(() => take(files)),
    review: (files) => upload.perform(() => review(files)),
    store,
    storing,
    clear,
  };
}
