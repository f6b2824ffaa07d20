import { Plus, X } from "lucide-preact";
import { t } from "../language/language";
import { LongList } from "../ui/LongList";
import { DrivingFields } from "./DrivingFields";
import type { Setting } from "./declared";
import { TEAM_SETTINGS, type Typed } from "./draft";
import { teamErrorKey } from "./errors";
import type { Form } from "./form";
import { withAnotherKind } from "./kinds";
import { SettingField } from "./SettingField";
import { StartField } from "./StartField";

/** The fields of a kind that are always in view, in their order. The others fold away. */
const MAIN = ["teams.base", "teams.id", "teams.count"];

/** Which centres have which teams. */
export function TeamFields({ form }: { form: Form }) {
  const { teams, calendar } = form.draft;
  const none = teams.length === 0;
  return (
    <section class="section" aria-labelledby="teams">
      <h2 id="teams">{t("Which teams, from where")}</h2>
      {(none || form.draft.depot !== undefined || teams.some((kind) => !kind["teams.base"])) && (
        <StartField editor={form} error={form.errors.depot} />
      )}
      {none && (
        <p class="hint">
          {calendar === "none"
            ? t("One team makes one tour from there.")
            : t("Day trips leave from there, as many as needed.")}
        </p>
      )}
      {!none && (
        <LongList
          class="stack"
          items={[...teams.entries()]}
          step={20}
          row={([index, kind]) => <Kind form={form} kind={kind} index={index} />}
        />
      )}
      <button type="button" class="link" onClick={() => form.set({ teams: withAnotherKind(teams) })}>
        <Plus />
        {none ? t("Add teams") : t("Add another kind of team")}
      </button>
      <DrivingFields form={form} />
    </section>
  );
}

function Kind({ form, kind, index }: { form: Form; kind: Typed; index: number }) {
  const { teams } = form.draft;
  const title = teams.length === 1 ? t("The teams") : t("Kind {n}", { n: index + 1 });
  const settings = form.shown(TEAM_SETTINGS);
  const limits = settings.filter(({ key }) => !MAIN.includes(key));
  const set = limits.filter(({ key }) => kind[key]?.trim()).length;
  const field = (setting: Setting) => (
    <SettingField
      key={setting.key}
      compact
      setting={setting}
      district={form.district}
      units={form.units}
      value={kind[setting.key] ?? ""}
      error={form.errors[teamErrorKey(index, setting.key)]}
      onChange={(value) => form.set({ teams: teams.with(index, { ...kind, [setting.key]: value }) })}
    />
  );
  return (
    <fieldset class="stack team-kind" aria-label={title}>
      <div class="row spread">
        <h3>{title}</h3>
        <button
          type="button"
          class="icon-button"
          aria-label={t("Remove {name}", { name: title.toLowerCase() })}
          title={t("Remove")}
          onClick={() => form.set({ teams: teams.toSpliced(index, 1) })}
        >
          <X />
        </button>
      </div>
      <div class="pair">{MAIN.flatMap((key) => settings.filter((setting) => setting.key === key)).map(field)}</div>
      <details>
        <summary class="link">
          {t("Limits of a trip")}
          {set > 0 && ` (${set})`}
        </summary>
        <div class="pair">{limits.map(field)}</div>
      </details>
    </fieldset>
  );
}
