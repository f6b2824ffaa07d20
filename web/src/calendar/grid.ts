import type { Scenario, Slot } from "../api/types";
import type { Plan } from "../plan/plan";
import { byKind, type Team, teamKey, teamOf, UNNAMED_KIND } from "../plan/teams";
import { siteId } from "../settings/draft";
import { EVERY_FACILITY, standingFacilities } from "../settings/kinds";
import { WEEKDAYS } from "../ui/format";

// The rows and the columns of the calendar.

export type Day = Pick<Slot, "day" | "date">;

const DAY_MILLISECONDS = 86_400_000;

/** Every working day, whether or not a team goes out. */
export function calendarDays({ calendar = {} }: Scenario): Day[] {
  const { days = 0, start, end, weekdays = WEEKDAYS.slice(0, 5), holidays = [] } = calendar;
  if (!start || !end) return Array.from({ length: days }, (_, index) => ({ day: index + 1 }));
  const found: Day[] = [];
  for (let time = Date.parse(start); time <= Date.parse(end); time += DAY_MILLISECONDS) {
    const date = new Date(time).toISOString().slice(0, 10);
    const weekday = WEEKDAYS[(new Date(time).getUTCDay() + 6) % 7];
    if (weekdays.some((each) => each === weekday) && !holidays.includes(date))
      found.push({ day: found.length + 1, date });
  }
  return found;
}

export function followsDayOff({ date }: Day, before: Day | undefined): boolean {
  return Date.parse(date ?? "") - Date.parse(before?.date ?? "") > DAY_MILLISECONDS;
}

/** The teams that go out, and of each kind one that stays at home, which a session can be moved to. */
export function calendarTeams(plan: Plan): Team[] {
  const { district, teams } = plan;
  const busy = new Set(teams.map(teamKey));
  const kinds = kindsOf(plan);
  const severalBases = kinds.some(({ base }) => base !== kinds[0]?.base);
  const idle = kinds.flatMap(({ kind, base, count }) => {
    let member = 1;
    while (busy.has(teamKey({ kind, member }))) member++;
    return member <= count ? [{ ...teamOf(district, { kind, member, base }, severalBases), index: -1 }] : [];
  });
  // Kinds that never go out come last, or a district's many idle centres would hide its month.
  const working = new Set(teams.map(({ kind }) => kind));
  return [...teams, ...idle].sort((a, b) => Number(working.has(b.kind)) - Number(working.has(a.kind)) || byKind(a, b));
}

/** The plan's kinds of team, with a kind at every standing facility as one for each. */
export function kindsOf({ district, result: { scenario }, source }: Plan) {
  return [scenario.teams ?? {}].flat().flatMap(({ id, base, count = Number.POSITIVE_INFINITY, maxDays = 1 }, index) => {
    const kind = id ?? (Array.isArray(scenario.teams) ? String(index + 1) : UNNAMED_KIND);
    const everywhere = base === EVERY_FACILITY && !district.sites.has(base);
    const each = everywhere
      ? standingFacilities(district).map((site) => ({ kind: `${kind}@${site.id}`, base: site.id }))
      : [{ kind, base: siteId(district, base ?? scenario.depot) ?? "" }];
    return each.map((one) => ({ ...one, maxDays, count: source.teamsNeeded?.[one.kind] ?? count }));
  });
}

export function slotOf({ kind = UNNAMED_KIND, member }: Team, { day, date }: Day): Slot {
  return { team: kind, member, day, date };
}
