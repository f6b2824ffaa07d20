import type { District } from "../districts/district";
import { t } from "../language/language";
import { DatesField, WeekdaysField } from "../ui/DayFields";
import { SelectField, TextField } from "../ui/Fields";
import type { Units } from "../ui/format";
import { isNumeric, type Setting } from "./declared";
import { readingOf } from "./numbers";
import { SiteField } from "./SiteField";
import { choiceTitle, placeholderOf, scaleOf } from "./values";

interface Props {
  setting: Setting;
  district: District;
  units: Units;
  value: string;
  error?: string;
  onChange: (value: string) => void;
  /** Two to a line, with the help as a tip. Otherwise it has a line of its own, with the help below. */
  compact?: boolean;
}

const INPUT_TYPES: Record<string, "time" | "date"> = { "time-of-day": "time", date: "date" };

/** The field for any declared setting, chosen by its unit. */
export function SettingField({ setting, district, units, value, error, onChange, compact }: Props) {
  const { label, help, unit } = setting;
  const fallback = placeholderOf(setting, units);
  const common = { label, onChange, ...(compact ? { tip: help || undefined } : { hint: help, inline: true }) };
  const orFallback = value || (fallback ?? "");
  if (unit === "weekdays") return <WeekdaysField label={label} value={orFallback} keepOne onChange={onChange} />;
  if (unit === "dates") return <DatesField label={label} value={value} onChange={onChange} />;
  if (unit === "site") return <SiteField label={label} district={district} value={value} onChange={onChange} />;
  if (setting.enum) {
    const options = setting.enum.map((choice) => [choice, choiceTitle(choice)] as const);
    // Either choice sets the terrain aside.
    if (setting.key === "accessDistance" && district.terrain)
      return <SelectField {...common} value={value} options={[["", t("Over the ground")], ...options]} />;
    return <SelectField {...common} value={orFallback} options={options} />;
  }
  const type = INPUT_TYPES[unit];
  return (
    <TextField
      {...common}
      type={type}
      numeric={isNumeric(setting)}
      unit={scaleOf(setting, units).symbol}
      placeholder={fallback}
      value={type ? orFallback : value}
      error={error}
      reading={isNumeric(setting) ? readingOf(value) : undefined}
    />
  );
}
