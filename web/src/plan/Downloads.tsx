import { Download } from "lucide-preact";
import { useState } from "preact/hooks";
import { download } from "../api/http";
import { exportPath, layersUrl } from "../api/runs";
import { useAction } from "../ui/hooks";
import { ProblemNotice } from "../ui/Notice";

const EXPORTS = [
  { title: "Report", use: "To print or send, with the map", query: "format=html", onePlan: true },
  { title: "Excel workbook", use: "Stops, villages and summary", query: "format=xlsx" },
  { title: "GPX", use: "For the driver's phone or GPS", query: "format=gpx", needsEarth: true, onePlan: true },
  { title: "KML", use: "For Google Earth", query: "format=kml", needsEarth: true },
  { title: "GeoPackage", use: "For QGIS or ArcGIS", query: "format=gpkg" },
  { title: "GeoJSON", use: "For web maps and GIS", query: "format=geojson" },
  { title: "CSV of stops", use: "In driving order", query: "format=csv&table=stops" },
  { title: "CSV of villages", use: "Who goes to which stop", query: "format=csv&table=allocation" },
  { title: "CSV summary", use: "The totals", query: "format=csv&table=summary" },
];

interface Props {
  runId: string;
  planNumber: number;
  planCount: number;
  onEarth: boolean;
}

export function Downloads({ runId, planNumber, planCount, onEarth }: Props) {
  const [allPlans, setAllPlans] = useState(false);
  const [latest, setLatest] = useState<string>();
  const saving = useAction();
  return (
    <div class="plan-list">
      <div class="list-note stack tight">
        {planCount > 1 && (
          <label class="check">
            <input type="checkbox" checked={allPlans} onChange={(event) => setAllPlans(event.currentTarget.checked)} />
            All {planCount} plans in one file (except the report and GPX)
          </label>
        )}
        {saving.problem && <ProblemNotice title="The file could not be made" problem={saving.problem} />}
      </div>
      <ul>
        {EXPORTS.filter(({ needsEarth }) => onEarth || !needsEarth).map(({ title, use, query, onePlan }) => (
          <li key={query}>
            <button
              type="button"
              class="list-row"
              onClick={() =>
                saving.perform(() => {
                  setLatest(query);
                  return download(exportPath(runId, query, allPlans && !onePlan ? undefined : planNumber));
                })
              }
            >
              {saving.busy && latest === query ? <span class="spinner" /> : <Download />}
              <span class="grow">{title}</span>
              <span class="hint">{use}</span>
            </button>
          </li>
        ))}
      </ul>
      {onEarth && (
        <p class="hint list-note">
          QGIS can also open plans as live layers. Add an OGC API - Features connection to{" "}
          <strong>{layersUrl()}</strong>
        </p>
      )}
    </div>
  );
}
