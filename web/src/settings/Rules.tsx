import { Disclosure } from "../ui/Disclosure";
import { CheckField, TextField } from "../ui/Fields";
import type { Form } from "./form";

/** The limits of field work. */
export function Rules({ form }: { form: Form }) {
  const { draft, district, numeric, noteOn, set } = form;
  return (
    <>
      <Disclosure title="Stops and coverage" note={noteOn("minStops", "maxStops", "capacity", "minCoverage")}>
        <div class="pair">
          <TextField label="Fewest stops" placeholder="No limit" {...numeric("minStops")} />
          <TextField label="Most stops" placeholder="No limit" {...numeric("maxStops")} />
          <TextField label="Most people a stop" placeholder="No limit" {...numeric("capacity")} />
          <TextField label="Serve at least" unit="%" placeholder="100" {...numeric("minCoverage")} />
        </div>
        <p class="hint">
          The start counts as a stop. To serve the most people with so many stops or so much money, set that limit and
          serve at least 0%.
        </p>
      </Disclosure>
      <Disclosure title="Costs and budget" note={noteOn("fixedCost", "variableCost", "budget")}>
        <div class="pair">
          <TextField label="Cost of a stop" placeholder="Automatic" {...numeric("fixedCost")} />
          <TextField label="Cost per person" placeholder="0" {...numeric("variableCost")} />
          <TextField label="Budget" placeholder="No limit" {...numeric("budget")} />
        </div>
        <p class="hint">The two costs are for places that have none in your file.</p>
      </Disclosure>
      <Disclosure title="Teams" note={draft.teams && "Set"}>
        <CheckField
          label="Share the stops among several routes"
          value={draft.teams}
          onChange={(teams) => set({ teams })}
        />
        {draft.teams && (
          <>
            <div class="pair">
              <TextField label="Most teams" placeholder="No limit" {...numeric("teamCount")} />
              <TextField label="Stops a team" placeholder="No limit" {...numeric("teamStops")} />
              <TextField
                label="Drive a team"
                unit={district.units.symbol}
                placeholder="No limit"
                {...numeric("teamLength")}
              />
              <TextField label="Hours a team" unit="h" placeholder="No limit" {...numeric("teamHours")} />
            </div>
            <p class="hint">
              Every team leaves from the start. Its hours are driving and time at stops: see Timetable.
            </p>
          </>
        )}
      </Disclosure>
      <Disclosure title="Uncertain numbers" note={noteOn("populationSpread", "serviceLevel")}>
        <div class="pair">
          <TextField label="Populations vary by" unit="%" placeholder="0" {...numeric("populationSpread")} />
          <TextField label="Certainty wanted" unit="%" placeholder="None" {...numeric("serviceLevel")} />
        </div>
        <p class="hint">
          The first is a standard deviation, and shows each stop's chance of overflowing and each team's of running
          late. With a certainty, such as 95%, the plan leaves that much room.
        </p>
      </Disclosure>
    </>
  );
}
