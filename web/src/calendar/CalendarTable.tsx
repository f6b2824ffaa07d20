import { Lock, Moon } from "lucide-preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { SessionSlot, Slot } from "../api/types";
import { siteLabel } from "../districts/district";
import { t } from "../language/language";
import { teamColour } from "../map/palette";
import type { Plan } from "../plan/plan";
import { type Team, teamKey } from "../plan/teams";
import { type DayChoice, dayTitle, headcount, workingDays } from "../schedule/days";
import { number } from "../ui/format";
import { ARROWS, type Cell, useArrowFocus } from "./arrows";
import { type Day, followsDayOff, slotOf } from "./grid";
import { sessionKey, slotKey } from "./sessions";

export interface Editing {
  move(session: SessionSlot, to: Slot): void;
  toggleLock(session: SessionSlot): void;
}

interface Props {
  plan: Plan;
  teams: Team[];
  days: Day[];
  locks: SessionSlot[];
  chosen?: SessionSlot;
  onChoose: (session: SessionSlot | undefined) => void;
  chosenDay?: DayChoice;
  onDay: (choice: DayChoice | undefined) => void;
  teamLink: (team: Team) => string;
  editing?: Editing;
}

export function CalendarTable(props: Props) {
  const { plan, teams, days, chosen, onChoose, chosenDay, onDay, editing } = props;
  const table = useRef<HTMLTableElement>(null);
  const dragged = useRef<SessionSlot | undefined>(undefined);
  /** Where the session that is being dragged, or carried by keys, would land. */
  const [target, setTarget] = useState<Cell>();
  const focus = useArrowFocus(table);
  const work = useMemo(
    () => new Map(workingDays(plan).flatMap(({ teams }) => teams.map((own) => [slotKey(slotOf(own.team, own)), own]))),
    [plan],
  );
  const locked = new Set(props.locks.map(sessionKey));
  const chosenKey = chosen && sessionKey(chosen);
  const [targetTeam, targetDay] = target ? [teams[target.row], days[target.column]] : [];

  // A session that has moved is another element, which takes over the focus.
  useLayoutEffect(() => {
    const session = table.current?.querySelector<HTMLElement>('.session[aria-pressed="true"]');
    session?.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (document.activeElement === document.body) session?.focus();
  }, [chosenKey]);
  useLayoutEffect(() => {
    if (!dragged.current)
      table.current?.querySelector(".target")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [target]);

  function onSessionKey(event: KeyboardEvent, session: SessionSlot, cell: Cell) {
    if (!editing || event.ctrlKey || event.metaKey || event.altKey) return;
    const step = ARROWS[event.key];
    if (step && (event.shiftKey || target)) {
      const { row, column } = target ?? cell;
      const next = { row: row + step.row, column: column + step.column };
      if (teams[next.row] && days[next.column]) setTarget(next);
    } else if (targetTeam && targetDay && ["Enter", " ", "Escape"].includes(event.key)) {
      if (event.key !== "Escape") editing.move(session, slotOf(targetTeam, targetDay));
      setTarget(undefined);
    } else if (event.key.toLowerCase() === "l") editing.toggleLock(session);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function endDrag() {
    dragged.current = undefined;
    setTarget(undefined);
  }

  function teamDay(team: Team, day: Day, cell: Cell) {
    const slot = slotOf(team, day);
    const own = work.get(slotKey(slot));
    const isTarget = target?.row === cell.row && target.column === cell.column;
    const onMap = chosenDay?.day === day.day && (chosenDay.routeIndex ?? own?.routeIndex) === own?.routeIndex;
    function over(event: DragEvent) {
      if (!dragged.current) return;
      event.preventDefault();
      if (!isTarget) setTarget(cell);
    }
    return (
      <td
        key={day.day}
        class={[isTarget && "target", onMap && "on-map", followsDayOff(day, days[cell.column - 1]) && "after-break"]
          .filter(Boolean)
          .join(" ")}
        onDragEnter={over}
        onDragOver={over}
        onDrop={(event) => {
          event.preventDefault();
          if (dragged.current) editing?.move(dragged.current, slot);
          endDrag();
        }}
      >
        {own?.sessions.map(({ site, people }, nth) => {
          const session = { ...slot, site };
          const [key, name] = [sessionKey(session), siteLabel(plan.district, site)];
          const words = [
            name,
            plan.district.heads.count(headcount(people)),
            dayTitle(day),
            team.title,
            locked.has(key) && t("locked"),
          ]
            .filter(Boolean)
            .join(", ");
          return (
            <button
              key={`${nth}/${site}`}
              type="button"
              class="session"
              aria-label={words}
              title={words}
              aria-pressed={key === chosenKey}
              aria-describedby={editing && "calendar-help"}
              {...focus.at(cell, nth)}
              onKeyDown={(event) => onSessionKey(event, session, cell)}
              onBlur={() => dragged.current || setTarget(undefined)}
              onClick={() => {
                onChoose(key === chosenKey ? undefined : session);
                onDay(key === chosenKey ? undefined : { day: day.day, routeIndex: own.routeIndex });
              }}
            >
              {/* biome-ignore lint/a11y/noStaticElementInteractions: not every browser drags a button, which takes the keys */}
              <span
                draggable={editing !== undefined}
                onDragEnd={endDrag}
                onDragStart={({ dataTransfer }) => {
                  dataTransfer?.setData("text/plain", name);
                  dragged.current = session;
                }}
              >
                {locked.has(key) && <Lock />}
                <span class="grow session-name">{name}</span> <small>{number(headcount(people))}</small>
              </span>
            </button>
          );
        })}
        {own?.night !== undefined && (
          <span class="row hint night" title={t("night at {site}", { site: siteLabel(plan.district, own.night) })}>
            <Moon role="img" aria-label={t("Night out")} />{" "}
            <span class="clipped">{siteLabel(plan.district, own.night)}</span>
          </span>
        )}
        {own?.sessions.length === 0 && own.night === undefined && <span class="hint">{t("Drive home")}</span>}
      </td>
    );
  }

  return (
    <>
      <table ref={table} onKeyDown={focus.onKeyDown}>
        <thead>
          <tr>
            <th scope="col">{t("Team")}</th>
            {days.map((day, column) => {
              const pressed = chosenDay?.day === day.day && chosenDay.routeIndex === undefined;
              return (
                <th key={day.day} scope="col" class={followsDayOff(day, days[column - 1]) ? "after-break" : undefined}>
                  <button
                    type="button"
                    aria-pressed={pressed}
                    {...focus.at({ row: -1, column })}
                    onClick={() => {
                      onChoose(undefined);
                      onDay(pressed ? undefined : { day: day.day });
                    }}
                  >
                    {dayTitle(day)}
                  </button>
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {teams.map((team, row) => (
            <tr key={teamKey(team)}>
              <th scope="row">
                {team.index < 0 ? (
                  <span class="hint">{team.title}</span>
                ) : (
                  <a
                    class="row"
                    href={props.teamLink(team)}
                    title={t("Its days, for a phone")}
                    {...focus.at({ row, column: -1 })}
                  >
                    <span class="team-key" style={{ background: teamColour(team.index) }} />
                    {team.title}
                  </a>
                )}
              </th>
              {days.map((day, column) => teamDay(team, day, { row, column }))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="visually-hidden" role="status">
        {targetTeam &&
          targetDay &&
          t("To {day}, {team}. Enter moves it there, and Escape cancels.", {
            day: dayTitle(targetDay),
            team: targetTeam.title,
          })}
      </p>
    </>
  );
}
