/** The villages' hues are Okabe and Ito's, which colour-blind readers tell apart; their shapes differ as well. */
export const COLOURS = {
  sea: "#d9e6ef",
  land: "#eef0ec",
  plane: "#f7f8f9",
  border: "#b4bcc2",
  boundary: "#66788a",
  district: "#ffffff",
  road: "#b9ab98",
  cutOffRoad: "#b8418a",
  site: "#66727e",
  village: "#5b6f85",
  backup: "#009e73",
  single: "#e69f00",
  singleEdge: "#8a5a00",
  outOfReach: "#b32d0c",
  reach: "#3d8fc9",
  route: "#17406b",
  selection: "#16222f",
  label: "#33414f",
  leftOut: "#aa4499",
  facility: "#117733",
  added: "#0072b2",
  dropped: "#d55e00",
  wet: "#0099aa",
};

/** Dark enough for white numbers, and distinct to colour-blind readers. The exports use the same. */
export const TEAM_COLOURS = [
  COLOURS.route,
  "#b8500a",
  "#8855cc",
  "#667744",
  "#996677",
  "#553322",
  "#5577aa",
  "#773300",
];

export function teamColour(routeIndex: number): string {
  return TEAM_COLOURS[routeIndex % TEAM_COLOURS.length] ?? COLOURS.route;
}

/** MapLibre draws text with the page's own fonts, and takes the weight from the first name. */
export const FONT = ["Inter Medium", "Inter Variable"];
export const BOLD_FONT = ["Inter Semibold", "Inter Variable"];
