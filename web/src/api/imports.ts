import { t } from "../language/language";
import type { Said } from "../messages/messages";
import { ApiError, refusalOf, unreachable } from "./http";
import type { DistrictSummary, Outline, Preview } from "./types";

export interface ImportProgress {
  /** The share of the files that has been sent. */
  sent: number;
  /** What the server has read and assumed so far. */
  steps: Said[];
}

type Report = (progress: ImportProgress) => void;

/** A lone file is a whole district. Nothing is stored if the signal ends it. */
export function importDistrict(files: FormData | File, signal: AbortSignal, report: Report): Promise<DistrictSummary> {
  const query = files instanceof File ? `?name=${encodeURIComponent(files.name)}` : "";
  return follow(`api/imports${query}`, files, signal, report);
}

export function previewDistrict(form: FormData, signal: AbortSignal): Promise<Preview> {
  return follow("api/imports?preview=true", form, signal, () => {});
}

/** What an extract and grids cover. */
export function outlineFiles(form: FormData, signal: AbortSignal): Promise<Outline> {
  return follow("api/imports?outline=true", form, signal, () => {});
}

/** The whole events of a stream so far. */
export function eventsIn(text: string): { name: string; data: string }[] {
  return text
    .split(/\r?\n\r?\n/)
    .slice(0, -1)
    .flatMap((event) => {
      const [name, data] = [/^event: ?([^\r\n]*)/m.exec(event)?.[1], /^data: ?([^\r\n]*)/m.exec(event)?.[1]];
      return name && data ? [{ name, data }] : [];
    });
}

/** By XMLHttpRequest: fetch does not say how much has been sent, and EventSource sends nothing. */
function follow<T>(path: string, body: FormData | File, signal: AbortSignal, report: Report): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    let [steps, read] = [[] as Said[], 0];

    function listen() {
      if (request.status !== 200) return;
      const events = eventsIn(request.responseText);
      for (const { name, data } of events.slice(read)) {
        const value = JSON.parse(data);
        if (name === "error") reject(new ApiError(value));
        else if (name !== "progress") resolve(value);
        else {
          const step = { message: value.activity, phrase: value.phrase };
          if (step.message && step.message !== steps.at(-1)?.message) steps = [...steps, step];
          report({ sent: 1, steps });
        }
      }
      read = events.length;
    }

    request.upload.onprogress = ({ loaded, total }) => report({ sent: total > 0 ? loaded / total : 1, steps });
    request.onprogress = listen;
    request.onerror = () => reject(unreachable());
    request.onload = () => {
      listen();
      const brokenOff = new ApiError({ detail: t("The connection ended before the files were read. Try again.") });
      reject(request.status === 200 ? brokenOff : refusalOf(request.status, request.responseText));
    };
    request.onabort = () => reject(signal.reason);
    signal.addEventListener("abort", () => request.abort());
    request.open("POST", path);
    if (body instanceof File) request.setRequestHeader("Content-Type", "application/octet-stream");
    request.send(body);
  });
}
