import { pause } from "../api/http";
import { type Loaded, useLoad } from "../ui/hooks";
import { formOf, type ImportDraft, layersOf, optionsOf } from "./draft";

const SETTLE_MILLISECONDS = 250;

/** How the server reads these files. They are sent again only when they or their options change. */
export function usePreview<T>(
  draft: ImportDraft,
  ask: (form: FormData, signal: AbortSignal) => Promise<T>,
): Loaded<T | undefined> {
  const files = layersOf(draft).map(([role, { files }]) => [
    role,
    files.map(({ name, size, lastModified }) => [name, size, lastModified]),
  ]);
  return useLoad(
    async (signal) => {
      if (files.length === 0) return undefined;
      await pause(SETTLE_MILLISECONDS, signal);
      return ask(formOf(draft), signal);
    },
    [JSON.stringify([files, optionsOf(draft)])],
  );
}
