const TITLES: Record<string, string> = {
  id: "Id",
  name: "Name",
  role: "Role",
  population: "Population",
  importance: "Importance",
  required: "Must be visited",
  existing: "Already standing",
  fixedCost: "Cost of a stop",
  variableCost: "Cost per person",
  capacity: "Capacity",
  x: "Longitude or X",
  y: "Latitude or Y",
  wkt: "Shape (WKT)",
  oneway: "One-way",
  speedKmh: "Speed (km/h)",
  bridge: "Bridge",
  tunnel: "Tunnel",
  layer: "Level",
  origin: "From",
  destination: "To",
  distance: "Distance",
};

/** What the page calls a property that a column can hold. */
export function propertyTitle(property: string): string {
  return TITLES[property] ?? property;
}
