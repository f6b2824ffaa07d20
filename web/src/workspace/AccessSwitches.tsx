import { t } from "../language/language";
import { PICTURE_OPACITY } from "../map/MapView";
import { duration } from "../ui/format";
import { ProblemNotice } from "../ui/Notice";
import type { AccessLayers } from "./useAccessLayers";

const TITLES = [
  ["catchments", t("Catchments")],
  ["times", t("Time to a stop")],
] as const;

/** On the map itself, since the legend of a month is folded away. */
export function AccessSwitches({ layers: { shown, setShown, loaded, legend } }: { layers: AccessLayers }) {
  return (
    <section class="map-card access-switches stack tight" aria-label={t("Walking over the ground")}>
      {legend.length > 0 && (
        <ul class="legend" aria-label={t("Time to a stop")}>
          {legend.map(({ minutes, colour }) => (
            <li key={minutes} class="row">
              <svg width="14" height="14" aria-hidden="true">
                <rect width="14" height="14" rx="2" fill={colour} opacity={PICTURE_OPACITY} />
              </svg>
              ≤ {duration(minutes)}
            </li>
          ))}
        </ul>
      )}
      {loaded.problem && (
        <ProblemNotice title={t("The catchments could not be drawn")} problem={loaded.problem}>
          <button type="button" class="link" onClick={loaded.reload}>
            {t("Try again")}
          </button>
        </ProblemNotice>
      )}
      <div class="row wrap">
        {TITLES.map(([key, title]) => (
          <button
            key={key}
            type="button"
            class="chip"
            aria-pressed={shown[key]}
            onClick={() => setShown({ ...shown, [key]: !shown[key] })}
          >
            {title}
          </button>
        ))}
        {loaded.loading && <span class="spinner" />}
      </div>
    </section>
  );
}
