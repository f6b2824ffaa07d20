import { useState } from "preact/hooks";
import type { Site, Village } from "../districts/district";
import { parseNumber, tidy } from "../settings/numbers";
import { Dialog } from "../ui/Dialog";
import { TextField } from "../ui/Fields";
import { withPopulation, withSite } from "./edits";
import type { Editor } from "./useEditor";

type Key = "population" | "fixedCost" | "variableCost" | "capacity" | "x" | "y";

interface Props {
  editor: Editor;
  site?: Site;
  village?: Village;
  onClose: () => void;
}

/** A place's numbers. One that is left blank goes back to what was uploaded. */
export function EditDialog({ editor, site, village, onClose }: Props) {
  const { uploaded, district, draft } = editor;
  const original = site && uploaded.sites.get(site.id);
  const [x, y] = site?.at ? district.fromMap(site.at) : [];
  const before: Record<Key, number | undefined> = {
    population: village?.population,
    fixedCost: site?.fixedCost,
    variableCost: site?.variableCost,
    capacity: site?.capacity,
    x,
    y,
  };
  const [typed, setTyped] = useState<Partial<Record<Key, string>>>({});
  const [name, setName] = useState(site?.label ?? "");
  const text = (key: Key) => typed[key] ?? (before[key] === undefined ? "" : String(tidy(before[key])));
  const read = (key: Key) => (text(key).trim() === "" ? undefined : parseNumber(text(key)));

  function errorOf(key: Key): string | undefined {
    const value = read(key);
    if (key !== "x" && key !== "y")
      return value === undefined || value >= 0 ? undefined : "Enter a number of 0 or more.";
    if (value === undefined || !Number.isFinite(value)) return "Enter a number.";
    const limit = key === "x" ? 180 : 90;
    return district.onEarth && Math.abs(value) > limit ? `Enter -${limit} to ${limit}.` : undefined;
  }

  const field = (key: Key, label: string, placeholder?: string) => (
    <TextField
      label={label}
      numeric
      placeholder={placeholder}
      value={text(key)}
      error={errorOf(key)}
      onChange={(value) => setTyped({ ...typed, [key]: value })}
    />
  );

  function save(event: Event) {
    event.preventDefault();
    if ((Object.keys(typed) as Key[]).some(errorOf)) return;
    const changed = (key: Key, given?: number) => (read(key) === given ? undefined : read(key));
    let { edits } = draft;
    if (village)
      edits = withPopulation(edits, village.id, changed("population", uploaded.villages.get(village.id)?.population));
    if (site) {
      edits = withSite(edits, site.id, {
        fixedCost: changed("fixedCost", original?.fixedCost),
        variableCost: changed("variableCost", original?.variableCost),
        capacity: changed("capacity", original?.capacity),
        ...((typed.x ?? typed.y) === undefined ? {} : { x: read("x"), y: read("y") }),
        ...(original ? {} : { name: name.trim() || undefined }),
      });
    }
    editor.setEdits(edits);
    onClose();
  }

  return (
    <Dialog title={`Edit ${(site ?? village)?.label}`} onClose={onClose}>
      <form class="stack" onSubmit={save} noValidate>
        {site && !original && <TextField label="Name" value={name} onChange={setName} />}
        <div class="pair">
          {village && field("population", "People living here")}
          {site && field("fixedCost", "Cost of a stop", "As the others")}
          {site && field("variableCost", "Cost per person", "As the others")}
          {site && field("capacity", "Most people served", "As the others")}
        </div>
        {site?.at && (
          <div class="pair">
            {field("x", district.onEarth ? "Longitude" : "X")}
            {field("y", district.onEarth ? "Latitude" : "Y")}
          </div>
        )}
        <div class="row">
          <button type="button" class="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" class="button primary">
            Keep the change
          </button>
        </div>
      </form>
    </Dialog>
  );
}
