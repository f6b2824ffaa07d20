import type { District, Site, Village } from "../districts/district";
import { t } from "../language/language";
import { type Draft, type Typed, withValues } from "./draft";
import { EVERY_FACILITY, standingFacilities } from "./kinds";
import { walksInMinutes } from "./walks";

/** Usual figures for one kind of work, as they would be typed. */
export interface Preset {
  title: string;
  /** Who is counted as coming. */
  who: string;
  values: Typed;
  /** The walk, where it is a time. */
  minutes: string;
  team: Typed;
  /** Teams at every health centre, or else at one place. */
  everywhere: boolean;
  /** The days from the first Monday of next month; absent for the whole month. */
  span?: number;
}

const WEEK = "Mon,Tue,Wed,Thu,Fri";

export const PRESETS: Preset[] = [
  {
    title: t("Routine immunisation"),
    who: t("For infants, once a month."),
    values: {
      radius: "5",
      targetShare: "3",
      minutesPerPerson: "5",
      setupMinutes: "30",
      visits: "1",
      "calendar.weekdays": WEEK,
    },
    minutes: "60",
    team: { "teams.count": "1", "teams.maxDays": "1", "teams.maxLoad": "100" },
    everywhere: true,
  },
  {
    title: t("Campaign"),
    who: t("For children under five, once in two weeks."),
    values: {
      radius: "2",
      targetShare: "15",
      minutesPerPerson: "2",
      setupMinutes: "15",
      visits: "1",
      "calendar.weekdays": `${WEEK},Sat`,
    },
    minutes: "30",
    team: { "teams.count": "3", "teams.maxDays": "1", "teams.maxLoad": "200" },
    everywhere: true,
    span: 13,
  },
  {
    title: t("Mobile clinic"),
    who: t("For patients of any age, twice a month, on circuits with nights out."),
    values: {
      radius: "8",
      targetShare: "2",
      minutesPerPerson: "8",
      setupMinutes: "45",
      visits: "2",
      "calendar.weekdays": WEEK,
    },
    minutes: "90",
    team: { "teams.count": "1", "teams.maxDays": "5" },
    everywhere: false,
  },
];

/** The first and the last day of next month, or of so many days from its first Monday. */
export function nextMonth(today: Date, span?: number): Typed {
  const on = (months: number, day: number) => new Date(Date.UTC(today.getFullYear(), today.getMonth() + months, day));
  const monday = 1 + ((8 - on(1, 1).getUTCDay()) % 7);
  const [start, end] = span ? [on(1, monday), on(1, monday + span - 1)] : [on(1, 1), on(2, 0)];
  return { "calendar.start": start.toISOString().slice(0, 10), "calendar.end": end.toISOString().slice(0, 10) };
}

/**
 * It asks whom the teams can reach, which always has an answer. Teams and dates that the planner has entered stay; those
 * of another preset do not.
 */
export function withPreset(district: District, draft: Draft, preset: Preset, today = new Date()): Draft {
  const teamsOf = ({ team, everywhere }: Preset): Typed[] => [
    { ...team, "teams.base": baseOf(district, draft, everywhere) },
  ];
  const ownTeams =
    draft.teams.length > 0 &&
    !PRESETS.some((other) => draft.teams.length === 1 && holds(draft.teams[0] ?? {}, other.team));
  const ownDays = draft.calendar !== "none" && !PRESETS.some(({ span }) => holds(draft.values, nextMonth(today, span)));
  const timed = district.terrain !== undefined || walksInMinutes(draft);
  return {
    ...withValues(draft, {
      ...valuesOf(preset, timed),
      ...(ownDays ? {} : nextMonth(today, preset.span)),
      minCoverage: "0",
      backupRadius: "",
    }),
    teams: ownTeams ? draft.teams : teamsOf(preset),
    calendar: ownDays ? draft.calendar : "dates",
    task: "priorities",
    teamsNeeded: false,
    weights: [],
    earlier: "ignore",
  };
}

export function presetOf(draft: Draft): Preset | undefined {
  return PRESETS.find((preset) => {
    const { "calendar.weekdays": _, accessUnit: __, ...values } = valuesOf(preset, walksInMinutes(draft));
    return holds(draft.values, values);
  });
}

function valuesOf({ values, minutes }: Preset, timed: boolean): Typed {
  return timed ? { ...values, radius: minutes, accessUnit: "minutes" } : { ...values, accessUnit: "" };
}

function holds(typed: Typed, wanted: Typed): boolean {
  return Object.entries(wanted).every(([key, value]) => typed[key] === value);
}

/** With no centres and no start, the site that is nearest to the largest village. */
function baseOf(district: District, draft: Draft, everywhere: boolean): string {
  const facilities = standingFacilities(district);
  if (everywhere && facilities.length > 0) return EVERY_FACILITY;
  if (draft.depot !== undefined) return "";
  const largest = [...district.villages.values()].reduce<Village | undefined>(
    (best, each) => (best && best.population >= each.population ? best : each),
    undefined,
  );
  const [x, y] = largest?.at ?? [0, 0];
  const away = ({ at }: Site) => (at ? Math.hypot(at[0] - x, at[1] - y) : Number.POSITIVE_INFINITY);
  const sites = facilities.length > 0 ? facilities : [...district.sites.values()].filter(({ banned }) => !banned);
  return (
    sites.reduce<Site | undefined>((best, each) => (best && away(best) <= away(each) ? best : each), undefined)?.id ??
    ""
  );
}
