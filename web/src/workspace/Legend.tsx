import type { ComponentChildren } from "preact";
import { t } from "../language/language";
import { type MapSymbol, SYMBOLS } from "../map/icons";
import { COLOURS, TEAM_COLOURS, teamColour } from "../map/palette";
import type { Team } from "../plan/teams";

type LegendKey = keyof typeof ENTRIES;

interface Entry {
  title: string;
  swatch: ComponentChildren;
  /** The layers that its checkbox hides. */
  layers?: string[];
}

const dot = (r: number, fill: string, stroke = "none") => <circle cx="9" cy="9" r={r} fill={fill} stroke={stroke} />;
const stroke = (colour: string, width: number, dashes?: string) => (
  <path d="M0 9h18" stroke={colour} stroke-width={width} stroke-dasharray={dashes} />
);
const symbol = ({ path, colour, size }: MapSymbol) => (
  <path
    d={path}
    transform={`scale(${18 / size})`}
    fill="none"
    stroke={colour}
    stroke-width={size / 9}
    stroke-linejoin="round"
  />
);

const ENTRIES = {
  start: {
    title: t("Start and end"),
    swatch: <rect x="2" y="2" width="14" height="14" rx="3" fill={COLOURS.selection} />,
  },
  stop: { title: t("Stop, in order"), swatch: dot(7, COLOURS.route) },
  visited: { title: t("Stop"), swatch: dot(5, COLOURS.route) },
  night: { title: t("Night out"), swatch: dot(7, "none", COLOURS.dropped) },
  village: { title: t("Village"), swatch: dot(4, COLOURS.village) },
  backup: { title: t("Village with a backup"), swatch: dot(4, COLOURS.backup) },
  single: { title: t("Village with no backup"), swatch: dot(4, COLOURS.single, COLOURS.singleEdge) },
  leftOut: { title: t("Village left out"), swatch: symbol(SYMBOLS.leftOut) },
  outOfReach: { title: t("Village out of reach"), swatch: symbol(SYMBOLS.outOfReach) },
  wetLoss: { title: t("Cut off in the wet season"), swatch: dot(7, `${COLOURS.wet}4d`, COLOURS.wet) },
  facility: { title: t("Standing facility"), swatch: symbol(SYMBOLS.facility) },
  banned: { title: t("Never a stop"), swatch: symbol(SYMBOLS.banned) },
  edited: { title: t("Changed by you"), swatch: symbol(SYMBOLS.edited) },
  added: { title: t("Only in this plan"), swatch: symbol(SYMBOLS.added) },
  dropped: { title: t("Only in the other plan"), swatch: symbol(SYMBOLS.dropped) },
  fallback: { title: t("Village to its backup"), swatch: stroke(COLOURS.dropped, 2, "4 3") },
  stranded: { title: t("Left with no stop"), swatch: dot(7, "none", COLOURS.outOfReach) },
  boundary: { title: t("Boundary"), swatch: stroke(COLOURS.boundary, 1.2, "5 2") },
  route: { title: t("Route"), swatch: stroke(COLOURS.route, 2.5), layers: ["route", "route-edge", "arrows"] },
  walk: { title: t("Village to its stop"), swatch: stroke(COLOURS.village, 1), layers: ["walks"] },
  reach: {
    title: t("Longest walk"),
    swatch: dot(7.5, `${COLOURS.reach}22`, COLOURS.reach),
    layers: ["reach", "reach-edge"],
  },
  reachAtMost: {
    title: t("Longest walk, if straight"),
    swatch: dot(7.5, `${COLOURS.reach}22`, COLOURS.reach),
    layers: ["reach", "reach-edge"],
  },
  site: { title: t("Possible stop"), swatch: dot(3.2, "#fff", COLOURS.site), layers: ["sites"] },
  road: { title: t("Road"), swatch: stroke(COLOURS.road, 2), layers: ["roads"] },
  cutOff: {
    title: t("Road not connected"),
    swatch: stroke(COLOURS.cutOffRoad, 2.5, "5 2"),
    layers: ["cut-off-roads", "cut-off-marks"],
  },
} satisfies Record<string, Entry>;

interface Props {
  shown: Record<LegendKey, boolean>;
  teams: Team[];
  /** Where the map has little room. */
  folded: boolean;
  hiddenLayers: string[];
  onHide: (layers: string[]) => void;
}

/** Under the map, where it hides nothing. With more teams than colours, the list of stops tells them apart. */
export function Legend({ shown, teams, folded, hiddenLayers, onHide }: Props) {
  const entries = Object.entries<Entry>(ENTRIES).flatMap(([key, entry]) => (shown[key as LegendKey] ? [entry] : []));
  const routes = (teams.length > 1 && teams.length <= TEAM_COLOURS.length ? teams : []).map(
    ({ title, index }): Entry => ({ title, swatch: stroke(teamColour(index), 3) }),
  );
  const show = (layers: string[], wanted: boolean) =>
    onHide(wanted ? hiddenLayers.filter((layer) => !layers.includes(layer)) : [...hiddenLayers, ...layers]);
  const list = (
    <ul class="legend" aria-label={t("Legend")}>
      {[...routes, ...entries].map(({ title, swatch, layers }) => {
        const key = (
          <svg width="18" height="18" aria-hidden="true">
            {swatch}
          </svg>
        );
        return (
          <li key={title} class="row">
            {layers ? (
              <label class="check">
                {key}
                {title}
                <input
                  type="checkbox"
                  checked={!layers.some((layer) => hiddenLayers.includes(layer))}
                  onChange={({ currentTarget }) => show(layers, currentTarget.checked)}
                />
              </label>
            ) : (
              <>
                {key}
                {title}
              </>
            )}
          </li>
        );
      })}
    </ul>
  );
  return folded ? (
    <details class="folded-legend">
      <summary>{t("Legend")}</summary>
      {list}
    </details>
  ) : (
    list
  );
}
