import "./tradeoffs.css";
import { ChevronDown, ChevronUp } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import type { Result } from "../api/types";
import { Chart } from "../charts/Chart";
import type { District } from "../districts/district";
import { SelectField } from "../ui/Fields";
import { count } from "../ui/format";
import { useLatest } from "../ui/hooks";
import { measuresOf, optionsOf } from "./measures";
import { PlanTable } from "./PlanTable";

interface Props {
  district: District;
  result: Result;
  current: number;
  onChoose: (planNumber: number) => void;
  onCompare: (planNumber: number) => void;
}

/** The plans of one run in two charts and a table. Choosing a plan in any of them shows it on the map. */
export function TradeOffs({ district, result, current, onChoose, onCompare }: Props) {
  const [open, setOpen] = useState(true);
  const options = useMemo(() => optionsOf(district, result), [district, result]);
  const measures = useMemo(() => measuresOf(district, result), [district, result]);
  const [axes, setAxes] = useState<{ across?: string; up?: string }>({});
  const named = (...titles: (string | undefined)[]) =>
    titles.flatMap((title) => measures.filter((each) => each.title === title))[0];
  const across = named(axes.across, "Longest walk", "Driving");
  const up = named(axes.up, "Served", "Backup");
  const latest = useLatest(onChoose);
  const choosing = { options, current, onChoose: (number: number) => latest.current(number) };
  const choices = measures.map(({ title }) => [title, title] as const);
  const goals = measures.filter(({ goal }) => goal);

  return (
    <section class="trade-offs" aria-label="Trade-offs">
      <div class="row trade-offs-bar">
        <h2>Trade-offs</h2>
        <p class="hint grow">
          {count(options.length, "plan")}.{" "}
          {result.wholeFront && "They are all there are: every other plan is matched or beaten by one of these. "}
          Choose one to see it on the map.
        </p>
        <button type="button" class="link" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? <ChevronDown /> : <ChevronUp />}
          {open ? "Hide" : "Show"}
        </button>
      </div>
      {open && across && up && (
        <div class="trade-offs-body">
          <div>
            <div class="pair axes">
              <SelectField
                label="Up"
                value={up.title}
                options={choices}
                onChange={(title) => setAxes({ ...axes, up: title })}
              />
              <SelectField
                label="Across"
                value={across.title}
                options={choices}
                onChange={(title) => setAxes({ ...axes, across: title })}
              />
            </div>
            <Chart
              label={`Scatter plot of ${up.title} against ${across.title}`}
              inputs={[options, current, across, up]}
              draw={(plots, width) => plots.scatter(choosing, across, up, width)}
            />
          </div>
          <div>
            <p class="hint axes">Each line is a plan. Higher is better.</p>
            <Chart
              label="Parallel coordinates of all goals"
              inputs={[options, current]}
              draw={(plots, width) => plots.parallel(choosing, goals, width)}
            />
          </div>
          <PlanTable
            options={options}
            measures={measures}
            current={current}
            onChoose={onChoose}
            onCompare={onCompare}
          />
        </div>
      )}
    </section>
  );
}
