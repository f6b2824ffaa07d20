import type { Run } from "../api/types";
import type { District } from "../districts/district";
import { t } from "../language/language";
import { nameOf } from "../plan/objectives";
import { editedPlaces } from "../scenario/edits";
import { draftOf, overridden, taskOf, unitsOf } from "../settings/draft";
import { amountOf } from "../settings/values";
import { count, dayOfYear, walkUnits } from "../ui/format";

export const STATUS_WORDS: Record<Run["status"], string> = {
  queued: t("Waiting"),
  running: t("Planning"),
  done: t("Finished"),
  stopped: t("Stopped"),
  failed: t("Failed"),
};

/** Its name, or else what it was asked for. */
export function runTitle({ name, request }: Run, district: District): string {
  if (name) return name;
  const { radius, teams, calendar, edits, objective } = overridden(district.scenario, request);
  const [first, ...others] = objective?.weights ?? [];
  // A month is told by its days. Its weights are for those who look under Advanced.
  const dated = calendar?.days != null || calendar?.start != null;
  const task = taskOf(request);
  const changes = editedPlaces(edits ?? {}).length;
  const what = {
    priorities:
      others.length > 0
        ? count(others.length + 1, "{n} plan", "{n} plans")
        : first && !dated
          ? nameOf(first)
          : t("Plan"),
    pareto: t("Trade-offs"),
    payoff: t("Each goal alone"),
    radii: t("Several walking limits"),
    hand: t("My own plan"),
  }[task];
  const walk =
    radius != null &&
    task !== "radii" &&
    t("walks up to {distance}", {
      distance: walkUnits(unitsOf(district, draftOf(district, request))).distance(amountOf(radius)),
    });
  const days = calendar?.days
    ? count(calendar.days, "{n} day", "{n} days")
    : calendar?.start && t("from {day}", { day: dayOfYear(calendar.start) });
  return [
    request.teamsNeeded ? t("Teams needed") : what,
    walk,
    days || (teams && t("in teams")),
    changes > 0 && count(changes, "{n} change", "{n} changes"),
  ]
    .filter(Boolean)
    .join(", ");
}
