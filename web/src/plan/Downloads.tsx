import { Download, Printer } from "lucide-preact";
import { useState } from "preact/hooks";
import { exportPath, layersUrl } from "../api/runs";
import { siteLabel } from "../districts/district";
import { t, usualPaper } from "../language/language";
import { hasDays } from "../schedule/days";
import { DownloadButton } from "../ui/DownloadButton";
import { CheckField, SelectField } from "../ui/Fields";
import type { Plan } from "./plan";

interface Export {
  title: string;
  use: string;
  options: Record<string, string>;
  needs?: "earth" | "days" | "dates" | "terrain";
  onePlan?: boolean;
}

const EXPORTS: Export[] = [
  {
    title: t("Sheets (PDF)"),
    use: t("For the district and each team"),
    options: { format: "pdf", sheets: "summary,teams" },
    needs: "earth",
    onePlan: true,
  },
  {
    title: t("Village sheets (PDF)"),
    use: t("Where to go, and when"),
    options: { format: "pdf", sheets: "villages" },
    needs: "earth",
    onePlan: true,
  },
  { title: t("Excel workbook"), use: t("Every table of the plan"), options: { format: "xlsx" } },
  {
    title: t("Calendar (.ics)"),
    use: t("An event for each session"),
    options: { format: "ics" },
    needs: "dates",
    onePlan: true,
  },
  { title: "GPX", use: t("For the driver's phone or GPS"), options: { format: "gpx" }, needs: "earth", onePlan: true },
  { title: t("Report"), use: t("A web page, with the map"), options: { format: "html" }, onePlan: true },
  { title: "KML", use: t("For Google Earth"), options: { format: "kml" }, needs: "earth" },
  { title: "GeoPackage", use: t("For QGIS or ArcGIS"), options: { format: "gpkg" } },
  {
    title: t("Time to a stop (GeoTIFF)"),
    use: t("For QGIS or ArcGIS"),
    options: { format: "tif" },
    needs: "terrain",
    onePlan: true,
  },
  { title: "GeoJSON", use: t("For web maps and GIS"), options: { format: "geojson" } },
  { title: t("CSV of sessions"), use: t("By day"), options: { format: "csv", table: "sessions" }, needs: "days" },
  { title: t("CSV of stops"), use: t("In driving order"), options: { format: "csv", table: "stops" } },
  { title: t("CSV of villages"), use: t("Who goes to which stop"), options: { format: "csv", table: "allocation" } },
  { title: t("CSV summary"), use: t("The totals"), options: { format: "csv", table: "summary" } },
];

/** The sheets of the district and its teams, on the paper of the browser's country. */
export function PrintButton({ runId, plan }: { runId: string; plan: Plan }) {
  return (
    <DownloadButton
      class="button"
      icon={<Printer />}
      path={exportPath(runId, { format: "pdf", plan: plan.number, paper: usualPaper, sheets: "summary,teams" })}
    >
      {t("Print the plan (PDF)")}
    </DownloadButton>
  );
}

export function Downloads({ runId, plan, planCount }: { runId: string; plan: Plan; planCount: number }) {
  const [allPlans, setAllPlans] = useState(false);
  const [paper, setPaper] = useState(usualPaper);
  const [wantedBase, setBase] = useState("");
  const { district } = plan;
  const has = {
    earth: district.onEarth,
    days: hasDays(plan),
    terrain: plan.result.distance.access === "terrain",
    dates: Boolean(plan.result.scenario.calendar?.start),
  };
  const bases = [...new Set(plan.teams.map(({ base }) => base))];
  const base = bases.find((id) => id === wantedBase);
  const pathOf = ({ options, onePlan }: Export) =>
    exportPath(runId, {
      ...options,
      base: options.format === "tif" ? undefined : base,
      plan: allPlans && !onePlan ? undefined : plan.number,
      paper: options.format === "pdf" ? paper : undefined,
    });
  return (
    <div class="plan-list">
      <div class="list-note stack tight">
        <div class="pair">
          {has.earth && (
            <SelectField
              label={t("Paper")}
              value={paper}
              options={[
                ["a4", "A4"],
                ["letter", t("Letter")],
              ]}
              onChange={setPaper}
            />
          )}
          {bases.length > 1 && (
            <SelectField
              label={t("Only the teams of")}
              value={base ?? ""}
              onChange={setBase}
              options={[["", t("All bases")], ...bases.map((id) => [id, siteLabel(district, id)] as const)]}
            />
          )}
        </div>
        {planCount > 1 && (
          <CheckField
            label={t("All {n} plans in one file, where the format allows", { n: planCount })}
            value={allPlans}
            onChange={setAllPlans}
          />
        )}
      </div>
      <ul class="downloads">
        {EXPORTS.filter(({ needs }) => !needs || has[needs]).map((each) => (
          <li key={each.title}>
            <DownloadButton class="list-row" icon={<Download />} path={pathOf(each)}>
              <span class="grow">{each.title}</span> <span class="hint">{each.use}</span>
            </DownloadButton>
          </li>
        ))}
      </ul>
      {has.earth && (
        <p class="hint list-note">
          {t("QGIS can also open plans as live layers. Add an OGC API - Features connection to:")}{" "}
          <strong>{layersUrl()}</strong>
        </p>
      )}
    </div>
  );
}
