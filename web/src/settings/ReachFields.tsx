import { Fragment } from "preact";
import { t } from "../language/language";
import { SelectField } from "../ui/Fields";
import { REACH, settingsOf } from "./declared";
import { numberIn, withValues } from "./draft";
import type { Form } from "./form";
import { SettingField } from "./SettingField";
import { LandSpeedFields, WalkUnitField } from "./WalkFields";

const QUESTIONS = [
  ["plan", t("Where should the teams go?")],
  ["reach", t("Whom can these teams reach?")],
  ["teams", t("How many teams do we need?")],
] as const;

/** The planner's question, who must be reached, and how far they can walk. */
export function ReachFields({ form }: { form: Form }) {
  const { draft } = form;
  const asMany = numberIn(draft, "minCoverage") === 0;

  /** With no share to serve, and no weights, a plan serves as many as it can. */
  function ask(question: (typeof QUESTIONS)[number][0]) {
    const reach = question === "reach";
    form.set({
      ...(reach === asMany ? draft : { ...withValues(draft, { minCoverage: reach ? "0" : "" }), weights: [] }),
      teamsNeeded: question === "teams",
      teams: question !== "plan" && draft.teams.length === 0 ? [{}] : draft.teams,
    });
  }

  return (
    <section class="section" aria-labelledby="reach">
      <h2 id="reach">{t("Who must be reached")}</h2>
      <SelectField
        label={t("Your question")}
        value={draft.teamsNeeded ? "teams" : asMany ? "reach" : "plan"}
        options={QUESTIONS}
        onChange={ask}
      />

      {form.shown(settingsOf(REACH)).map((setting) => (
        <Fragment key={setting.key}>
          {setting.key === "radius" && <WalkUnitField form={form} />}
          <SettingField {...form.bind(setting)} />
        </Fragment>
      ))}
      <LandSpeedFields form={form} />
    </section>
  );
}
