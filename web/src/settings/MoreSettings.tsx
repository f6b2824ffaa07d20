import { Disclosure } from "../ui/Disclosure";
import { SelectField, TextField } from "../ui/Fields";
import { type Draft, usesWeights } from "./draft";
import type { Form } from "./form";

const CRITERIA: [Draft["criterion"], string][] = [
  ["average", "Nearest the best on average (p = 1)"],
  ["squares", "Avoid large shortfalls (p = 2)"],
  ["worst", "Least worst shortfall (p = ∞)"],
  ["power", "Another p"],
  ["weighted-sum", "Weighted sum, in own units"],
];

/** The settings that most plans leave as they are. */
export function MoreSettings({ form }: { form: Form }) {
  const { draft, district, numeric, set } = form;
  const summed = draft.criterion === "weighted-sum";
  return (
    <>
      {district.roads.features.length > 0 && (
        <Disclosure title="Roads">
          <SelectField
            label="People walk"
            value={draft.accessDistance}
            options={[
              ["road", "Along the roads"],
              ["straight", "In straight lines"],
            ]}
            onChange={(accessDistance) => set({ accessDistance })}
          />
          <TextField
            label="Join roads with gaps of up to"
            unit="m"
            placeholder="50"
            hint="Roads as drawn often stop just short of each other."
            {...numeric("roadTolerance")}
          />
        </Disclosure>
      )}
      <Disclosure title="Timetable">
        <div class="pair">
          <TextField label="Driving speed" unit="km/h" placeholder="30" {...numeric("speedKmh")} />
          <TextField label="Time per person" unit="min" placeholder="1" {...numeric("minutesPerPerson")} />
          <TextField
            label="Day starts at"
            type="time"
            value={draft.startTime || "08:00"}
            onChange={(startTime) => set({ startTime })}
          />
          <TextField label="Working day" unit="h" placeholder="8" {...numeric("hoursPerDay")} />
        </div>
        <p class="hint">
          These set the clock times and a team's hours. The time per person counts everyone served: if 1 in 100 comes
          for 2 min, enter 0.02. A road's own speed is used where it has one.
        </p>
      </Disclosure>
      <Disclosure title="Search">
        <div class="pair">
          <TextField label="Time limit" unit="s" placeholder="Up to 60" {...numeric("timeLimitSeconds")} />
          <TextField label="Random seed" placeholder="0" {...numeric("seed")} />
        </div>
        <SelectField
          label="Method"
          value={draft.solver}
          options={[
            ["auto", "Choose for me"],
            ["exact", "Prove the best plan (exact)"],
            ["heuristic", "Search quickly (heuristic)"],
          ]}
          onChange={(solver) => set({ solver })}
        />
        {usesWeights(draft) && (
          <SelectField
            label="How priorities are weighed"
            value={draft.criterion}
            options={CRITERIA}
            hint={
              summed
                ? district.onEarth
                  ? "Distances count in metres."
                  : undefined
                : "A shortfall is how far a goal is from the best that it could be alone."
            }
            onChange={(criterion) => set({ criterion })}
          />
        )}
        {usesWeights(draft) && draft.criterion === "power" && <TextField label="Exponent p" {...numeric("p")} />}
      </Disclosure>
    </>
  );
}
