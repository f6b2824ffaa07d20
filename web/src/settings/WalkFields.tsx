import { t } from "../language/language";
import { SelectField, TextField } from "../ui/Fields";
import { landErrorKey } from "./errors";
import type { Form } from "./form";
import { landSpeedsIn, walksInMinutes, withLandSpeed, withWalksIn } from "./walks";

/** Whether a walk is a distance or a time. Over terrain it can only be a time, so there is nothing to ask. */
export function WalkUnitField({ form: { district, draft, set } }: { form: Form }) {
  const timed = walksInMinutes(draft);
  if (!district.onEarth || (district.terrain && timed)) return null;
  return (
    <SelectField
      label={t("Walks count in")}
      inline
      value={timed ? "minutes" : "metres"}
      options={[
        ["metres", t("Kilometres")],
        ["minutes", t("Minutes")],
      ]}
      onChange={(unit) => set(withWalksIn(draft, unit === "minutes"))}
    />
  );
}

/** A speed for each class of the land cover. Only the planner knows what the classes stand for. */
export function LandSpeedFields({ form: { district, draft, errors, set } }: { form: Form }) {
  const classes = district.terrain?.landClasses ?? [];
  if (classes.length === 0) return null;
  const speeds = landSpeedsIn(draft);
  return (
    <fieldset class="stack tight">
      <legend class="label">{t("Speeds by land cover")}</legend>
      <p class="hint">{t("How fast people walk on each class. Nobody crosses a class with 0.")}</p>
      {classes.map((name) => (
        <TextField
          key={name}
          label={t("Class {name}", { name })}
          inline
          numeric
          unit="km/h"
          value={speeds.get(name) ?? ""}
          error={errors[landErrorKey(name)]}
          onChange={(typed) => set(withLandSpeed(draft, name, typed))}
        />
      ))}
    </fieldset>
  );
}
