import { t } from "../language/language";

const TITLES: Record<string, string> = {
  id: t("Id"),
  name: t("Name"),
  role: t("Role"),
  population: t("Population"),
  importance: t("Importance"),
  required: t("Must be visited"),
  existing: t("Already standing"),
  fixedCost: t("Cost of a stop"),
  variableCost: t("Cost per person"),
  capacity: t("Capacity"),
  setupMinutes: t("Minutes to set up"),
  visits: t("Visits"),
  weekdays: t("Sessions only on"),
  visitDays: t("Days to choose from"),
  x: t("Longitude or X"),
  y: t("Latitude or Y"),
  xMinutes: t("Minutes, east or west"),
  xSeconds: t("Seconds, east or west"),
  xHemisphere: t("E or W"),
  yMinutes: t("Minutes, north or south"),
  ySeconds: t("Seconds, north or south"),
  yHemisphere: t("N or S"),
  latLon: t("Both, latitude first"),
  lonLat: t("Both, longitude first"),
  wkt: t("Shape (WKT)"),
  oneway: t("One-way"),
  speedKmh: t("Speed (km/h)"),
  class: t("Road class"),
  access: t("Who may use it"),
  bridge: t("Bridge"),
  tunnel: t("Tunnel"),
  layer: t("Level"),
  origin: t("From"),
  destination: t("To"),
  distance: t("Distance"),
};

/** What the page calls a property that a column can hold. */
export function propertyTitle(property: string): string {
  return TITLES[property] ?? property;
}

/** Few tables have it, so it is folded away until it is used. */
export function isRare(property: string): boolean {
  return /^([xy][A-Z]|latLon|lonLat)/.test(property);
}
