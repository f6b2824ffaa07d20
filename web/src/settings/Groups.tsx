import { t } from "../language/language";
import { Disclosure } from "../ui/Disclosure";
import { DECLARED, inGroup, REACH } from "./declared";
import type { Form } from "./form";
import { SettingField } from "./SettingField";

/** The groups that have a place of their own in the form. */
const PLACED = ["reach", "teams", "calendar"];
/** So have these settings. */
const ASKED = [...REACH, "accessUnit", "landSpeeds"];
const ASKED_WITH_ROADS = [...ASKED, "travelUnit", "season"];
/** These follow the days that they belong with. */
const FIRST = ["visits", "times"];

/** A folded section for each other group of declared settings. */
export function Groups({ form }: { form: Form }) {
  const others = DECLARED.filter(({ group }) => !PLACED.includes(group) && !FIRST.includes(group));
  const asked = form.district.roads.features.length > 0 ? ASKED_WITH_ROADS : ASKED;
  const settings = form.shown([...FIRST.flatMap(inGroup), ...others].filter(({ key }) => !asked.includes(key)));
  return [...new Set(settings.map(({ groupTitle }) => groupTitle))].map((title) => {
    const own = settings.filter(({ groupTitle }) => groupTitle === title);
    return (
      <Disclosure key={title} title={title} note={own.some(({ key }) => form.draft.values[key]?.trim()) && t("Set")}>
        {own.map((setting) => (
          <SettingField key={setting.key} {...form.bind(setting)} />
        ))}
      </Disclosure>
    );
  });
}
